// A `discriminator` beside `oneOf` or `anyOf`. Each branch comes to require the values that name it.
import { InvalidSchemaError } from '../../../core/errors';
import { collect, getOrCreate, reachable } from '../../../values/collections';
import { isHash } from '../../../values/kinds';
import { ALL, NULL, OBJECT, STRING, typeOf } from '../json-types';
import type { Documents } from '../locate/documents';
import { JSONPlace } from '../locate/place';
import {
  conjunctsOf,
  objectRulesOf,
  schemasForKey,
  synthesize,
  synthesizeHash,
  type Subschema,
  type Union,
} from '../model';
import { peersOf } from '../neighbours';
import { membersAt, textAt } from '../read/operands';
import { isDefinition } from '../translate/names';
import { componentsOf } from './components';
import { saysNullable } from './nullable';

export function applyDiscriminators(schemas: Subschema[], documents: Documents): void {
  const discriminated = schemas.filter(
    ({ unions, place }) => unions.length === 1 && place.member('discriminator'),
  );
  for (const schema of discriminated) separateFromSubtypes(schema, schemas);
  // The values that a nested union takes bear on whether the one around it names every branch.
  const depths = new Map(discriminated.map((it) => [it, reachable([it], peersOf).length]));
  for (const schema of discriminated.sort((a, b) => depths.get(a)! - depths.get(b)!)) {
    const union = discriminate(schema.unions[0], schema.place.child('discriminator'), documents);
    if (union) schema.unions = [union];
  }
}

/**
 * A parent often lists its subtypes, each of which extends it. By the letter that never ends, so the
 * subtypes extend a copy of the parent without the list.
 */
function separateFromSubtypes(parent: Subschema, schemas: Subschema[]): void {
  const within = reachable(parent.unions[0].branches, (it) => (it === parent ? [] : peersOf(it)));
  if (!within.includes(parent)) return;
  const base = synthesize(parent.place, { ...parent, unions: [] });
  schemas.push(base);
  for (const schema of within) {
    if (!schema.references.includes(parent)) continue;
    schema.references = schema.references.filter((target) => target !== parent);
    schema.all = [...schema.all, base];
  }
}

/** The union that picks by the discriminator, unless some branch has no value that names it. */
function discriminate(
  { branches }: Union,
  place: JSONPlace,
  documents: Documents,
): Union | undefined {
  const key = textAt(place.member('propertyName') ?? place.fail('it has no propertyName'));
  const mapping = place.member('mapping');
  const names = new Map(branches.map((branch): [Subschema, string[]] => [branch, []]));
  const branchesAt = branchFinder(branches, documents);

  const entries = mapping ? membersAt(mapping) : [];
  for (const entry of entries) {
    const found = branchesAt(entry);
    if (!found) return undefined;
    for (const branch of found) names.get(branch)!.push(`${entry.key}`);
  }
  for (const branch of branches) {
    const target = branch.references[0]?.place;
    const name = target && isDefinition(target) ? `${target.key}` : undefined;
    if (name !== undefined && !mapping?.member(name)) names.get(branch)!.push(name);
  }
  // A schema's name is no value of a branch that has `const: 'cat'` under the key.
  for (const [branch, given] of names)
    names.set(
      branch,
      given.filter((name) => mayMatch(branch, { [key]: name })),
    );

  const defaultMapping = place.member('defaultMapping');
  const fallback = defaultMapping && branchesAt(defaultMapping)?.[0];
  const picked = branches.filter((branch) => branch !== fallback);
  if (picked.some((branch) => !names.get(branch)!.length)) return undefined;
  const tagged = branches.map((branch) =>
    branch === fallback
      ? withOtherTag(
          branch,
          key,
          tagOf(
            collect(picked, (each) => names.get(each)),
            place,
          ),
        )
      : withTag(branch, key, tagOf(names.get(branch)!, place)),
  );
  return { branches: tagged, exclusive: false };
}

