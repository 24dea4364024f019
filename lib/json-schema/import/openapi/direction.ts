// `readOnly` and `writeOnly`, which make a schema differ between requests and responses.
import { print } from '../../../print/print';
import { collect, getOrCreate, reachable } from '../../../values/collections';
import { NONE, NULL } from '../json-types';
import { conjunctsOf, keywordOf, ObjectRules, synthesize, type Subschema } from '../model';

export type Direction = 'request' | 'response';

export function applyDirection(schemas: Subschema[], direction: Direction): void {
  const keyword = direction === 'request' ? 'readOnly' : 'writeOnly';
  const marked = new Map<Subschema, string[]>();
  for (const schema of schemas) {
    const properties = [...(schema.objects?.properties ?? [])];
    const keys = properties.filter(([, child]) => isMarked(child, keyword)).map(([key]) => key);
    if (keys.length) marked.set(schema, keys);
  }
  if (!marked.size) return;

  // A key is often marked in one part of an `allOf`, and required in another.
  const relaxed = schemas.map((schema) => {
    const keys = new Set(collect(reachable([schema], partsOf), (part) => marked.get(part)));
    if (schema.objects) schema.objects.required = withoutKeys(schema.objects.required, keys);
    return [schema, keys] as const;
  });
  for (const [schema, keys] of relaxed) if (keys.size) relaxParts(schema, keys, schemas);

  if (direction === 'request') return;
  for (const [{ objects }, keys] of marked)
    for (const key of keys) objects!.properties.set(key, forbidden(key, objects!));
}

function partsOf({ references, all, unions }: Subschema): Subschema[] {
  return [...references, ...all, ...collect(unions, (union) => union.branches)];
}

/** It looks through a union with `null`, which is how 3.1 writes a nullable key. */
function isMarked(schema: Subschema, keyword: string): boolean {
  const sameValue = ({ references, all, unions }: Subschema): Subschema[] => {
    const branches = collect(unions, (union) => union.branches).filter((it) => it.types !== NULL);
    return [...references, ...all, ...(branches.length === 1 ? branches : [])];
  };
  const marks = reachable([schema], sameValue).map((each) => keywordOf(each, keyword));
  return marks.find((mark) => typeof mark === 'boolean') === true;
}

function withoutKeys(names: readonly string[], keys: ReadonlySet<string>): string[] {
  return names.filter((name) => !keys.has(name));
}

/** A part may serve other schemas, in which the key is still required. So it is replaced by a copy. */
function relaxParts(schema: Subschema, keys: ReadonlySet<string>, schemas: Subschema[]): void {
  const copies = new Map([[schema, schema]]);
  const requires = (part: Subschema): boolean =>
    conjunctsOf(part).some(({ objects }) => objects?.required.some((key) => keys.has(key)));
  const relax = (part: Subschema): Subschema =>
    getOrCreate(copies, part, () => {
      const copy = synthesize(part.place, part);
      schemas.push(copy);
      return copy;
    });

  for (const each of copies.values()) {
    const { objects, references, all } = each;
    if (objects && each !== schema) {
      const required = withoutKeys(objects.required, keys);
      each.objects = Object.assign(new ObjectRules(), objects, { required });
    }
    each.references = references.filter((part) => !requires(part));
    each.all = [...references.filter(requires), ...all].map((it) =>
      requires(it) ? relax(it) : it,
    );
  }
}

/** The message is its own, since the usual one would show the secret. */
function forbidden(key: string, { properties }: ObjectRules): Subschema {
  const message = `the key ${print(key)} is writeOnly, so a response must not have it`;
  return synthesize(properties.get(key)!.place, { types: NONE, notes: { message } });
}
