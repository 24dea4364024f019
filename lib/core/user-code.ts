import { print } from '../print/print';
import { isFunction, isObject } from '../values/kinds';
import { InvalidSchemaError, isStackOverflow } from './errors';
import { INVALID } from './invalid';

/** The error for a check that cannot go on because the template is at fault. */
export function nodeError(node: object, problem: string): InvalidSchemaError {
  return new InvalidSchemaError(`${print(node)} ${problem}`);
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isFunction((value as PromiseLike<unknown> | undefined)?.then);
}

/** Nobody else will wait for this promise, and an unhandled rejection would end the process. */
export function ignoreRejection(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => {});
}

/** The result itself, unless it is a promise, which would otherwise pass as truthy. */
export function rejectPromise(node: object, result: unknown): unknown {
  if (!(isObject(result) || isFunction(result)) || !isThenable(result)) return result;
  ignoreRejection(result);
  throw nodeError(
    node,
    'returned a promise, but checks are synchronous; await it beforehand, or use an async rule',
  );
}

/** Runs the user's code for generated code, which needs no explanation. A throw gives `INVALID`. */
export function callQuietly(
  node: object,
  action: (value: unknown) => unknown,
  value: unknown,
): unknown {
  let result;
  try {
    result = action(value);
  } catch (cause) {
    if (isStackOverflow(cause)) throw cause;
    return INVALID;
  }
  return rejectPromise(node, result);
}
