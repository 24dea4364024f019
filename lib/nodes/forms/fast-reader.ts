// Reads an ordinary form about four times as fast as `FormReader`: each value goes straight to its
// place. It gives the same data, but records nothing for mismatches, and gives up at anything unusual.

import { ABSENT, writeKey } from '../../values/keys';
import type { Hash } from '../../values/kinds';
import { isCheckboxValue } from './checkbox-values';
import type { ExpectedShape } from './expected-shape';
import {
  IGNORED,
  isSimpleHash,
  type FieldPath,
  type FieldPaths,
  type Naming,
  type Step,
} from './field-paths';
import { eachEntry, isFormEntries, isUntouched, withNewlines } from './inputs';
import type { FormReader } from './reading';

/** A longer gap between indexes is left to `FormReader`, which allocates nothing for it. */
const MAX_GAP = 8;

/** A hash or a list that is being filled in. */
class PartialContainer {
  /** Values and nested containers, by the position of their keys or by their indexes. */
  readonly cells: unknown[];
  undeclared: Map<string, unknown> | undefined = undefined;

  constructor(
    readonly shape: ExpectedShape,
    readonly naming: Naming,
  ) {
    this.cells = new Array(shape.declared.length);
  }

  /** The container in a cell, for the next step. It is `undefined` if the cell holds something else. */
  open({ cell }: Step, next: Step): PartialContainer | undefined {
    const { cells } = this;
    if (cell > cells.length + MAX_GAP) return undefined;
    const found = (cells[cell] ??= new PartialContainer(next.container, next.naming));
    return found instanceof PartialContainer && found.naming === next.naming ? found : undefined;
  }

  /** Stores a value. It returns false if the general reader is needed, as for a repeated name. */
  put({ cell }: Step, { lastValueWins, undeclared }: FieldPath, value: unknown): boolean {
    const { cells } = this;
    if (this.naming !== 'keyed') cells.push(value);
    else if (undeclared !== undefined) {
      if (this.undeclared?.has(undeclared)) return false;
      (this.undeclared ??= new Map()).set(undeclared, value);
    } else {
      if (cell > cells.length + MAX_GAP) return false;
      const earlier = cells[cell];
      if (
        earlier !== undefined &&
        !(lastValueWins && isCheckboxValue(earlier) && isCheckboxValue(value))
      )
        return false;
      cells[cell] = value;
    }
    return true;
  }

  data(reader: FormReader, depth: number): unknown {
    return this.shape.kind === 'list' ? this.list(reader, depth) : this.hash(reader, depth);
  }

  private list(reader: FormReader, depth: number): unknown[] {
    const { cells } = this;
    const list = [];
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index];
      if (cell !== undefined)
        list.push(cell instanceof PartialContainer ? cell.data(reader, depth + 1) : cell);
    }
    return list;
  }

  private hash(reader: FormReader, depth: number): Hash {
    const { declared } = this.shape;
    const hash = {};
    for (let index = 0; index < declared.length; index++) {
      const field = declared[index];
      let item = this.cells[index];
      if (item instanceof PartialContainer) item = item.data(reader, depth + 1);
      else if (item === undefined) item = reader.valueForAbsent(field, depth + 1);
      if (item !== ABSENT) writeKey(hash, field.key as PropertyKey, item);
    }
    this.undeclared?.forEach((item, key) => writeKey(hash, key, item));
    return hash;
  }
}

/** The data of a form, or `undefined` if the general reader is needed. */
export function readFast(
  entries: unknown,
  paths: FieldPaths,
  reader: FormReader,
  depth: number,
): unknown {
  if (!isFormEntries(entries) || !isSimpleHash(paths.root)) return undefined;
  const root = new PartialContainer(paths.root, 'keyed');
  const room = reader.limits.maxDepth - depth;
  let ordinary = true;
  const listed = eachEntry(entries, (value, name) => {
    const path = ordinary ? paths.of(name) : null;
    ordinary = path !== null && path.steps.length <= room;
    if (!ordinary || path === IGNORED) return;
    ordinary = isUntouched(value) ? !path!.readsBlanks : place(root, path!, withNewlines(value));
  });
  return listed && ordinary ? root.data(reader, depth) : undefined;
}

function place(root: PartialContainer, path: FieldPath, value: unknown): boolean {
  const { steps } = path;
  const last = steps.length - 1;
  let container: PartialContainer | undefined = root;
  for (let level = 0; level < last && container; level++) {
    container = container.open(steps[level], steps[level + 1]);
  }
  return container !== undefined && container.put(steps[last], path, value);
}
