import { rethrowUnlessTooDeep } from '../codegen/generate';
import type { PartCheck, Routine } from '../codegen/part-checks';
import type { PartChecker, FailingPart } from '../core/failing-parts';
import { visitorOf } from '../core/visitor';
import { Walk, type Walkable } from '../core/walk';

/** Each failing part is checked again for each failing part around it. This bounds how often. */
const MAX_NESTED_FAILURES = 12;

const TOO_DEEP = Symbol();

export class GeneratedPartChecker implements PartChecker {
  /** Generated code gets a walk of its own, which reports nothing. */
  #silentWalk: Walk | undefined;
  #nestedFailures = 0;
  /** The failing part that the walk has last entered, which need not be checked again. */
  #failingNode: Walkable | undefined;
  #failingPart: FailingPart | undefined;

  constructor(
    private readonly checks: Map<unknown, PartCheck>,
    private readonly needsWalk: boolean,
  ) {}

  evaluate(node: Walkable, value: unknown, walk: Walk): unknown {
    if (!this.#isKnownToFail(node, value)) {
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
    this.#failingNode = node;
    this.#failingPart = part;
    return walk.evaluate(node, part.item, key);
  }

  findFailingParts(
    node: Walkable,
    container: object,
    walk: Walk,
  ): readonly FailingPart[] | undefined {
    const known = this.#isKnownToFail(node, container) && this.#failingPart!.within;
    if (known) return known;
    const sift = this.#checkFor(node, walk)?.findFailingParts;
    if (!sift) return undefined;
    const parts = this.#run(sift, container, walk);
    return parts === TOO_DEEP ? undefined : (parts ?? []);
  }

  #isKnownToFail(node: Walkable, value: unknown): boolean {
    return node === this.#failingNode && value === this.#failingPart!.item;
  }

  #checkFor(node: Walkable, walk: Walk): PartCheck | undefined {
    const check = this.checks.get(node);
    if (!check || walk.strippedKeys || this.#nestedFailures >= MAX_NESTED_FAILURES)
      return undefined;
    // A verdict is not enough if the output is needed, or if its casts decide between alternatives.
    const verdictIsEnough =
      !check.converts || (walk.explaining && !walk.building && !walk.keepUnchanged);
    return verdictIsEnough ? check : undefined;
  }

  #run<Result>(routine: Routine<Result>, value: unknown, walk: Walk): Result | typeof TOO_DEEP {
    if (this.needsWalk) this.#silentWalk ??= new Walk(walk.limits);
    try {
      return routine(value, walk.depth, this.#silentWalk);
    } catch (error) {
      // The walk will reach the same place, and report its location.
      rethrowUnlessTooDeep(error);
      this.#silentWalk = undefined;
      return TOO_DEEP;
    }
  }
}
