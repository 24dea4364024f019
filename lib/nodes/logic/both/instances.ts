// An instance of a class keeps its class through a `Both` if nothing in it changes. Its record of
// stripped keys needs a new object all the same, so later parts get a stand-in for it.

import { ownKeys } from '../../../values/keys';
import {
  isArray,
  isFunction,
  isHash,
  isMap,
  isObject,
  isSet,
  type Hash,
} from '../../../values/kinds';
import { sameItems } from '../../../values/lists';

/** An object with the values of `copy`, and the class, the getters and the methods of `instance`. */
export function standInFor(instance: object, copy: object): object {
  return new Proxy(copy, {
    getPrototypeOf: () => Object.getPrototypeOf(instance),
    ownKeys: () => Reflect.ownKeys(copy).filter((key) => Object.hasOwn(instance, key)),
    has: (_, key) => key in instance,
    get(_, key) {
      if (Object.hasOwn(copy, key)) return (copy as Hash)[key];
      const member = (instance as Hash)[key];
      // A method may use private fields, which only the instance itself has.
      return isFunction(member) && key !== 'constructor' ? member.bind(instance) : member;
    },
  });
}

/** Puts the instances back. It works in place, as only containers of the check's own have stand-ins. */
export function replaceStandIns(output: unknown, instances: Map<unknown, object>): unknown {
  const root = [output];
  const reached = new Set<unknown>([root]);
  const restore = (part: unknown): unknown => {
    if (isObject(part) && !instances.has(part)) reached.add(part);
    return instances.get(part) ?? part;
  };
  for (const container of reached) {
    if (isMap(container) || isSet(container)) restoreInCollection(container, restore);
    else if (isArray(container) || isHash(container)) restoreInObject(container as Hash, restore);
  }
  return root[0];
}

type Restore = (part: unknown) => unknown;

function restoreInObject(container: Hash, restore: Restore): void {
  for (const key of ownKeys(container)) {
    // The descriptor is read, so that no getter of the user's is called.
    const { value } = Object.getOwnPropertyDescriptor(container, key)!;
    const restored = restore(value);
    if (!Object.is(restored, value)) Reflect.defineProperty(container, key, { value: restored });
  }
}

function restoreInCollection(
  container: Map<unknown, unknown> | Set<unknown>,
  restore: Restore,
): void {
  const entries = [...container.entries()];
  const restored = entries.map((entry) => entry.map(restore));
  if (sameItems(entries.flat(), restored.flat())) return;
  container.clear();
  for (const [key, item] of restored) {
    if (isMap(container)) container.set(key, item);
    else container.add(item);
  }
}
