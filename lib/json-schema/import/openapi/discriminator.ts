// A `discriminator` beside `oneOf` or `anyOf`. Each branch comes to require the values that name it.
import { InvalidSchemaError } from '../../../core/errors';
import { collect, reachable } from '../../../values/collections';
import { attempt } from '../../../values/kinds';
import { append } from '../../../values/lists';
import { ALL, NULL, OBJECT, typesOfValues } from '../json-types';
import type { Documents } from '../locate/documents';
import { JSONPlace } from '../locate/place';
import {
  conjunctsOf,
  objectRulesOf,
  synthesize,
  synthesizeHash,
  type Subschema,
  type Union,
} from '../model';
import { peersOf } from '../neighbours';
import { membersAt, textAt } from '../read/operands';
import { isDefinition } from '../translate/names';
import { componentsOf } from './components';
import { mayMatch } from './may-match';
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
    if (!union) continue;
    const given = new Set(schema.unions[0].branches);
    for (const branch of union.branches) if (!given.has(branch)) schemas.push(branch);
    schema.unions = [union];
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
  if (parent.unions[0].branches.every((branch) => conjunctsOf(branch).includes(base)))
    Object.assign(parent, { objects: undefined, references: [], all: [] });
}

/** The union that picks by the discriminator, unless some branch has no value that names it. */
function discriminate(
  { branches }: Union,
  place: JSONPlace,
  documents: Documents,
): Union | undefined {
  const key = textAt(place.member('propertyName') ?? place.fail('it has no propertyName'));
  const branchesAt = branchFinder(branches, documents);
  const names = namesOf(branches, place.member('mapping'), branchesAt);
  if (!names) return undefined;
  const defaultMapping = place.member('defaultMapping');
  const fallback = defaultMapping && branchesAt(defaultMapping)?.[0];

  const tags = new Map<Subschema, unknown[]>();
  for (const branch of branches.filter((each) => each !== fallback && each.types !== NULL)) {
    // A schema's name is no value of a branch that has `const: 'cat'` under the key.
    const fits = (value: unknown): boolean => mayMatch(branch, { [key]: value });
    const values = collect(names.get(branch) ?? [], (name) => readingsOf(name).find(fits));
    if (!values.length) return undefined;
    tags.set(branch, values);
  }
  const tagged = branches.map((branch) => {
    if (branch === fallback)
      return withOtherTag(branch, key, tagOf([...tags.values()].flat(), place));
    return tags.has(branch) ? withTag(branch, key, tagOf(tags.get(branch)!, place)) : branch;
  });
  return { branches: tagged, exclusive: false };
}

/** What the mapping calls each branch, and its schema's own name. Nothing for a broken mapping. */
function namesOf(
  branches: readonly Subschema[],
  mapping: JSONPlace | undefined,
  branchesAt: BranchFinder,
): Map<Subschema, string[]> | undefined {
  const names = new Map<Subschema, string[]>();
  for (const entry of mapping ? membersAt(mapping) : []) {
    const found = branchesAt(entry);
    if (!found) return undefined;
    for (const branch of found) append(names, branch, `${entry.key}`);
  }
  for (const branch of branches) {
    const target = branch.references[0]?.place;
    if (target && isDefinition(target) && !mapping?.member(`${target.key}`))
      append(names, branch, `${target.key}`);
  }
  return names;
}

/** The keys of a mapping are strings, even where the values that they stand for are not. */
function readingsOf(name: string): unknown[] {
  return /^(true|false|-?\d+)$/.test(name)
    ? [name, attempt(() => JSON.parse(name)) ?? name]
    : [name];
}

type BranchFinder = (entry: JSONPlace) => readonly Subschema[] | undefined;

/**
 * Gives the branch that a mapping's entry leads to, or else those within which that schema stands.
 * It gives nothing for an entry that leads nowhere.
 */
function branchFinder(branches: readonly Subschema[], documents: Documents): BranchFinder {
  const indexBy = (
    next: (schema: Subschema) => readonly Subschema[],
  ): Map<unknown, Subschema[]> => {
    const index = new Map<unknown, Subschema[]>();
    for (const branch of branches)
      for (const { place } of reachable([branch], next)) append(index, place.json, branch);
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

/** The place has no keywords of its own, so nothing takes the tag for one of the document's schemas. */
function tagOf(values: readonly unknown[], { resource, parent, key }: JSONPlace): Subschema {
  return synthesize(new JSONPlace({}, resource, parent, key), {
    types: typesOfValues(values),
    values,
  });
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
