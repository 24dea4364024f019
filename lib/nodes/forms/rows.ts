import { hasContent, type Group } from './group';
import { compareIndexes, isIndex } from './names';

/** The elements of a list as they were submitted, in order. */
export interface Rows {
  readonly items: readonly unknown[];
  /** The index of each, where that is not its position. It stays text if no number can hold it. */
  readonly indexes?: readonly (number | string)[];
}

/** The numbered members of a group, and then those under `[]`, unless it has others. */
export function rowsOf({ members, rows = [] }: Group): Rows | undefined {
  if (!members) return { items: rows };
  const keys: string[] = [];
  for (const [key, given] of members) {
    if (isIndex(key)) keys.push(key);
    else if (hasContent(given)) return undefined;
  }
  if (!keys.length && !rows.length) return undefined;
  keys.sort(compareIndexes);
  const indexes = keys.map((key) => (Number.isSafeInteger(+key) ? +key : key));
  const items = keys.map((key) => members.get(key));
  const last = indexes.at(-1);
  let next = typeof last === 'number' ? last + 1 : keys.length;
  for (const row of rows) {
    items.push(row);
    indexes.push(next++);
  }
  return { items, indexes };
}

/** Whether anything was submitted under an index or under `[]`. */
export function hasRows({ members = new Map(), rows = [] }: Group): boolean {
  return (
    rows.some(hasContent) || [...members].some(([key, given]) => isIndex(key) && hasContent(given))
  );
}
