import { isTypedArray } from '../../values/copy';
import { ABSENT, ownKeys, readKey } from '../../values/keys';
import { attempt, isArray, isMap, isObject, isSet, kindOf, type Hash } from '../../values/kinds';
import type { Container, DataEntry } from './container';
import { FlatNames, formContainer, isForm } from './forms';
import { UNREADABLE } from './words';

/** How many of a container's first entries are looked at for siblings. */
const HEAD = 30;

/** Opens each object once, since listing a hash's keys is the one cost that grows with the data. */
export class Containers {
  readonly #opened = new Map<object, Container | undefined>();

  of(value: unknown): Container | undefined {
    if (!isObject(value)) return undefined;
    if (!this.#opened.has(value)) {
      const container = attempt(() => containerOf(value));
      this.#opened.set(value, container);
    }
    return this.#opened.get(value);
  }
}

function containerOf(value: Hash): Container {
  if (isArray(value)) return listContainer('[', value);
  if (isForm(value)) return formContainer(value, HEAD);
  if (isMap(value)) return mapContainer(value);
  if (isSet(value)) return listContainer('Set [', [...value]);
  if (isTypedArray(value)) return listContainer(`${kindOf(value)} [`, value);
  return hashContainer(value);
}

function listContainer(open: string, list: ArrayLike<unknown>): Container {
  const size = list.length;
  const read = (key: unknown): unknown =>
    typeof key === 'number' && key >= 0 && key < size ? list[key] : ABSENT;
  const around = (ids: readonly unknown[]): number[] => {
    const near = ids.filter((id) => typeof id === 'number').flatMap((id) => [id - 1, id, id + 1]);
    return [...new Set(near)].sort((a, b) => a - b);
  };
  return { open, close: ']', unit: 'item', size, ...byKey(read, around) };
}

function mapContainer(map: Map<unknown, unknown>): Container {
  const head: unknown[] = [];
  for (const key of map.keys()) if (head.push(key) === HEAD) break;
  const read = (key: unknown): unknown => (map.has(key) ? map.get(key) : ABSENT);
  return { open: 'Map {', close: '}', unit: 'entry', size: map.size, ...byKey(read, () => head) };
}

function hashContainer(hash: Hash): Container {
  const keys = ownKeys(hash);
  const kind = kindOf(hash);
  const read = (key: unknown): unknown =>
    isObject(key) ? ABSENT : readKey(hash, key as PropertyKey);
  const idOf = (key: unknown): unknown => (typeof key === 'number' ? `${key}` : key);
  const { find, around } = byKey(read, () => keys.slice(0, HEAD), idOf);
  let flatNames: FlatNames | undefined;
  const findFlat: Container['find'] = (location, depth) => {
    const named = (flatNames ??= new FlatNames(keys)).find(location, depth);
    const found = named && find([named[0]], 0);
    return found && [found[0], named[1]];
  };
  return {
    open: kind === 'Hash' ? '{' : `${kind} {`,
    close: '}',
    unit: 'key',
    size: keys.length,
    find: (location, depth) => find(location, depth) ?? findFlat(location, depth),
    around,
  };
}

/** The methods of a container in which one key leads to one entry. */
function byKey(
  read: (key: unknown) => unknown,
  keysAround: (ids: readonly unknown[]) => unknown[],
  idOf = (key: unknown): unknown => key,
): Pick<Container, 'find' | 'around'> {
  const entryAt = (key: unknown): DataEntry => {
    try {
      return { id: idOf(key), key, value: read(key) };
    } catch {
      return { id: idOf(key), key, value: UNREADABLE };
    }
  };
  return {
    find(location, depth) {
      const entry = entryAt(location[depth]);
      return entry.value === ABSENT ? undefined : [entry, 1];
    },
    around: (ids) =>
      keysAround(ids)
        .map(entryAt)
        .filter(({ value }) => value !== ABSENT),
  };
}
