import { isArray } from '../../values/kinds';
import { isUntouched } from './inputs';
import { APPEND } from './names';

/** What was submitted under one name and the longer names that start with it, unless it is one value. */
export class Group {
  /** What is under `name.key` and `name[key]`: a value, or a further group. */
  members: Map<unknown, unknown> | undefined = undefined;
  /** What is under `name[]`. */
  rows: unknown[] | undefined = undefined;
  /** The values of the name itself. */
  values: unknown[] | undefined = undefined;

  /** Adds a value under one key. */
  add(key: unknown, value: unknown): void {
    const members = (this.members ??= new Map());
    if (members.has(key)) (this.groupAt(key).values ??= []).push(value);
    else members.set(key, value);
  }

  /** Adds a value under the keys of a name. With `sameRow`, a `[]` does not start a new row. */
  addBelow(keys: readonly string[], value: unknown, sameRow: boolean): void {
    const last = keys.length - 1;
    const parent = descend(this, keys, last, sameRow);
    if (keys[last] !== APPEND) return parent.add(keys[last], value);
    // In a hash, `tags[]` comes with all of its values at once.
    for (const row of isArray(value) ? value : [value]) (parent.rows ??= []).push(row);
    parent.rows ??= [];
  }

  groupAt(key: unknown): Group {
    const members = (this.members ??= new Map());
    const known = members.get(key);
    if (known instanceof Group) return known;
    const group = new Group();
    if (known !== undefined) group.values = [known];
    members.set(key, group);
    return group;
  }

  /** The row for a name such as `items[].qty`: the last one, unless that has a `qty` already. */
  rowFor(keys: readonly string[], from: number, sameRow: boolean): Group {
    const rows = (this.rows ??= []);
    const last = rows.at(-1);
    if (last instanceof Group && (sameRow || hasRoom(last, keys, from))) return last;
    const row = new Group();
    rows.push(row);
    return row;
  }
}

function descend(group: Group, keys: readonly string[], levels: number, sameRow: boolean): Group {
  for (let level = 0; level < levels; level++) {
    group =
      keys[level] === APPEND ? group.rowFor(keys, level + 1, sameRow) : group.groupAt(keys[level]);
  }
  return group;
}

function hasRoom(row: Group, keys: readonly string[], from: number): boolean {
  let found: unknown = row;
  for (let level = from; level < keys.length && found instanceof Group; level++) {
    if (keys[level] === APPEND) return true;
    found = found.members?.get(keys[level]);
  }
  return found === undefined;
}

/** Whether anything but blanks was submitted. */
export function hasContent(given: unknown): boolean {
  if (!(given instanceof Group)) return !isUntouched(given);
  return given.values?.some(hasContent) || hasNestedContent(given);
}

/** The same for the longer names that start with a group's own. */
export function hasNestedContent({ members, rows = [] }: Group): boolean {
  return [...(members?.values() ?? []), ...rows].some(hasContent);
}
