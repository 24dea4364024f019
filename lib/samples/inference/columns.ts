// A column is all the values that the samples have in one place.
import { ABSENT, readKey } from '../../values/keys';
import { isArray, isHash, isPlain, type Hash } from '../../values/kinds';
import { append } from '../../values/lists';
import type { Numbering } from '../../values/numbering';

export type Columns = Map<string, unknown[]>;

export function groupBy<Key, Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

/** The fraction of the items that pass a test, from 0 to 1. */
export function shareOf<Item>(items: readonly Item[], test: (item: Item) => unknown): number {
  return items.length && items.filter(test).length / items.length;
}

/** At most `limit` items from all over a list, at irregular steps in case its data is periodic. */
export function sampleEvenly<Item>(items: readonly Item[], limit: number): readonly Item[] {
  if (items.length <= limit) return items;
  const goldenRatio = (1 + Math.sqrt(5)) / 2;
  return Array.from({ length: limit }, (_, index) => {
    const position = index + ((index * goldenRatio) % 1);
    return items[Math.floor((position * items.length) / limit)];
  });
}

/** The values that each key has. */
export function columnsOf(hashes: readonly Hash[]): Columns {
  const columns: Columns = new Map();
  for (const hash of hashes) for (const key of Object.keys(hash)) append(columns, key, hash[key]);
  return columns;
}

/** The same for keys that a template is to declare, with `undefined` where some hash lacks one. */
export function fieldsOf(hashes: readonly Hash[], columns = columnsOf(hashes)): Columns {
  const instances = hashes.filter((hash) => !isPlain(hash));
  for (const [key, column] of columns) {
    if (column.length === hashes.length) continue;
    // A template reads a class's getters too, which are no instance's own keys.
    const inherited = instances.map((hash) => readKey(hash, key)).filter((v) => v !== ABSENT);
    columns.set(key, [...column, undefined, ...inherited]);
  }
  return columns;
}

export function hashesAmong(values: readonly unknown[]): Hash[] {
  return [...new Set(values.filter(isHash))];
}

export function elementsOf(arrays: Iterable<unknown[]>): unknown[] {
  const elements = [];
  for (const array of new Set(arrays)) for (const element of array) elements.push(element);
  return elements;
}

/** A cache key that is the same for the same containers, so that shared data is described once. */
export function cacheKeyOf(containers: Iterable<object>, ids: Numbering): string {
  return Array.from(containers, (each) => ids.of(each)).join();
}

export function isFilled(value: unknown): boolean {
  return value !== null && value !== undefined;
}

export function typeName(value: unknown): string {
  return isArray(value) ? 'array' : isHash(value) ? 'hash' : typeof value;
}

/** Like `typeName`, but `[[number` for nested arrays. `undefined` for `null` and `[]`. */
export function deepTypeName(value: unknown): string | undefined {
  let brackets = '';
  let inner = value;
  for (; isArray(inner); inner = inner[0]) brackets += '[';
  return isFilled(inner) ? brackets + typeName(inner) : undefined;
}
