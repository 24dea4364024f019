import { print } from '../print/print';
import { isFunction, isObject } from '../values/kinds';
import { InvalidSchemaError, isStackOverflow } from './errors';
import { INVALID } from './invalid';
import type { Walk, Walkable } from './walk';

/** What the user's code threw, and the node that ran it. */
export interface Thrown {
  readonly node: Walkable;
  readonly cause: unknown;
}

/** The error for a check that cannot go on because a node of the template is at fault. */
export function nodeError(node: object, problem: string): InvalidSchemaError {
  return new InvalidSchemaError(`${print(node)} ${problem}`);
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isFunction((value as PromiseLike<unknown> | undefined)?.then);
}

/** For a promise that nobody will await, whose unhandled rejection would end the process. */
export function ignoreRejection(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => {});
}

/** Returns the result, or throws if it is a promise, which would otherwise pass as truthy. */
export function rejectPromise(node: object, result: unknown): unknown {
  if (!(isObject(result) || isFunction(result)) || !isThenable(result)) return result;
  ignoreRejection(result);
  throw nodeError(
    node,
    'returned a promise, but checks are synchronous; await it beforehand, or use an async rule',
  );
}

/** Runs the user's code. A throw gives `INVALID`, and is reported to the walk if there is one. */
export function callUserCode(
  node: Walkable,
  action: (value: unknown) => unknown,
  value: unknown,
  walk?: Walk,
): unknown {
  let result;
  try {
    result = action(value);
  } catch (cause) {
    if (isStackOverflow(cause)) throw cause;
    if (!walk) return INVALID;
    walk.thrown ??= { node, cause };
    return walk.fail(node, value, { cause, reason: cause });
  }
  return rejectPromise(node, result);
}
