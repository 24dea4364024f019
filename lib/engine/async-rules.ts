// An async check is the synchronous walk, which queues the async rules that it reaches, and then
// one step in which they all run.

import type { Findings } from '../core/findings';
import { INVALID } from '../core/invalid';
import { measureOf } from '../core/measure';
import type { AsyncCall } from '../core/modes';
import { nodeError } from '../core/user-code';
import { Walk, type Walkable } from '../core/walk';
import { isObject } from '../values/kinds';
import { WordedFindings } from '../wording/wording';
import type { Checker } from './checker';
import { findingsOfTooDeep } from './too-deep';

const NEEDS_ASYNC: unique symbol = Symbol.for('hashema.must-wait');

export const ASYNC_NOT_ALLOWED =
  'cannot be waited for under Not, Fallback, ExactlyOne, contains, keys or a condition, which need its answer at once; put it around them';

/** Queues a call of an async rule for the current location, which counts as matching until it runs. */
export function queueAsyncRule(walk: Walk, node: Walkable, makeCall: () => AsyncCall): void {
  const { asyncRules } = walk;
  if (asyncRules === 'forbidden') walk.abort(node, ASYNC_NOT_ALLOWED);
  if (asyncRules === 'unsupported') {
    const error = nodeError(node, 'has to be waited for; use parseAsync or safeParseAsync');
    throw Object.defineProperty(error, NEEDS_ASYNC, { value: true });
  }
  walk.asyncCalls++;
  if (asyncRules === 'assumed') return;
  asyncRules.add(makeCall(), walk.findings!.create(node, undefined, walk.depth, {}));
}

/** An output, or else what is wrong. */
export interface Outcome {
  readonly output: unknown;
  readonly findings: Findings | undefined;
}

/** Checks a value. It returns a promise only if the check reaches an async rule. */
export function outcomeOf(checker: Checker, value: unknown): Outcome | Promise<Outcome> {
  if (measureOf(checker.root).waits) return checkAsync(checker, value);
  try {
    const output = checker.convert(value);
    return { output, findings: output === INVALID ? checker.explain(value) : undefined };
  } catch (error) {
    // An async rule behind a `Lazy` is unknown until it is reached.
    if (isObject(error) && NEEDS_ASYNC in error) return checkAsync(checker, value);
    throw error;
  }
}

function checkAsync({ root, options }: Checker, value: unknown): Outcome | Promise<Outcome> {
  const findings = new WordedFindings(options, false);
  const walk = new Walk(options, findings);
  let queue: ReturnType<AsyncCall['createQueue']> | undefined;
  walk.asyncRules = { add: (call, site) => (queue ??= call.createQueue(findings)).add(call, site) };
  walk.building = true;
  let output;
  try {
    output = walk.delegate(root, value);
  } catch (error) {
    return { output: INVALID, findings: findingsOfTooDeep(error, root, value, walk) };
  }
  if (output === INVALID && !walk.failures) walk.fail(root, value);
  const outcome = (all: Findings): Outcome => ({
    output,
    findings: all.list.length ? all : undefined,
  });
  return queue ? queue.run().then(outcome) : outcome(findings);
}
