/** Adds an item to the list that a Map has under a key. */
export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export function sameItems(list: readonly unknown[], other: readonly unknown[]): boolean {
  let index = list.length;
  if (index !== other.length) return false;
  while (index--) if (!Object.is(list[index], other[index])) return false;
  return true;
}

/** How often the commonest item occurs. */
export function highestCount(items: readonly unknown[]): number {
  const counts = new Map<unknown, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return Math.max(0, ...new Set(counts.values()));
}
