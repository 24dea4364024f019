import { INVALID } from './invalid';
import { buildsCachedOutputs } from './measure';
import { BuiltInNode } from './node';
import { isThenable, rejectPromise } from './user-code';
import type { Walk, Walkable } from './walk';

/** Evaluates a value at the current location. */
export type Visitor = Pick<Walkable, 'evaluate'>;

/**
 * What to call for a node's output. It does the same as `walk.delegate`, but saves a stack frame,
 * and deep data needs the stack.
 */
export function visitorOf(node: Walkable): Visitor {
  return node instanceof BuiltInNode ? node : new UserNodeVisitor(node);
}

/** Does for a user's node what a built-in one does for itself. */
class UserNodeVisitor implements Visitor {
  constructor(private readonly node: Walkable) {}

  evaluate(value: unknown, walk: Walk): unknown {
    const { node } = this;
    const { failures, building, strippedKeys } = walk;
    // It may read or change the outputs of its children, even if only a verdict is needed.
    walk.building = true;
    if (buildsCachedOutputs(node)) walk.memo.stopSharing();
    const output = strippedKeys
      ? strippedKeys.evaluateHash(node, value, walk, (input) => node.evaluate(input, walk))
      : node.evaluate(value, walk);
    walk.building = building;
    if (output === INVALID) return walk.failures > failures ? INVALID : walk.fail(node, value);
    return output === value || isThenable(value) ? output : rejectPromise(node, output);
  }
}
