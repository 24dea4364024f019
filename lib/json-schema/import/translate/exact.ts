// The option `exact`. A hash can be closed only where it is all that the schema says of a value.
import { collect, reachable } from '../../../values/collections';
import { NONE } from '../json-types';
import { conjunctsOf, namedKeysOf, Subschema, synthesize, synthesizeHash } from '../model';
import { childrenOf, peersOf, someWithin } from '../neighbours';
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
  const own = gathered.merged.filter(looksInside);
  const others = separateGroupsIn(gathered).map((group) =>
    reachable(group, peersOf).filter(looksInside),
  );
  const groups = [own, ...others].filter((group) => group.length > 0);
  const isSplit = groups.length > 1;
  const isClosedHere = role === 'whole' && (isSplit || own.length > 0);
  return {
    role: !isSplit ? role : overlap(groups) ? 'open' : 'part',
    closing: isClosedHere ? closingFor(groups.flat(), collect(schemas, conjunctsOf)) : undefined,
  };
}

function looksInside(schema: Subschema): boolean {
  return !!(schema.objects ?? schema.arrays ?? schema.unevaluatedProperties);
}

/** The schemas that are not merged. Those of one group are alternatives to each other. */
function separateGroupsIn({ merged, referred, apart }: Gathered): (readonly Subschema[])[] {
  const conditions = collect(merged, (schema) => schema.conditions);
  return [
    ...[...referred, ...apart].map((schema) => [schema]),
    ...collect(merged, (schema) => schema.unions).map(({ branches }) => branches),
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

/** There is none unless each of the schemas always applies, and none speaks of other keys. */
function closingFor(
  schemas: readonly Subschema[],
  conjuncts: readonly Subschema[],
): Subschema | undefined {
  const applying = new Set(conjuncts);
  const rules = collect(schemas, (schema) => schema.objects);
  const isOpen =
    schemas.some((schema) => !applying.has(schema) || schema.unevaluatedProperties) ||
    rules.some(({ rest, patterns, names }) => rest ?? names ?? patterns.length > 0);
  if (isOpen || !rules.some(({ properties }) => properties.size > 0)) return undefined;

  const { place } = schemas[0];
  const anything = new Subschema(place);
  const keys = collect(rules, namedKeysOf);
  return synthesizeHash(place, {
    properties: new Map(keys.map((key) => [key, anything])),
    rest: synthesize(place, { types: NONE }),
  });
}
