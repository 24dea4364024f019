import { rethrowUnlessTooDeep } from '../codegen/generate';
import type { PartCheck, Routine } from '../codegen/part-checks';
import type { PartChecker, FailingPart } from '../core/failing-parts';
import { visitorOf } from '../core/visitor';
import { Walk, type Walkable } from '../core/walk';

/** Each failing part is checked again for each failing part around it. This bounds how often. */
const MAX_NESTED_FAILURES = 12;

const TOO_DEEP = Symbol();

export class GeneratedPartChecker implements PartChecker {
  /** The code gets a walk of its own, which reports nothing. */
  #quiet: Walk | undefined;
  #nestedFailures = 0;
  /** The part that a sieve has found wrong and the walk has last gone into. */
  #wrongNode: Walkable | undefined;
  #wrongPart: FailingPart | undefined;

  constructor(
    private readonly checks: Map<unknown, PartCheck>,
    private readonly needsWalk: boolean,
  ) {}

  evaluate(node: Walkable, value: unknown, walk: Walk): unknown {
    if (!this.#isKnownWrong(node, value)) {
      const check = this.#checkFor(node, walk);
      if (!check) return visitorOf(node).evaluate(value, walk);
      if (this.#run(check.matches, value, walk) === true) return value;
    }
    this.#nestedFailures++;
    const output = visitorOf(node).evaluate(value, walk);
    this.#nestedFailures--;
    return output;
  }

  evaluateFailing(node: Walkable, part: FailingPart, key: unknown, walk: Walk): unknown {
    this.#wrongNode = node;
    this.#wrongPart = part;
    return walk.evaluate(node, part.item, key);
  }

  findFailingParts(
    node: Walkable,
    container: object,
    walk: Walk,
  ): readonly FailingPart[] | undefined {
    const known = this.#isKnownWrong(node, container) && this.#wrongPart!.within;
    if (known) return known;
    const sift = this.#checkFor(node, walk)?.findFailingParts;
    if (!sift) return undefined;
    const parts = this.#run(sift, container, walk);
    return parts === TOO_DEEP ? undefined : (parts ?? []);
  }

  #isKnownWrong(node: Walkable, value: unknown): boolean {
    return node === this.#wrongNode && value === this.#wrongPart!.item;
  }

  #checkFor(node: Walkable, walk: Walk): PartCheck | undefined {
    const check = this.checks.get(node);
    if (!check || walk.merger || this.#nestedFailures >= MAX_NESTED_FAILURES) return undefined;
    // A verdict will not do where the output is wanted, or its casts decide a choice.
    const verdictWillDo =
      !check.converts || (walk.explaining && !walk.building && !walk.preserving);
    return verdictWillDo ? check : undefined;
  }

  #run<Result>(routine: Routine<Result>, value: unknown, walk: Walk): Result | typeof TOO_DEEP {
    if (this.needsWalk) this.#quiet ??= new Walk(walk.limits);
    try {
      return routine(value, walk.depth, this.#quiet);
    } catch (error) {
      // The walk will come to the same place, and say where that is.
      rethrowUnlessTooDeep(error);
      this.#quiet = undefined;
      return TOO_DEEP;
    }
  }
}
