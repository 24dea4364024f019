import { ABSENT, ownKeys, readEntry } from '../../../values/keys';
import { isMap } from '../../../values/kinds';

export type Entry = readonly [key: unknown, item: unknown];

/** The entries of a hash, a Map or an array, with those under the keys `first` before the others. */
export function entriesOf(container: object, first: readonly unknown[] = []): Entry[] {
  const keys = new Set([...first, ...(isMap(container) ? container.keys() : ownKeys(container))]);
  const entries = Array.from(keys, (key): Entry => [key, readEntry(container, key)]);
  return entries.filter(([, item]) => item !== ABSENT);
}

export function fromEntries(entries: readonly Entry[], asMap: boolean): object {
  return asMap ? new Map(entries) : Object.fromEntries(entries);
}

export function withEntries(hash: object, more: readonly Entry[]): object {
  return more.length ? fromEntries([...entriesOf(hash), ...more], isMap(hash)) : hash;
}

/** Whether a copy has all of a value's entries and no others. It may list the value's getters too. */
export function sameEntries(
  value: object,
  copy: object,
  same: (first: unknown, second: unknown) => boolean,
): boolean {
  return (
    isMap(value) === isMap(copy) &&
    entriesOf(value).every(([key]) => readEntry(copy, key) !== ABSENT) &&
    entriesOf(copy).every(([key, item]) => same(readEntry(value, key), item))
  );
}
