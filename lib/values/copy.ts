import { ownKeys, writeKey } from './keys';
import { isArray, isMap, isObject, isPlain, isSet, kindOf, timeOf, type Hash } from './kinds';

/** Makes the empty copy of an object, or returns `undefined` for one that is kept as it is. */
type CreateEmpty = (original: object) => object | undefined;

/** Gives an empty copy the contents of its original. */
type Fill = (target: object, original: object, copyOf: (value: unknown) => unknown) => void;

/** Keeps cycles and sharing, and needs no stack for deep data. */
function deepCopy<T>(root: T, createEmpty: CreateEmpty, fill: Fill): T {
  if (!isObject(root)) return root;
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (!isObject(value)) return value;
    const result = copies.get(value) ?? createEmpty(value);
    if (result) copies.set(value, result);
    return result ?? value;
  };
  const result = copyOf(root);
  // A Map's iterator reaches the entries that are added while it runs.
  for (const [original, target] of copies) {
    if (target instanceof Set)
      for (const item of original as typeof target) target.add(copyOf(item));
    fill(target, original, copyOf);
  }
  return result as T;
}

/**
 * A deep copy of a value from a template, such as a default. Instances of other classes may have
 * hidden state, so they are kept as they are. `visit` is called with each object that is copied.
 */
export function copy<T>(root: T, visit?: (original: object) => void): T {
  return deepCopy(root, emptyLike, (target, original, copyOf) => {
    visit?.(original);
    if (isArray(target)) {
      for (const item of original as unknown[]) target.push(copyOf(item));
    } else if (target instanceof Map) {
      for (const [key, item] of original as typeof target) target.set(copyOf(key), copyOf(item));
    } else if (isPlain(target)) {
      for (const key of ownKeys(original)) writeKey(target, key, copyOf((original as Hash)[key]));
    }
  });
}

function emptyLike(value: object): object | undefined {
  if (isArray(value)) return [];
  if (isPlain(value)) return Object.getPrototypeOf(value) ? {} : Object.create(null);
  if (isMap(value)) return new Map();
  if (isSet(value)) return new Set();
  if (kindOf(value) === 'Date') return new Date(timeOf(value));
  if (isTypedArray(value)) return Uint8Array.prototype.slice.call(value);
  return undefined;
}

/**
 * A deep copy of unchecked data, for an async rule. Unlike `copy` it calls no getter, fills no hole
 * in an array, and keeps Dates, typed arrays, a Map's keys and instances of subclasses as they are.
 */
export function snapshot(root: unknown): unknown {
  return deepCopy(root, emptyContainer, (target, original, copyOf) => {
    if (target instanceof Map) {
      for (const [key, item] of original as typeof target) target.set(key, copyOf(item));
    }
    for (const key of Reflect.ownKeys(original)) {
      const property = Object.getOwnPropertyDescriptor(original, key)!;
      if ('value' in property) property.value = copyOf(property.value);
      Object.defineProperty(target, key, property);
    }
  });
}

function emptyContainer(value: object): object | undefined {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Array.prototype) return [];
  if (prototype === Map.prototype) return new Map();
  if (prototype === Set.prototype) return new Set();
  return isPlain(value) ? Object.create(prototype) : undefined;
}

/** Whether two snapshots have equal contents. What a snapshot does not copy must be identical. */
export function sameSnapshots(first: unknown, second: unknown): boolean {
  const pairs = new Map<unknown, unknown>([[first, second]]);
  for (const [left, right] of pairs) {
    if (Object.is(left, right)) continue;
    if (kindOf(left) !== kindOf(right)) return false;
    const [ours, theirs] = [left, right].map(contentsOf);
    if (!ours || ours.length !== theirs?.length) return false;
    for (const [index, part] of ours.entries()) {
      if (!pairs.has(part)) pairs.set(part, theirs[index]);
      else if (!Object.is(pairs.get(part), theirs[index])) return false;
    }
  }
  return true;
}

/** The keys and values of a container that a snapshot copies. */
function contentsOf(value: unknown): unknown[] | undefined {
  if (!isObject(value) || !emptyContainer(value)) return undefined;
  if (isMap(value)) return [...value].flat();
  if (isSet(value)) return [...value];
  return Reflect.ownKeys(value).flatMap((key) => {
    const property = Object.getOwnPropertyDescriptor(value, key)!;
    return [key, property.get ?? property.value];
  });
}

export function isTypedArray(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && 'length' in value;
}
