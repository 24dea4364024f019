// The quick way to read an ordinary form: each value goes straight to its place. It gives what
// `Reading` does, but notes no indexes, and gives up at whatever is out of the ordinary.

import { ABSENT, writeKey } from '../../values/keys';
import type { Hash } from '../../values/kinds';
import { eachEntry, isFormEntries, isUntouched } from './inputs';
import type { Reading } from './reading';
import { isSimpleHash, type Naming, type Route, type Routes, type Step } from './routes';
import { isOfBox } from './ticks';
import type { Want } from './want';

/** A longer leap between indexes is left to `Reading`, which allocates nothing for it. */
const MAX_GAP = 8;

/** A hash or a list that is being filled in. */
class Sheet {
  /** Values and further sheets, by the position of their keys or by their indexes. */
  readonly cells: unknown[];
  undeclared: Map<string, unknown> | undefined = undefined;

  constructor(
    readonly want: Want,
    readonly naming: Naming,
  ) {
    this.cells = new Array(want.declared.length);
  }

  /** The sheet in a cell, for the step after. */
  open({ cell }: Step, next: Step): Sheet | undefined {
    const { cells } = this;
    if (cell > cells.length + MAX_GAP) return undefined;
    const found = (cells[cell] ??= new Sheet(next.container, next.naming));
    return found instanceof Sheet && found.naming === next.naming ? found : undefined;
  }

  /** Whether the value has found a place. */
  put({ cell }: Step, { lastCounts, undeclared }: Route, value: unknown): boolean {
    const { cells } = this;
    if (this.naming !== 'keyed') cells.push(value);
    else if (undeclared !== undefined) {
      if (this.undeclared?.has(undeclared)) return false;
      (this.undeclared ??= new Map()).set(undeclared, value);
    } else {
      if (cell > cells.length + MAX_GAP) return false;
      const earlier = cells[cell];
      if (earlier !== undefined && !(lastCounts && isOfBox(earlier) && isOfBox(value)))
        return false;
      cells[cell] = value;
    }
    return true;
  }

  data(reading: Reading, depth: number): unknown {
    return this.want.kind === 'list' ? this.list(reading, depth) : this.hash(reading, depth);
  }

  private list(reading: Reading, depth: number): unknown[] {
    const { cells } = this;
    const list = [];
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index];
      if (cell !== undefined)
        list.push(cell instanceof Sheet ? cell.data(reading, depth + 1) : cell);
    }
    return list;
  }

  private hash(reading: Reading, depth: number): Hash {
    const { declared } = this.want;
    const hash = {};
    for (let index = 0; index < declared.length; index++) {
      const slot = declared[index];
      let item = this.cells[index];
      if (item instanceof Sheet) item = item.data(reading, depth + 1);
      else if (item === undefined) item = reading.standInFor(slot, depth + 1);
      if (item !== ABSENT) writeKey(hash, slot.key as PropertyKey, item);
    }
    this.undeclared?.forEach((item, key) => writeKey(hash, key, item));
    return hash;
  }
}

/** The data of a form, or `undefined` where this way will not do. */
export function readQuickly(
  entries: unknown,
  routes: Routes,
  reading: Reading,
  depth: number,
): unknown {
  if (!isFormEntries(entries) || !isSimpleHash(routes.top)) return undefined;
  const top = new Sheet(routes.top, 'keyed');
  const room = reading.limits.maxDepth - depth;
  let ordinary = true;
  const listed = eachEntry(entries, (value, name) => {
    const route = ordinary ? routes.of(name) : null;
    ordinary = route !== null && route.steps.length <= room;
    if (ordinary && !isUntouched(value)) ordinary = place(top, route!, value);
  });
  return listed && ordinary ? top.data(reading, depth) : undefined;
}

function place(top: Sheet, route: Route, value: unknown): boolean {
  const { steps } = route;
  const last = steps.length - 1;
  let sheet: Sheet | undefined = top;
  for (let level = 0; level < last && sheet; level++) {
    sheet = sheet.open(steps[level], steps[level + 1]);
  }
  return sheet !== undefined && sheet.put(steps[last], route, value);
}
