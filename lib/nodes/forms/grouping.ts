// Sorts what was submitted into groups, by the keys of its names.

import { TooDeep } from '../../core/errors';
import { ABSENT, ownKeys, readKey } from '../../values/keys';
import { isPlain, type Hash } from '../../values/kinds';
import { checkboxState } from './checkbox-values';
import type { ExpectedShape } from './expected-shape';
import { Group } from './group';
import { eachEntry, isUntouched, type FormEntries } from './inputs';
import { APPEND, keysOf } from './names';

/** `depthLeft` is the number of levels that `maxDepth` leaves. */
export function groupEntries(
  entries: FormEntries,
  shape: ExpectedShape,
  depthLeft: number,
): Group | undefined {
  const group = new Group();
  let lastName: string | undefined;
  let lastValue: unknown;
  const listed = eachEntry(entries, (value, name) => {
    const followsHidden = name === lastName && isCheckedAfterHidden(value, lastValue);
    addNamed(group, name, value, shape, depthLeft, followsHidden);
    lastName = name;
    lastValue = value;
  });
  return listed ? group : undefined;
}

/** Below the top of a form, the keys of a dictionary are data, such as `'ada@example.com'`. */
export function groupHash(
  hash: Hash,
  shape: ExpectedShape,
  depthLeft: number,
  nested: boolean,
): Group {
  const group = new Group();
  const keysAreData = nested && shape.mayBeDictionary;
  for (const key of ownKeys(hash)) {
    if (typeof key !== 'string' || keysAreData) group.add(key, hash[key]);
    else addNamed(group, key, hash[key], shape, depthLeft);
  }
  if (!isPlain(hash)) addInherited(group, hash, shape);
  return group;
}

/** `followsHidden` says that the value may be a checkbox's, sent right after its hidden field. */
function addNamed(
  group: Group,
  name: string,
  value: unknown,
  shape: ExpectedShape,
  depthLeft: number,
  followsHidden = false,
): void {
  const keys = keysOf(name);
  if (!keys || shape.declaredKeys.has(name)) return group.add(name, value);
  if (keys.length > depthLeft) throw new TooDeep(value, [keys[0]]);
  group.addBelow(
    keys,
    value,
    followsHidden && keys.includes(APPEND) && isCheckboxAmongFields(keys, shape),
  );
}

function isCheckedAfterHidden(value: unknown, before: unknown): boolean {
  return checkboxState(value) === true && (checkboxState(before) === false || isUntouched(before));
}

/** Whether a name leads to a checkbox in a row that has other fields, which tell the rows apart. */
function isCheckboxAmongFields(keys: readonly string[], root: ExpectedShape): boolean {
  let shapes = [root];
  let hasOthers = false;
  for (const key of keys) {
    const containers = shapes.flatMap(withBranches);
    hasOthers = key !== APPEND && (hasOthers || containers.some(hasSeveralKeys));
    shapes = [...new Set(containers.map((shape) => shapeAt(key, shape)))];
  }
  return hasOthers && shapes.flatMap(withBranches).some((shape) => shape.lastValueWins);
}

function withBranches(shape: ExpectedShape): ExpectedShape[] {
  return [shape, ...shape.unions.flatMap((union) => shape.branchesOf(union).flatMap(withBranches))];
}

function hasSeveralKeys({ declaredKeys, mayBeDictionary }: ExpectedShape): boolean {
  return declaredKeys.size > 1 || mayBeDictionary;
}

function shapeAt(key: string, shape: ExpectedShape): ExpectedShape {
  if (shape.kind === 'list') return (key !== APPEND && shape.positions[+key]?.shape) || shape.rest;
  return shape.fieldFor(key)?.shape ?? shape.undeclared(key);
}

/** The getters of a class count, as they do for any hash. */
function addInherited(group: Group, instance: Hash, shape: ExpectedShape): void {
  for (const key of shape.declaredKeys) {
    if (Object.prototype.propertyIsEnumerable.call(instance, key as PropertyKey)) continue;
    const value = readKey(instance, key as PropertyKey);
    if (value !== ABSENT) group.add(key, value);
  }
}
