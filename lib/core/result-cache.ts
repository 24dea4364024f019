import { isArray, isObject } from '../values/kinds';
import { INVALID } from './invalid';
import type { Thrown, Walk } from './walk';

export type Run = (value: unknown, depth: number, walk: Walk) => unknown;

/** An output, and what making it did to the walk. */
interface Result {
  readonly output: unknown;
  readonly depth: number;
  readonly casts: number;
  readonly strips: number;
  readonly waits: number;
  readonly thrown: Thrown | undefined;
}

/**
 * The results of shared and recursive nodes within one walk, which is what rules out exponential
 * time. Only a result that took many visits is kept, so ordinary rows cost no memory, and a repeat
 * costs a bounded number of visits.
 */
export class ResultCache {
  /** One table for each of the walk's modes. */
  readonly #tables: Map<Run, Map<unknown, Result>>[] = [];
  #visits = 0;
  #worthKeeping = 64;

  run(run: Run, value: unknown, depth: number, walk: Walk): unknown {
    const visits = ++this.#visits;
    const known = this.#tables.length ? this.#tables[walk.mode]?.get(run)?.get(value) : undefined;
    if (known && serves(known, depth, walk)) return this.#replay(known, walk);
    const { casts, strips, waits, thrown } = walk;
    const output = run(value, depth, walk);
    if (this.#visits - visits <= this.#worthKeeping) return output;
    // An object that was made from no object, such as a default, belongs to one place alone. Only a
    // lone value in an array is kept, since alternatives try on after that.
    const lone =
      walk.casts > casts && isArray(output) && !(typeof value === 'string' && !value.trim());
    if (isObject(output) && !isObject(value) && !lone) return output;
    this.#visits = visits;
    this.#resultsOf(run, walk.mode).set(value, {
      output,
      depth,
      casts: walk.casts - casts,
      strips: walk.strips - strips,
      waits: walk.waits - waits,
      thrown: walk.thrown === thrown ? undefined : walk.thrown,
    });
    return output;
  }

  #replay(known: Result, walk: Walk): unknown {
    // This data does repeat work, so from now on more is worth keeping.
    this.#worthKeeping = 3;
    walk.casts += known.casts;
    walk.strips += known.strips;
    walk.waits += known.waits;
    walk.thrown ??= known.thrown;
    return known.output;
  }

  #resultsOf(run: Run, mode: number): Map<unknown, Result> {
    const table = (this.#tables[mode] ??= new Map());
    if (!table.has(run)) table.set(run, new Map());
    return table.get(run)!;
  }
}

function serves(known: Result, depth: number, walk: Walk): boolean {
  // The same value further down has less room below it.
  if (depth > known.depth) return false;
  // A failure has yet to be explained, and a rule that waits has yet to be heard of.
  if (walk.explaining && known.output === INVALID) return false;
  return known.waits === 0 || walk.stance === 'trying';
}
