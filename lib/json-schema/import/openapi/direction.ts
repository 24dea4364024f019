// `readOnly` and `writeOnly`, which make a schema differ between requests and responses.
import { print } from '../../../print/print';
import { collect, getOrCreate, reachable } from '../../../values/collections';
import { NONE, NULL } from '../json-types';
import {
  conjunctsOf,
  keywordOf,
  ObjectRules,
  objectRulesOf,
  synthesize,
  type Subschema,
  type Union,
} from '../model';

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

  // A key is often marked in one part of a schema, and required in another.
  const markedIn = (parts: Subschema[]): Set<string> =>
    new Set(collect(parts, (it) => marked.get(it)));
  const relaxed = schemas.map((schema) => {
    const keys = markedIn(conjunctsOf(schema));
    return { schema, keys, ownKeys: markedIn(reachable([schema], partsOf)) };
  });
  for (const { schema, ownKeys } of relaxed) {
    if (ownKeys.size) schema.unions = schema.unions.map((union) => withoutReliance(union, ownKeys));
  }
  for (const { schema, ownKeys } of relaxed)
    if (schema.objects) schema.objects.required = withoutKeys(schema.objects.required, ownKeys);
  for (const { schema, keys } of relaxed) if (keys.size) relaxParts(schema, keys, schemas);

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

/** A `oneOf` whose branches differ in requiring the keys can no longer tell them apart. */
function withoutReliance(union: Union, keys: ReadonlySet<string>): Union {
  const requiredBy = (branch: Subschema): string => {
    const required = collect(objectRulesOf([branch]), (rules) => rules.required);
    return [...keys].map((key) => required.includes(key)).join();
  };
  return new Set(union.branches.map(requiredBy)).size > 1 ? { ...union, exclusive: false } : union;
}

/** A part may serve other schemas, in which the key is still required. So it is replaced by a copy. */
function relaxParts(schema: Subschema, keys: ReadonlySet<string>, schemas: Subschema[]): void {
  const copies = new Map([[schema, schema]]);
  const requires = (part: Subschema): boolean =>
    reachable([part], partsOf).some(({ objects }) =>
      objects?.required.some((key) => keys.has(key)),
    );
  const relax = (part: Subschema): Subschema => {
    if (!requires(part)) return part;
    return getOrCreate(copies, part, () => {
      const copy = synthesize(part.place, part);
      schemas.push(copy);
      return copy;
    });
  };
  for (const each of copies.values()) {
    const { objects, references, all, unions } = each;
    if (objects && each !== schema) {
      const required = withoutKeys(objects.required, keys);
      each.objects = Object.assign(new ObjectRules(), objects, { required });
    }
    each.references = references.filter((part) => !requires(part));
    each.all = [...references.filter(requires), ...all].map(relax);
    each.unions = unions.map((union) => ({ ...union, branches: union.branches.map(relax) }));
  }
}

/** The message is its own, since the usual one would show the secret. */
function forbidden(key: string, { properties }: ObjectRules): Subschema {
  const message = `the key ${print(key)} is writeOnly, so a response must not have it`;
  return synthesize(properties.get(key)!.place, { types: NONE, notes: { message } });
}