/**
 * Gives the branch that a mapping's entry leads to, or else those within which that schema stands.
 * It gives nothing for an entry that leads nowhere.
 */
function branchFinder(
  branches: readonly Subschema[],
  documents: Documents,
): (entry: JSONPlace) => readonly Subschema[] | undefined {
  const indexBy = (
    next: (schema: Subschema) => readonly Subschema[],
  ): Map<unknown, Subschema[]> => {
    const index = new Map<unknown, Subschema[]>();
    for (const branch of branches)
      for (const { place } of reachable([branch], next))
        getOrCreate(index, place.json, () => []).push(branch);
    return index;
  };
  const direct = indexBy((schema) => schema.references);
  let nested: Map<unknown, Subschema[]> | undefined;
  return (entry) => {
    const target = targetOf(entry, documents);
    if (!target) return undefined;
    const found = direct.get(target.json) ?? (nested ??= indexBy(peersOf)).get(target.json);
    return [...new Set(found)];
  };
}

/** An entry is the name of a component, or else a reference. */
function targetOf(entry: JSONPlace, documents: Documents): JSONPlace | undefined {
  const component = componentsOf(documents.main.root)?.member(textAt(entry));
  try {
    return component ?? documents.resolve(entry);
  } catch (error) {
    if (error instanceof InvalidSchemaError) return undefined;
    throw error;
  }
}

/** `false` only where the schema certainly rejects a string, or any hash that has these entries. */
function mayMatch(
  schema: Subschema,
  value: unknown,
  known = new Map<Subschema, boolean>(),
): boolean {
  return getOrCreate(known, schema, () => {
    const { types, values, strings, objects, references, all, unions } = schema;
    const peerMay = (peer: Subschema): boolean => mayMatch(peer, value, known);
    const ownRulesMay = isHash(value)
      ? !objects ||
        Object.entries(value).every(([key, item]) =>
          schemasForKey(objects, key).every((child) => mayMatch(child, item)),
        )
      : (values?.includes(value) ?? true) && (strings?.pattern?.test(value as string) ?? true);
    // A chain that is endless or too long is refused later.
    known.set(schema, true);
    return (
      !!(types & typeOf(value)) &&
      ownRulesMay &&
      (known.size > MAX_VISITS ||
        ([...references, ...all].every(peerMay) &&
          unions.every(({ branches }) => branches.some(peerMay))))
    );
  });
}

/** It keeps `mayMatch` within the call stack. */
const MAX_VISITS = 1000;

/** The place has no keywords of its own, so nothing takes the tag for one of the document's schemas. */
function tagOf(values: readonly string[], { resource, parent, key }: JSONPlace): Subschema {
  return synthesize(new JSONPlace({}, resource, parent, key), { types: STRING, values });
}

function withTag(branch: Subschema, key: string, tag: Subschema): Subschema {
  const conjuncts = conjunctsOf(branch);
  const rules = objectRulesOf([branch]);
  const given = collect(
    collect(rules, (each) => each.properties.get(key)),
    conjunctsOf,
  );
  const hasTagAlready =
    conjuncts.some(({ types }) => !(types & ~(OBJECT | NULL))) &&
    rules.some(({ required }) => required.includes(key)) &&
    given.some(({ values }) => values?.every((value) => tag.values!.includes(value)));
  if (hasTagAlready) return branch;
  const isNullable =
    saysNullable(branch) || conjuncts.some(({ types }) => types !== ALL && types & NULL);
  const hash = synthesizeHash(tag.place, { properties: new Map([[key, tag]]), required: [key] });
  return Object.assign(hash, { types: isNullable ? OBJECT | NULL : OBJECT, all: [branch] });
}

/** The branch of `defaultMapping` takes a hash whose tag is absent or names no other branch. */
function withOtherTag(branch: Subschema, key: string, taken: Subschema): Subschema {
  const properties = new Map([[key, synthesize(taken.place, { not: taken })]]);
  return Object.assign(synthesizeHash(taken.place, { properties }), { all: [branch] });
}
