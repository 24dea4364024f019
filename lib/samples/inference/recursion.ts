// Detects recursive data: finds nested containers of the same kind as those that contain them.
import { getOrCreate } from '../../values/collections';
import { isArray, isHash, isObject, type Hash } from '../../values/kinds';
import { append } from '../../values/lists';
import { columnsOf, elementsOf, hashesAmong, isFilled, shareOf, typeName } from './columns';
import { dictionaryNames } from './dictionaries';
import { isUsualTag } from './tags';

/** How many hashes down a child may lie: `children.edges[0].node` is three. */
const MAX_CHILD_DEPTH = 3;

/** Calls `visit` for the hashes near the top of a value, and descends where it gives `false`. */
function scan(
  value: unknown,
  seen: Set<unknown>,
  visit: (hash: Hash, depth: number) => boolean,
  depth = 1,
): void {
  if (!isObject(value) || seen.has(value)) return;
  seen.add(value);
  if (isArray(value)) for (const element of value) scan(element, seen, visit, depth);
  else if (isHash(value) && !visit(value, depth) && depth < MAX_CHILD_DEPTH)
    for (const inner of Object.values(value)) scan(inner, seen, visit, depth + 1);
}

/** Whether at least half of all their keys are in both, with values of one type. */
function areAlike(hash: Hash, other: Hash, otherKeyCount: number): boolean {
  const keys = Object.keys(hash);
  const agrees = (key: string): boolean =>
    Object.hasOwn(other, key) &&
    (!isFilled(hash[key]) || !isFilled(other[key]) || typeName(hash[key]) === typeName(other[key]));
  const shared = keys.filter(agrees).length;
  return shared * 2 >= keys.length + otherKeyCount - shared;
}

/** What lies under one key of the members, at one depth. */
interface NestingSite {
  pending: Hash[];
  /** Among the hashes there that have the key again: +1 for each like its parent, -1 otherwise. */
  votes: number;
}

/** Adds the similar records that are nested under a repeating key: trees, threads and lists. */
export function relatedByKeys(hashes: readonly Hash[]): Hash[] {
  const members = new Set(hashes);
  const known = new Set<string>();
  const sites = new Map<string, NestingSite>();
  const fits = (hash: Hash): boolean => {
    const keys = Object.keys(hash);
    const familiar = keys.filter((key) => known.has(key));
    return familiar.length * 2 >= Math.max(1, keys.length) || familiar.some(isUsualTag);
  };
  for (let latest = hashes; latest.length;) {
    const reached = new Set<NestingSite>();
    const seen = new Set<unknown>();
    for (const parent of latest) {
      const keys = Object.keys(parent);
      for (const key of keys) {
        known.add(key);
        scan(parent[key], seen, (hash, depth) => {
          const site = getOrCreate(sites, `${depth}${key}`, () => ({ pending: [], votes: 0 }));
          reached.add(site);
          site.pending.push(hash);
          if (!Object.hasOwn(hash, key) || typeof hash[key] !== 'object') return false;
          const alike = areAlike(hash, parent, keys.length);
          site.votes = site.votes + (alike ? 1 : -1);
          return alike;
        });
      }
    }
    const found = [...reached]
      .filter(({ votes }) => votes > 0)
      .flatMap((site) => site.pending.splice(0));
    latest = [...new Set(found)].filter((hash) => !members.has(hash) && fits(hash));
    for (const hash of latest) members.add(hash);
  }
  return [...members];
}

/** Syntax trees: adds all nested hashes with the tag, provided that some variant recurs. */
export function relatedByTag(hashes: readonly Hash[], tag: string): readonly Hash[] {
  const variants = new Map<unknown, Hash[]>();
  for (const hash of hashes) append(variants, hash[tag], hash);
  const members = new Set(hashes);
  const seen = new Set<unknown>();
  let recurs = false;
  for (const parent of members) {
    const visit = (hash: Hash): boolean => {
      if (!Object.hasOwn(hash, tag) || typeof hash[tag] !== typeof hashes[0][tag]) return false;
      const like = hash[tag] === parent[tag] ? parent : variants.get(hash[tag])?.[0];
      recurs ||= !!like && areAlike(hash, like, Object.keys(like).length);
      members.add(hash);
      return true;
    };
    for (const value of Object.values(parent)) scan(value, seen, visit);
  }
  return recurs ? [...members] : hashes;
}

function mixesLeavesWith(values: readonly unknown[], test: (value: unknown) => boolean): boolean {
  return values.some(test) && values.some((value) => isFilled(value) && !isObject(value));
}

/** Adds nested dictionaries: those with the same declared keys, or with leaves on each level. */
export function relatedByEntries(
  hashes: readonly Hash[],
  names: ReadonlySet<string>,
): readonly Hash[] {
  const entriesOf = (hash: Hash): unknown[] =>
    Object.keys(hash)
      .filter((key) => !names.has(key))
      .map((key) => hash[key]);
  const entries = hashes.flatMap(entriesOf);
  const inner = hashesAmong(entries);
  if (names.size) {
    if (shareOf(inner, (hash) => [...names].every((key) => Object.hasOwn(hash, key))) < 0.8)
      return hashes;
  } else {
    const below = inner.flatMap(entriesOf);
    if (!mixesLeavesWith(below, isHash) || !dictionaryNames(inner, columnsOf(inner))) return hashes;
    if (
      !mixesLeavesWith(entries, isHash) &&
      !mixesLeavesWith(hashesAmong(below).flatMap(entriesOf), isHash)
    )
      return hashes;
  }
  const members = new Set(hashes);
  for (const hash of members)
    for (const entry of entriesOf(hash)) if (isHash(entry)) members.add(entry);
  return [...members];
}

/** Adds nested lists, if there are both leaves and lists on three levels in a row. */
export function relatedByElements(arrays: readonly unknown[][]): readonly unknown[][] {
  let level = arrays;
  for (let depth = 0; depth < 3; depth++) {
    const elements = elementsOf(level);
    if (!mixesLeavesWith(elements, isArray)) return arrays;
    level = elements.filter(isArray);
  }
  const members = new Set(arrays);
  for (const array of members)
    for (const element of array) if (isArray(element)) members.add(element);
  return [...members];
}
