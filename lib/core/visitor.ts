import { INVALID } from './invalid';
import { BuiltInNode } from './node';
import { isThenable, rejectPromise } from './user-code';
import type { Walk, Walkable } from './walk';

/** Evaluates a value in the current place. */
export type Visitor = Pick<Walkable, 'evaluate'>;

/**
 * What to call for a node's output. Calling it is what `walk.delegate` does, without that frame on
 * the stack, which deep data has to share.
 */
export function visitorOf(node: Walkable): Visitor {
  return node instanceof BuiltInNode ? node : new Watched(node);
}

/** A user's node gets its children's true outputs, and may leave the reporting to the walk. */
class Watched implements Visitor {
  constructor(private readonly node: Walkable) {}

  evaluate(value: unknown, walk: Walk): unknown {
    const { node } = this;
    const { failures, building } = walk;
    walk.building = true;
    const output = node.evaluate(value, walk);
    walk.building = building;
    if (output === INVALID) return walk.failures > failures ? INVALID : walk.fail(node, value);
    return output === value || isThenable(value) ? output : rejectPromise(node, output);
  }
}
