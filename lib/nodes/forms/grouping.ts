// Sorts what was submitted into groups, by the keys of its names.

import { TooDeep } from '../../core/errors';
import { ABSENT, ownKeys, readKey } from '../../values/keys';
import { isPlain, type Hash } from '../../values/kinds';
import { checkboxState } from './checkbox-values';
import type { ExpectedShape } from './expected-shape';
import { Group } from './group';
import { eachEntry, isUntouched, withNewlines, type FormEntries } from './inputs';
import { APPEND, keysOf } from './names';
import type { ReadOptions } from './options';

/** Makes the groups of one hash of a form, or of the whole form. */
export class Grouper {
  private readonly group = new Group();

  /** `depthLeft` is the number of levels that `maxDepth` leaves. Only a whole form has `options`. */
  constructor(
    private readonly shape: ExpectedShape,
    private readonly depthLeft: number,
    private readonly options?: ReadOptions,
  ) {}

  fromEntries(entries: FormEntries): Group | undefined {
    let lastName: string | undefined;
    let lastValue: unknown;
    const listed = eachEntry(entries, (value, name) => {
      this.add(name, value, name === lastName ? { value: lastValue } : undefined);
      lastName = name;
      lastValue = value;
    });
    return listed ? this.group : undefined;
  }

  /** Below the top of a form, the keys of a dictionary are data, such as `'ada@example.com'`. */
  fromHash(hash: Hash): Group {
    const keysAreData = !this.options && this.shape.mayBeDictionary;
    for (const key of ownKeys(hash)) {
      if (typeof key !== 'string' || keysAreData) this.group.add(key, withNewlines(hash[key]));
      else this.add(key, hash[key]);
    }
    if (!isPlain(hash)) this.addInherited(hash);
    return this.group;
  }

  /** `previous` is the entry before, if that has the same name. */
  private add(name: string, submitted: unknown, previous?: { value: unknown }): void {
    const { group, shape } = this;
    if (this.options?.ignores(name, shape)) return;
    const value = withNewlines(submitted);
    const keys = keysOf(name);
    if (!keys || shape.declaredKeys.has(name)) return group.add(name, value);
    if (keys.length > this.depthLeft) {
      if (isStripped(keys.slice(0, this.depthLeft), shape)) return;
      throw new TooDeep(value, [keys[0]]);
    }
    const sameRow =
      !!previous && keys.includes(APPEND) && continuesRow(keys, shape, value, previous.value);
    group.addBelow(keys, value, sameRow);
  }

  /** The getters of a class count, as they do for any hash. */
  private addInherited(instance: Hash): void {
    for (const key of this.shape.declaredKeys) {
      if (Object.prototype.propertyIsEnumerable.call(instance, key as PropertyKey)) continue;
      const value = readKey(instance, key as PropertyKey);
      if (value !== ABSENT) this.group.add(key, withNewlines(value));
    }
  }
}

/**
 * A repeated name such as `rows[].x` starts a new row. It does not if `x` is a list, or a checkbox
 * after its hidden field, provided that the row has other fields to tell the rows apart.
 */
function continuesRow(
  keys: readonly string[],
  root: ExpectedShape,
  value: unknown,
  previous: unknown,
): boolean {
  let shapes = root.selfAndBranches();
  let hasOthers = false;
  for (const key of keys) {
    hasOthers = key !== APPEND && (hasOthers || shapes.some(hasSeveralKeys));
    shapes = shapesAt(key, shapes);
  }
  const isCheckedAfterHidden =
    checkboxState(value) === true && (checkboxState(previous) === false || isUntouched(previous));
  const isList = ({ kind, takesText }: ExpectedShape): boolean => kind === 'list' && !takesText;
  return (
    hasOthers && shapes.some((each) => isList(each) || (isCheckedAfterHidden && each.lastValueWins))
  );
}

/** Whether one of the keys is stripped, whichever branches are picked. */
function isStripped(keys: readonly string[], root: ExpectedShape): boolean {
  let shapes = root.selfAndBranches();
  for (const key of keys) {
    const containers = shapes.filter((each) => each.isContainer && !each.unions.length);
    if (!containers.length) return false;
    if (containers.every((each) => each.strips(key))) return true;
    shapes = shapesAt(key, shapes);
  }
  return false;
}

function shapesAt(key: string, containers: readonly ExpectedShape[]): ExpectedShape[] {
  const shapeIn = (container: ExpectedShape): ExpectedShape =>
    container.kind === 'list'
      ? (key !== APPEND && container.positions[+key]?.shape) || container.rest
      : (container.fieldFor(key)?.shape ?? container.undeclared(key));
  return [...new Set(containers.map(shapeIn).flatMap((shape) => shape.selfAndBranches()))];
}

function hasSeveralKeys({ declaredKeys, mayBeDictionary }: ExpectedShape): boolean {
  return declaredKeys.size > 1 || mayBeDictionary;
}
