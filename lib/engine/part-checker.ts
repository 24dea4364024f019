import type { PartCheck } from '../codegen/part-checks';
import { INVALID } from '../core/invalid';
import { BuiltInNode } from '../core/node';
import type { PartChecker } from '../core/part-checker';
import { visitorOf } from '../core/visitor';
import type { Walk, Walkable } from '../core/walk';

/** Each failing part is checked again for each failing part around it. This bounds how often. */
const MAX_NESTED_FAILURES = 6;

export class GeneratedPartChecker implements PartChecker {
  #nestedFailures = 0;
  #nextFails = false;

  /** Generated code gets a `silent` walk of its own, if it needs one. */
  constructor(
    private readonly checks: Map<unknown, PartCheck>,
    private readonly silent: Walk | undefined,
  ) {}

  evaluate(node: Walkable, value: unknown, walk: Walk): unknown {
    if (!this.#nextFails) {
      const check = this.#checkFor(node, walk);
      if (!check) return visitorOf(node).evaluate(value, walk);
      if (check.matches(value, walk.depth, this.silent)) return value;
    }
    this.#nextFails = false;
    this.#nestedFailures++;
    const output =
      node instanceof BuiltInNode
        ? node.reject(value, walk)
        : visitorOf(node).evaluate(value, walk);
    this.#nestedFailures--;
    return output;
  }

  evaluateFailing(node: Walkable, part: unknown, key: unknown, walk: Walk): unknown {
    this.#nextFails = true;
    return walk.evaluate(node, part, key);
  }

  explainParts(node: Walkable, container: object, walk: Walk): unknown {
    const { depth, failures } = walk;
    if (!this.#checkFor(node, walk)?.explain?.(container, depth, this.silent, walk))
      return undefined;
    walk.depth = depth;
    return walk.failures > failures ? INVALID : container;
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
}
