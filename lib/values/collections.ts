import { append } from './lists';

/** The entry of a Map, which is made when it is first asked for. */
export function getOrCreate<Key, Value>(
  map: Map<Key, Value>,
  key: Key,
  make: () => NoInfer<Value>,
): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}

/** What `pick` finds in each item, be it a list, one thing or nothing. `flatMap` costs ten times as much. */
export function collect<Item, Found>(
  items: readonly Item[],
  pick: (item: Item) => readonly Found[] | Found | undefined,
): Found[] {
  const all: Found[] = [];
  for (const item of items) {
    const found = pick(item);
    if (Array.isArray(found)) for (const each of found) all.push(each);
    else if (found !== undefined) all.push(found as Found);
  }
  return all;
}

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

/** The items, and all that `next` leads to from them, each once and the nearest first. */
export function reachable<Item>(
  items: Iterable<Item>,
  next: (item: Item) => Iterable<Item>,
): Item[] {
  const found = new Set(items);
  // A Set's iterator reaches the members that are added while it runs.
  for (const item of found) for (const each of next(item)) found.add(each);
  return [...found];
}
