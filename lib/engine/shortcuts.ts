import { rethrowUnlessTooDeep, type PartCheck } from '../codegen/generate';
import { visitorOf } from '../core/visitor';
import { Walk, type Shortcuts, type Walkable } from '../core/walk';

/** Each failing part is checked again for each failing part around it. This bounds how often. */
const MAX_NESTED_FAILURES = 12;

/** Lets a walk that explains pass over the parts of a value that generated code finds right. */
export class GeneratedShortcuts implements Shortcuts {
  /** The code gets a walk of its own, which reports nothing. */
  #quiet: Walk | undefined;
  #nestedFailures = 0;

  constructor(
    private readonly checks: Map<unknown, PartCheck>,
    private readonly needsWalk: boolean,
  ) {}

  evaluate(node: Walkable, value: unknown, walk: Walk): unknown {
    const check = this.checks.get(node);
    if (!check || !this.#serves(check, walk)) return visitorOf(node).evaluate(value, walk);
    if (this.#passes(check, value, walk)) return value;
    this.#nestedFailures++;
    const output = visitorOf(node).evaluate(value, walk);
    this.#nestedFailures--;
    return output;
  }

  /** A verdict will not do where the output is wanted, or its casts decide a choice. */
  #serves({ converts }: PartCheck, walk: Walk): boolean {
    if (walk.merger || this.#nestedFailures >= MAX_NESTED_FAILURES) return false;
    return !converts || (walk.explaining && !walk.building && !walk.preserving);
  }

  #passes(check: PartCheck, value: unknown, walk: Walk): boolean {
    if (this.needsWalk) this.#quiet ??= new Walk(walk.limits);
    try {
      return check.matches(value, walk.depth, this.#quiet);
    } catch (error) {
      // The walk will come to the same place, and say where that is.
      rethrowUnlessTooDeep(error);
      this.#quiet = undefined;
      return false;
    }
  }
}
