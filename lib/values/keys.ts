import { isMap, type Hash } from './kinds';

/**
 * For a node type of your own: stands for the value of a key that is not there, as opposed to one
 * that is `undefined`, in what `layoutOf` returns.
 * @example const idOf = (hash: object) => ('id' in hash ? hash.id : ABSENT); idOf({}); // => ABSENT
 */
export const ABSENT: unique symbol = Symbol.for('hashema.absent');

/** Own enumerable keys, symbols too. */
export function ownKeys(hash: object): PropertyKey[] {
  const symbols = ownSymbols(hash);
  return symbols.length ? [...Object.keys(hash), ...symbols] : Object.keys(hash);
}

export function ownSymbols(hash: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(hash);
  if (!symbols.length) return symbols;
  return symbols.filter((symbol) => Object.prototype.propertyIsEnumerable.call(hash, symbol));
}

export function isPropertyKey(key: unknown): key is PropertyKey {
  return typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';
}

/** A name that every object inherits, such as `constructor`. It counts only as an own key. */
export function isUniversal(key: unknown): boolean {
  return (key as PropertyKey) in Object.prototype;
}

export function readKey(hash: Hash, key: PropertyKey): unknown {
  if (isUniversal(key) && !Object.hasOwn(hash, key)) return ABSENT;
  const value = hash[key];
  return value === undefined && !(key in hash) ? ABSENT : value;
}

/** What a hash or a Map has under a key, or `ABSENT`. */
export function readEntry(container: object, key: unknown): unknown {
  if (!isMap(container)) return readKey(container as Hash, key as PropertyKey);
  return container.has(key) ? container.get(key) : ABSENT;
}

/** Assigns a key, so that `__proto__` becomes an ordinary one. */
export function writeKey(hash: object, key: PropertyKey, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(hash, key, Object.getOwnPropertyDescriptor({ value }, 'value')!);
  } else {
    (hash as Hash)[key] = value;
  }
}
