import { isObject } from '../values/kinds';
import { BestMatch } from './best-match';
import { INVALID } from './invalid';
import type { Thrown } from './user-code';
import type { Walk } from './walk';

export type Run = (value: unknown, depth: number, walk: Walk) => unknown;

/** A result that took fewer visits than this is not stored, so ordinary rows cost no memory. */
const MIN_VISITS = 32;

/** The same, once a check has turned out to repeat work. */
const MIN_VISITS_WHEN_REPEATING = 4;

/**
 * An object that is shared at each of many levels appears in more places than any check could build
 * outputs for. After this many, further places share an output too.
 */
const MAX_REBUILDS = 5000;

/** An output, and what making it did to the walk. */
interface Result {
  readonly output: unknown;
  readonly casts: number;
  readonly strips: number;
  readonly asyncCalls: number;
  readonly thrown: Thrown | undefined;
  /** The cache's count of `#mutations` when it was stored. */
  readonly mutations: number;
  rebuilds: number;
}

/**
 * The results of recursive and large shared nodes during one check, which rule out exponential time.
 *
 * An output that a node has built belongs to whoever received it. The cache hands it out again only
 * until some node asks for an output to work on, as a `Transform` does, whose function may change it.
 * From then on outputs are built anew, and the cache only says which alternative of a union to build.
 */
export class ResultCache {
  readonly #results = new Table<Result>();
  readonly #winners = new Table<number>();
  #visits = 0;
  #minVisits = MIN_VISITS;
  #sharing = true;
  #mutations = 0;

  /** Call it before building an output that the user's code will be given. */
  stopSharing(): void {
    this.#sharing = false;
  }

  /** Call it after the user's code may have changed a value, which then has to be checked again. */
  noteMutation(): void {
    this.#mutations++;
  }

  run(run: Run, value: unknown, depth: number, walk: Walk): unknown {
    const visits = ++this.#visits;
    const known = this.#results.get(run, value, depth, walk);
    if (known) {
      this.#minVisits = MIN_VISITS_WHEN_REPEATING;
      if (this.#canReplay(known, value, walk)) return replay(known, walk);
      known.rebuilds++;
    }
    const { casts, strips, asyncCalls, thrown } = walk;
    const output = run(value, depth, walk);
    // Equal primitives are unrelated, so what is built from one, such as a default, is never shared.
    if (this.#visits - visits < this.#minVisits || (isObject(output) && !isObject(value)))
      return output;
    this.#results.set(run, value, depth, walk, {
      output,
      casts: walk.casts - casts,
      strips: walk.strips - strips,
      asyncCalls: walk.asyncCalls - asyncCalls,
      thrown: walk.thrown === thrown ? undefined : walk.thrown,
      mutations: this.#mutations,
      rebuilds: known ? known.rebuilds : 0,
    });
    return output;
  }

  /** A `BestMatch` that skips the losers if the value has been through this union before. */
  bestMatch(union: object, value: unknown, depth: number, walk: Walk): BestMatch {
    const visits = this.#visits;
    return new BestMatch(walk, this.#winners.get(union, value, depth, walk), (winner) => {
      if (this.#visits - visits >= this.#minVisits)
        this.#winners.set(union, value, depth, walk, winner);
    });
  }

  #canReplay(known: Result, value: unknown, walk: Walk): boolean {
    const { output } = known;
    // A replay would neither queue the async rules nor report the mismatches.
    if (known.asyncCalls > 0 && walk.asyncRules !== 'assumed') return false;
    if (output === INVALID) return !walk.explaining;
    const isCurrent =
      output === value || !isObject(output) ? known.mutations === this.#mutations : this.#sharing;
    return isCurrent || known.rebuilds >= MAX_REBUILDS;
  }
}

function replay(known: Result, walk: Walk): unknown {
  walk.casts += known.casts;
  walk.strips += known.strips;
  walk.asyncCalls += known.asyncCalls;
  walk.thrown ??= known.thrown;
  return known.output;
}

/** Items by node, by value, and by those modes of the walk that affect an output. */
class Table<Item> {
  readonly #byMode: Map<object, Map<unknown, [item: Item, depth: number]>>[] = [];

  /** Further down, the same value may exceed `maxDepth`, so an item from higher up does not count. */
  get(node: object, value: unknown, depth: number, walk: Walk): Item | undefined {
    const found = this.#byMode.length
      ? this.#byMode[modeOf(walk)]?.get(node)?.get(value)
      : undefined;
    return found && depth <= found[1] ? found[0] : undefined;
  }

  set(node: object, value: unknown, depth: number, walk: Walk, item: Item): void {
    const byNode = (this.#byMode[modeOf(walk)] ??= new Map());
    byNode.set(node, (byNode.get(node) ?? new Map()).set(value, [item, depth]));
  }
}

function modeOf({ building, keepUnchanged, judgingBlank, strippedKeys }: Walk): number {
  return +building + 2 * +keepUnchanged + 4 * +judgingBlank + 8 * (strippedKeys?.id ?? 0);
}
