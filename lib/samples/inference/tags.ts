// Finds a union's discriminator (tag): the key whose value decides the other keys and their types.
import { isHash, type Hash } from '../../values/kinds';
import { append } from '../../values/lists';
import {
  columnsOf,
  deepTypeName,
  groupBy,
  hashesAmong,
  sampleEvenly,
  type Columns,
} from './columns';

/** Keys that are so often tags that less evidence will do. */
const USUAL_TAG = /^(?:[_@$]*(?:[tT]ype|[kK]ind|tag|typename)|\w+(?:Type|Kind|_type|_kind))$/;
/** Keys that identify a record. They are never tags, however well they separate a few samples. */
const IDENTITY = /(?:^|_)id$|[a-z]I[dD]$|^(?:login|sha|title)$/;
const WORD = /^[a-z_$@#][\w$@#.:-]{0,39}$|^[-+*/<>=!&|]{1,3}$/i;

/** Keys that are tags often enough to be believed with many values. */
const LIKELY_TAG = /^(?:action|cmd|command|event|method|object|op|operation)$/i;

const MAX_VARIANTS = { likely: 400, words: 16, numbers: 5 };
const MAX_CANDIDATES = 8;
/** How many hashes are sampled, and the most keys that a nested hash may have to be examined. */
const SAMPLE_SIZE = 2000;
const MAX_INNER_KEYS = 40;

export function isUsualTag(key: string): boolean {
  return USUAL_TAG.test(key);
}

/** Whether a key's values are a few words that come again and again. */
function couldBeTag(key: string, column: readonly unknown[], hashCount: number): boolean {
  const usual = isUsualTag(key);
  if (column.length < (usual ? hashCount / 2 : hashCount) || IDENTITY.test(key)) return false;
  const counts = new Map<unknown, number>();
  const most = typeof column[0] === 'number' ? MAX_VARIANTS.numbers : MAX_VARIANTS.words;
  const limit = usual || LIKELY_TAG.test(key) ? MAX_VARIANTS.likely : most;
  for (const value of column) {
    const count = counts.get(value) ?? 0;
    if (!count && (!couldBeTagValue(value, usual) || counts.size === limit)) return false;
    counts.set(value, count + 1);
  }
  const seenOnce = [...counts.values()].filter((count) => count === 1).length;
  const allowed = usual ? Math.max(10, hashCount / 2) : Math.max(2, hashCount * 0.05);
  return counts.size > 1 && seenOnce <= allowed;
}

function couldBeTagValue(value: unknown, underUsualTag: boolean): boolean {
  if (typeof value === 'string') return underUsualTag ? value.length <= 80 : WORD.test(value);
  return typeof value === 'boolean' || (Number.isInteger(value) && (value as number) < 1000);
}

/** A way in which some hashes differ from the others: a key, its type, or a key within it. */
interface Trait {
  readonly key: string;
  readonly having: readonly Hash[];
}

function traitsOf(hashes: readonly Hash[]): Trait[] {
  const holders = new Map<string, Hash[]>();
  for (const hash of hashes) for (const key of Object.keys(hash)) append(holders, key, hash);
  return [...holders].flatMap(([key, all]) => {
    const types = groupBy(all, (hash) => deepTypeName(hash[key]));
    types.delete(undefined);
    const groups = [
      ...(all.length < hashes.length ? [all] : []),
      ...(types.size > 1 ? types.values() : []),
      ...innerTraits(types.get('hash') ?? [], key),
    ];
    return groups.map((having) => ({ key, having }));
  });
}

function innerTraits(holders: readonly Hash[], key: string): Hash[][] {
  const traits = new Map<string, Hash[]>();
  for (const [inner, having] of groupBy(holders, (hash) => hash[key] as Hash)) {
    const keys = Object.keys(inner);
    for (const name of keys.length > MAX_INNER_KEYS ? [] : keys) {
      for (const holder of having) append(traits, name, holder);
    }
  }
  return [...traits.values()].filter((having) => having.length < holders.length);
}

/** The bits that it takes to say which of `total` hashes are the `some`. */
function bits(some: number, total: number): number {
  const part = (count: number): number => count && count * Math.log2(total / count);
  return part(some) + part(total - some);
}

/** The bits that a key saves on the traits that it decides, less what its variants cost. */
function scoreOf(
  tag: string,
  hashes: readonly Hash[],
  traits: readonly Trait[],
  keyCount: number,
): number {
  const variants = groupBy(hashes, (hash) => hash[tag]);
  const decided = new Set<string>();
  let saved = 0;
  let cost = 3 * (variants.size - 1);
  for (const { key, having } of traits) {
    const groups = groupBy(having, (hash) => hash[tag]);
    const before = bits(having.length, hashes.length);
    let after = 0;
    for (const [value, { length }] of groups) after += bits(length, variants.get(value)!.length);
    if (key === tag || after > before / 10) continue;
    decided.add(key);
    saved += before - after;
    cost += 1.5 * groups.size;
  }
  if (isUsualTag(tag)) return saved * 2 - cost;
  // A wide record is not written out again for the sake of a key or two.
  return saved > hashes.length / 5 && decided.size >= keyCount / 8 ? saved - cost : 0;
}

export function tagOf(hashes: readonly Hash[], columns: Columns): string | undefined {
  const candidates = [...columns.keys()]
    .filter((key) => couldBeTag(key, columns.get(key)!, hashes.length))
    .sort((a, b) => Number(isUsualTag(b)) - Number(isUsualTag(a)))
    .slice(0, MAX_CANDIDATES);
  if (!candidates.length) return undefined;
  const sample = sampleEvenly(hashes, SAMPLE_SIZE);
  const traits = traitsOf(sample);
  const scores = candidates.map((key) => scoreOf(key, sample, traits, columns.size));
  const best = Math.max(...scores);
  return best > 0 ? candidates[scores.indexOf(best)] : undefined;
}

/** The hashes by their tag, but together where tags make no difference to keys and types. */
export function variantsOf(hashes: readonly Hash[], tag: string, deep: boolean): Hash[][] {
  const groups = groupBy(hashes, (hash) => (Object.hasOwn(hash, tag) ? hash[tag] : undefined));
  const byFingerprint = groupBy(groups.values(), (group) => fingerprintOf(group, deep));
  return Array.from(byFingerprint.values(), (alike) => alike.flat());
}

function fingerprintOf(hashes: readonly Hash[], deep: boolean): string {
  const fields = Array.from(columnsOf(hashes), ([key, column]) => {
    const types = [...new Set(column.map(deepTypeName))].filter(Boolean).sort();
    const inner = deep && column.some(isHash) && fingerprintOf(hashesAmong(column), false);
    return JSON.stringify([key, column.length === hashes.length, types, inner]);
  });
  return fields.sort().join();
}
