import type { Template } from '../../../types/infer';
import { collect, getOrCreate } from '../../../values/collections';
import { NONE } from '../json-types';
import type { ObjectRules, Subschema } from '../model';
import { isAnything, type Part, type PartFor } from './part';

/** What a hash allows and requires beyond its declared keys. With none of these it is exact. */
export interface UndeclaredKeyRules {
  readonly rest?: Part;
  readonly patterns?: [RegExp, Template][];
  readonly dependencies?: Record<string, string[]>;
}

/** The usual patterns for every key. `^.*$` is not one, as it misses keys with a line break. */
const CATCH_ALL = ['(?:)', '^', '.*', '^.*', '(.*)'];

export function isClosed({ rest }: ObjectRules): boolean {
  return rest?.types === NONE;
}

export function keyRulesOf(rules: readonly ObjectRules[], partFor: PartFor): UndeclaredKeyRules {
  const dependencies = dependenciesOf(rules);
  const given = patternsOf(rules, partFor);
  if (given.length === 1 && CATCH_ALL.includes(given[0].pattern.source))
    return { rest: given[0].part, dependencies };
  const rest = rules.some(isClosed) ? undefined : partFor(collect(rules, (each) => each.rest));
  const needed = rest && isAnything(rest) ? given.filter(({ part }) => !isAnything(part)) : given;
  const patterns = needed.map(({ pattern, part }): [RegExp, Template] => [pattern, part.template]);
  return { rest, patterns: patterns.length ? patterns : undefined, dependencies };
}

function patternsOf(
  rules: readonly ObjectRules[],
  partFor: PartFor,
): { pattern: RegExp; part: Part }[] {
  const entries = collect(rules, (each) => each.patterns);
  if (!entries.length) return [];
  const bySource = new Map<string, { pattern: RegExp; schemas: Subschema[] }>();
  for (const [pattern, schema] of entries)
    getOrCreate(bySource, pattern.source, () => ({ pattern, schemas: [] })).schemas.push(schema);
  return [...bySource.values()].map(({ pattern, schemas }) => ({
    pattern,
    part: partFor(schemas),
  }));
}

function dependenciesOf(rules: readonly ObjectRules[]): Record<string, string[]> | undefined {
  const entries = collect(rules, (each) => each.needs).filter(([, needs]) => needs.length);
  if (!entries.length) return undefined;
  const needed = new Map<string, string[]>();
  for (const [key, needs] of entries)
    needed.set(key, [...new Set([...(needed.get(key) ?? []), ...needs])]);
  return Object.fromEntries(needed);
}
