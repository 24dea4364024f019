// V8 aborts the process when its heap is full, so the command checks for room before it needs it.

import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Failure } from './failure';
import { MEGABYTE } from './limits';

/** Past this share of the heap, garbage is collected to see how much is really in use. */
const COLLECT_AT = 0.85;
/** It is lower than the last, so that a heap that is nearly full is not collected over and over. */
const FULL_AT = 0.75;

const KEYS_TO_REMEMBER = 10_000;

export class HeapFull extends Failure {}

/** Whether the heap can take that many more bytes, even if none of what it holds is garbage. */
export function heapHasRoom(bytes: number): boolean {
  return getHeapStatistics().used_heap_size + bytes < heapLimit() * COLLECT_AT;
}

export function assertHeapHasRoom(bytes: number): void {
  if (heapHasRoom(bytes)) return;
  collectGarbage();
  const limit = heapLimit();
  if (getHeapStatistics().used_heap_size + bytes < limit * FULL_AT) return;
  const larger = 2 ** Math.ceil(Math.log2((2 * Math.max(limit, bytes)) / MEGABYTE));
  throw new HeapFull(
    `it does not fit in Node's heap; allow more, as with NODE_OPTIONS=--max-old-space-size=${larger}`,
  );
}

/** The limit that V8 reports includes the room for new objects, in which no data can stay. */
function heapLimit(): number {
  const options = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const megabytes = Number(/.*--max[-_]old[-_]space[-_]size=(\d+)/.exec(options)?.[1]) || Infinity;
  return Math.min(megabytes * MEGABYTE, getHeapStatistics().heap_size_limit * 0.95);
}

function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc()');
}

/** A key that recurs takes little memory, and a new one much. The count errs on the high side. */
export class DistinctKeys {
  count = 0;
  private readonly known = new Set<string>();

  add(key: string): void {
    if (this.known.has(key)) return;
    if (++this.count <= KEYS_TO_REMEMBER) this.known.add(key);
  }
}
