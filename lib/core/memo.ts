import { INVALID } from './invalid';

export type Run<Walk> = (value: unknown, depth: number, walk: Walk) => unknown;

interface Result {
  output: unknown;
  depth: number;
  cast: boolean;
}

/**
 * The results of shared and recursive nodes within one walk, which is what rules out exponential
 * time. Only a result that took many visits is kept, so ordinary rows cost no memory, and a repeat
 * costs a bounded number of visits.
 */
export class Memo<Walk extends { building: boolean; explaining: boolean; casts: number }> {
  /** One table for verdicts and one for outputs. */
  readonly #tables: Map<Run<Walk>, Map<unknown, Result>>[] = [];
  #visits = 0;
  #worthKeeping = 64;

  run(run: Run<Walk>, value: unknown, depth: number, walk: Walk): unknown {
    const mode = +walk.building;
    const known = this.#tables[mode]?.get(run)?.get(value);
    const visits = ++this.#visits;
    // The same value further down has less room below it, and a failure has yet to be explained.
    if (known && known.depth >= depth && !(walk.explaining && known.output === INVALID)) {
      // This data does repeat work, so from now on more is worth keeping.
      this.#worthKeeping = 3;
      walk.casts += +known.cast;
      return known.output;
    }
    const { casts } = walk;
    const output = run(value, depth, walk);
    if (this.#visits - visits > this.#worthKeeping) {
      const table = (this.#tables[mode] ??= new Map());
      const results = table.get(run) ?? new Map();
      table.set(run, results.set(value, { output, depth, cast: walk.casts > casts }));
      this.#visits = visits;
    }
    return output;
  }
}
