// Sorts what was submitted into groups, by the keys of its names.

import { ABSENT, ownKeys, readKey } from '../../values/keys';
import { isPlain, type Hash } from '../../values/kinds';
import { Group, NameTooDeep } from './group';
import { eachEntry, isUntouched, type FormEntries } from './inputs';
import { APPEND, keysOf } from './names';
import { tickOf } from './ticks';
import type { Want } from './want';

/** `room` is the number of levels that `maxDepth` leaves. */
export function openEntries(entries: FormEntries, want: Want, room: number): Group | undefined {
  const group = new Group();
  let lastName: string | undefined;
  let lastValue: unknown;
  const listed = eachEntry(entries, (value, name) => {
    const ticks = name === lastName && isTickAfterHidden(value, lastValue);
    addNamed(group, name, value, want, room, ticks);
    lastName = name;
    lastValue = value;
  });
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

/** `ticks` says that the value may be a box's, straight after its hidden field. */
function addNamed(
  group: Group,
  name: string,
  value: unknown,
  want: Want,
  room: number,
  ticks = false,
): void {
  const keys = keysOf(name);
  if (!keys || want.declaredKeys.has(name)) return group.add(name, value);
  if (keys.length > room) throw new NameTooDeep(keys[0], value);
  group.addBelow(keys, value, ticks && keys.includes(APPEND) && isBoxAmongFields(keys, want));
}

function isTickAfterHidden(value: unknown, before: unknown): boolean {
  return tickOf(value) === true && (tickOf(before) === false || isUntouched(before));
}

/** Whether a name leads to a box in a row that has other fields, which tell the rows apart. */
function isBoxAmongFields(keys: readonly string[], top: Want): boolean {
  let wants = [top];
  let hasOthers = false;
  for (const key of keys) {
    const containers = wants.flatMap(withBranches);
    hasOthers = key !== APPEND && (hasOthers || containers.some(hasSeveralKeys));
    wants = [...new Set(containers.map((want) => wantAt(key, want)))];
  }
  return hasOthers && wants.flatMap(withBranches).some((want) => want.lastCounts);
}

function withBranches(want: Want): Want[] {
  return [want, ...want.choices.flatMap((choice) => want.branchesOf(choice).flatMap(withBranches))];
}

function hasSeveralKeys({ declaredKeys, mayBeDictionary }: Want): boolean {
  return declaredKeys.size > 1 || mayBeDictionary;
}

function wantAt(key: string, want: Want): Want {
  if (want.kind === 'list') return (key !== APPEND && want.positions[+key]?.want) || want.rest;
  return want.slotFor(key)?.want ?? want.undeclared(key);
}

/** The getters of a class count, as they do for any hash. */
function addInherited(group: Group, instance: Hash, want: Want): void {
  for (const key of want.declaredKeys) {
    if (Object.prototype.propertyIsEnumerable.call(instance, key as PropertyKey)) continue;
    const value = readKey(instance, key as PropertyKey);
    if (value !== ABSENT) group.add(key, value);
  }
}
