import { isObject, isPlain, type Hash } from '../../values/kinds';

/**
 * A value as it is now, for a rule that runs later. Unlike `copy` it takes unchecked data: it calls
 * no getter, fills no hole in an array, and keeps the instances of subclasses as they are.
 */
export function snapshot(root: unknown): unknown {
  if (!isObject(root)) return root;
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (!isObject(value)) return value;
    const shell = copies.get(value) ?? shellOf(value);
    if (shell) copies.set(value, shell);
    return shell ?? value;
  };
  const result = copyOf(root);
  // A Map's iterator reaches the entries that are added while it runs.
  for (const [original, shell] of copies) fill(shell, original, copyOf);
  return result;
}

function shellOf(value: Hash): object | undefined {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Array.prototype) return [];
  if (prototype === Map.prototype) return new Map();
  if (prototype === Set.prototype) return new Set();
  return isPlain(value) ? Object.create(prototype) : undefined;
}

function fill(shell: object, original: object, copyOf: (value: unknown) => unknown): void {
  if (shell instanceof Map) {
    for (const [key, item] of original as typeof shell) shell.set(key, copyOf(item));
  } else if (shell instanceof Set) {
    for (const item of original as typeof shell) shell.add(copyOf(item));
  }
  for (const key of Reflect.ownKeys(original)) {
    const property = Object.getOwnPropertyDescriptor(original, key)!;
    if ('value' in property) property.value = copyOf(property.value);
    Object.defineProperty(shell, key, property);
  }
}
