import { rethrowUnlessTooDeep } from '../codegen/generate';
import type { PartCheck, Routine } from '../codegen/part-checks';
import { visitorOf } from '../core/visitor';
import { Walk, type Shortcuts, type Walkable, type WrongField } from '../core/walk';

/** Each failing part is checked again for each failing part around it. This bounds how often. */
const MAX_NESTED_FAILURES = 12;

/** Lets a walk that explains pass over the parts of a value that generated code finds right. */
export class GeneratedShortcuts implements Shortcuts {
  /** The code gets a walk of its own, which reports nothing. */
  #quiet: Walk | undefined;
  #nestedFailures = 0;
  #knownWrong = false;

  constructor(
    private readonly checks: Map<unknown, PartCheck>,
    private readonly needsWalk: boolean,
  ) {}

  evaluate(node: Walkable, value: unknown, walk: Walk): unknown {
    const check = this.#knownWrong ? undefined : this.#checkFor(node, walk);
    const wrong = this.#knownWrong || (check && !this.#run(check.matches, value, walk));
    this.#knownWrong = false;
    if (check && !wrong) return value;
    if (wrong) this.#nestedFailures++;
    const output = visitorOf(node).evaluate(value, walk);
    if (wrong) this.#nestedFailures--;
    return output;
  }

  evaluateWrong(node: Walkable, part: unknown, key: unknown, walk: Walk): unknown {
    this.#knownWrong = true;
    return walk.evaluate(node, part, key);
  }

  sift(node: Walkable, hash: object, walk: Walk): WrongField[] | undefined {
    const sift = this.#checkFor(node, walk)?.sift;
    return sift && this.#run(sift, hash, walk);
  }

  #checkFor(node: Walkable, walk: Walk): PartCheck | undefined {
    const check = this.checks.get(node);
    if (!check || walk.merger || this.#nestedFailures >= MAX_NESTED_FAILURES) return undefined;
    // A verdict will not do where the output is wanted, or its casts decide a choice.
    const verdictWillDo =
      !check.converts || (walk.explaining && !walk.building && !walk.preserving);
    return verdictWillDo ? check : undefined;
  }

  #run<Result>(routine: Routine<Result>, value: unknown, walk: Walk): Result | undefined {
    if (this.needsWalk) this.#quiet ??= new Walk(walk.limits);
    try {
      return routine(value, walk.depth, this.#quiet);
    } catch (error) {
      // The walk will come to the same place, and say where that is.
      rethrowUnlessTooDeep(error);
      this.#quiet = undefined;
      return undefined;
    }
  }
}
