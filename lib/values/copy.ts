import { ownKeys, writeKey } from './keys';
import { isArray, isMap, isObject, isPlain, isSet, kindOf, timeOf, type Hash } from './kinds';

/**
 * A deep copy that keeps cycles and sharing, at any depth. Instances of other classes than the
 * built-in containers may have hidden state, so they are kept as they are. `visit` sees each
 * object that is copied.
 */
export function copy<T>(root: T, visit?: (original: object) => void): T {
  if (!isObject(root)) return root;
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (!isObject(value)) return value;
    const result = copies.get(value) ?? shellOf(value);
    if (result) copies.set(value, result);
    return result ?? value;
  };
  const result = copyOf(root);
  // A Map's iterator reaches the entries that are added while it runs.
  for (const [original, shell] of copies) {
    visit?.(original);
    fill(shell, original, copyOf);
  }
  return result as T;
}

function shellOf(value: object): object | undefined {
  if (isArray(value)) return [];
  if (isPlain(value)) return Object.getPrototypeOf(value) ? {} : Object.create(null);
  if (isMap(value)) return new Map();
  if (isSet(value)) return new Set();
  if (kindOf(value) === 'Date') return new Date(timeOf(value));
  if (isTypedArray(value)) return Uint8Array.prototype.slice.call(value);
  return undefined;
}

function fill(shell: object, original: object, copyOf: (value: unknown) => unknown): void {
  if (isArray(shell)) {
    for (const item of original as unknown[]) shell.push(copyOf(item));
  } else if (shell instanceof Map) {
    for (const [key, item] of original as typeof shell) shell.set(copyOf(key), copyOf(item));
  } else if (shell instanceof Set) {
    for (const item of original as typeof shell) shell.add(copyOf(item));
  } else if (isPlain(shell)) {
    for (const key of ownKeys(original)) writeKey(shell, key, copyOf((original as Hash)[key]));
  }
}

export function isTypedArray(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && 'length' in value;
}
