// The option `exact`. A hash can be closed only where it is all that the schema says of a value.
import { collect, reachable } from '../../../values/collections';
import { NONE, OBJECT } from '../json-types';
import {
  conjunctsOf,
  keywordOf,
  namedKeysOf,
  objectRulesOf,
  Subschema,
  synthesize,
  synthesizeHash,
  type Union,
} from '../model';
import { childrenOf, peersOf, someWithin } from '../neighbours';
import { areDisjoint } from './disjoint';
import type { Gathered } from './gather';

/**
 * What a schema is to its value:
 * - `whole`: all that is said of it, so its hash becomes exact;
 * - `part`: other schemas may name other keys, so its hash stays open, but not those within it;
 * - `open`: it is a condition, or others speak of the same keys, so nothing within it is closed.
 */
export type Role = 'whole' | 'part' | 'open';

export interface Closure {
  /** The role of the schemas that are translated one by one, such as the branches of a union. */
  readonly role: Role;
  /** The schema that forbids the keys which no other names, where the hash is to be exact. */
  readonly closing?: Subschema | undefined;
}

/** Whether a schema's template can differ by its role. */
export function hasPropertiesWithin(schemas: readonly Subschema[]): boolean {
  return someWithin(schemas, ({ objects }) => !!objects?.properties.size);
}

export function closureOf(schemas: readonly Subschema[], gathered: Gathered, role: Role): Closure {
  if (role === 'open') return { role };
  const unions = collect(gathered.merged, (schema) => schema.unions);
  const own = gathered.merged.filter((schema) => looksInside(schema) && !addsNoKey(schema, unions));
  const others = separateGroupsIn(gathered, unions).map((group) =>
    reachable(group, peersOf).filter(looksInside),
  );
  const groups = [own, ...others].filter((group) => group.length > 0);
  const isSplit = groups.length > 1;
  const isClosedHere = role === 'whole' && (isSplit || own.length > 0);
  // The branches of an `anyOf` that stands alone are closed together.
  const branches = own.length ? [] : collect(unions.filter(mayCombine), (union) => union.branches);
  const isComplete = branches.every(
    (branch) => !(branch.types & OBJECT) || listsProperties(branch),
  );
  const conjuncts = collect([...schemas, ...(isComplete ? branches : [])], conjunctsOf);
  return {
    role: !isSplit ? role : overlap(groups) ? 'open' : 'part',
    closing: isClosedHere ? closingFor(groups.flat(), conjuncts) : undefined,
  };
}

function listsProperties(schema: Subschema): boolean {
  return objectRulesOf([schema]).some(({ properties }) => properties.size > 0);
}

/** Whether it only requires keys that every branch of a union lists, as it may a discriminator. */
function addsNoKey(schema: Subschema, unions: readonly Union[]): boolean {
  const { objects } = schema;
  if (!objects || schema.arrays || speaksOfOtherKeys(schema) || objects.properties.size)
    return false;
  const lists = (branch: Subschema, key: string): boolean =>
    objectRulesOf([branch]).some(({ properties }) => properties.has(key));
  return unions.some(({ branches }) =>
    branches.every(
      (branch) =>
        !(branch.types & OBJECT) || namedKeysOf(objects).every((key) => lists(branch, key)),
    ),
  );
}

/** Whether a hash may match several branches at once, and so have the keys of each. */
function mayCombine({ branches, exclusive }: Union): boolean {
  const hashes = exclusive ? [] : branches.filter(listsProperties);
  return hashes.length > 1 && !areDisjoint(hashes, OBJECT);
}

function speaksOfOtherKeys({ objects, unevaluatedProperties }: Subschema): boolean {
  return !!(unevaluatedProperties ?? objects?.rest ?? objects?.names ?? objects?.patterns.length);
}

function looksInside(schema: Subschema): boolean {
  return !!(schema.objects ?? schema.arrays ?? schema.unevaluatedProperties);
}

/** The schemas that are not merged. Those of one group are alternatives to each other. */
function separateGroupsIn(
  { merged, referred, apart }: Gathered,
  unions: readonly Union[],
): (readonly Subschema[])[] {
  const conditions = collect(merged, (schema) => schema.conditions);
  return [
    ...[...referred, ...apart].map((schema) => [schema]),
    ...unions.flatMap((union) =>
      mayCombine(union) ? union.branches.map((it) => [it]) : [union.branches],
    ),
    ...conditions.map(({ test }) => [test]),
    ...conditions.map(({ then, otherwise }) => collect([then, otherwise], (each) => each)),
  ];
}

/** Stands for the items of an array, and for the keys that a hash does not name. */
const UNNAMED = null;

/** Whether one group would close a hash under a key that another group looks into as well. */
function overlap(groups: readonly (readonly Subschema[])[]): boolean {
  const owners = new Map<string | null, number>();
  return groups.some((group, index) =>
    collect(group, keysLookedInto).some((key) => {
      const rivals =
        key === UNNAMED ? [...owners.values()] : [owners.get(key), owners.get(UNNAMED)];
      if (!owners.has(key)) owners.set(key, index);
      return rivals.some((rival) => rival !== undefined && rival !== index);
    }),
  );
}

function keysLookedInto(schema: Subschema): (string | null)[] {
  const holdsHash = (child: Subschema): boolean => someWithin([child], ({ objects }) => !!objects);
  const properties = [...(schema.objects?.properties ?? [])];
  const keys = properties.filter(([, child]) => holdsHash(child)).map(([key]) => key);
  return childrenOf(schema).filter(holdsHash).length > keys.length ? [...keys, UNNAMED] : keys;
}

/** Whether the hash is a parent with a `discriminator`, whose values have their subtypes' keys too. */
function isAbstract(schemas: readonly Subschema[]): boolean {
  const parents = schemas.filter((schema) => keywordOf(schema, 'discriminator'));
  return parents.some((parent) => {
    const inherited = conjunctsOf(parent);
    return schemas.every((schema) => inherited.includes(schema));
  });
}

/** There is none unless each of the schemas always applies, and none speaks of other keys. */
function closingFor(
  schemas: readonly Subschema[],
  conjuncts: readonly Subschema[],
): Subschema | undefined {
  const applying = new Set(conjuncts);
  const rules = collect(schemas, (schema) => schema.objects);
  const isOpen =
    schemas.some((schema) => !applying.has(schema) || speaksOfOtherKeys(schema)) ||
    isAbstract(schemas);
  if (isOpen || !rules.some(({ properties }) => properties.size > 0)) return undefined;

  const { place } = schemas[0];
  const anything = new Subschema(place);
  const keys = collect(rules, namedKeysOf);
  return synthesizeHash(place, {
    properties: new Map(keys.map((key) => [key, anything])),
    rest: synthesize(place, { types: NONE }),
  });
}
