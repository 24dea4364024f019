// Sorts what was submitted into groups, by the keys of its names.

import { ABSENT, ownKeys, readKey } from '../../values/keys';
import { isPlain, type Hash } from '../../values/kinds';
import { Group, NameTooDeep } from './group';
import { eachEntry, type FormEntries } from './inputs';
import { keysOf } from './names';
import type { Want } from './want';

/** `room` is the number of levels that `maxDepth` leaves. */
export function openEntries(entries: FormEntries, want: Want, room: number): Group | undefined {
  const group = new Group();
  const listed = eachEntry(entries, (value, name) => addNamed(group, name, value, want, room));
  return listed ? group : undefined;
}

/** Below the top of a form, the keys of a dictionary are data, such as `'ada@example.com'`. */
export function openHash(hash: Hash, want: Want, room: number, nested: boolean): Group {
  const group = new Group();
  const keysAreData = nested && want.mayBeDictionary;
  for (const key of ownKeys(hash)) {
    if (typeof key !== 'string' || keysAreData) group.add(key, hash[key]);
    else addNamed(group, key, hash[key], want, room);
  }
  if (!isPlain(hash)) addInherited(group, hash, want);
  return group;
}

function addNamed(group: Group, name: string, value: unknown, want: Want, room: number): void {
  const keys = keysOf(name);
  if (!keys || want.declaredKeys.has(name)) return group.add(name, value);
  if (keys.length > room) throw new NameTooDeep(keys[0], value);
  group.addBelow(keys, value);
}

/** The getters of a class count, as they do for any hash. */
function addInherited(group: Group, instance: Hash, want: Want): void {
  for (const key of want.declaredKeys) {
    if (Object.prototype.propertyIsEnumerable.call(instance, key as PropertyKey)) continue;
    const value = readKey(instance, key as PropertyKey);
    if (value !== ABSENT) group.add(key, value);
  }
}
