import { isStackOverflow, isTooDeep } from '../core/errors';
import { INVALID } from '../core/invalid';
import type { Node } from './node';
import type { Settings } from './options';
import { findingOf, startWalk, type Finding } from './walk';

export interface Outcome {
  /** The output, or `INVALID`. */
  readonly output: unknown;
  /** What is wrong, up to `maxMismatches`. */
  readonly findings: readonly Finding[];
  /** Whether there is more. */
  readonly truncated?: boolean;
}

/** Runs a compiled template on a value. Unless `explaining`, it stops at the first fault. */
export function check(root: Node, value: unknown, options: Settings, explaining = true): Outcome {
  const { maxDepth, maxMismatches } = options;
  const walk = startWalk(options, explaining ? maxMismatches + 1 : 0);
  try {
    const output = root.run(value, walk);
    const { findings } = walk;
    const truncated = findings.length > maxMismatches;
    if (truncated) findings.length = maxMismatches;
    return { output, findings, truncated };
  } catch (error) {
    const isAtLimit = isTooDeep(error);
    if (!isAtLimit && !isStackOverflow(error)) throw error;
    if (!isAtLimit) walk.path.length = 0;
    const problem = {
      code: 'too_deep',
      params: { maxDepth: isAtLimit ? maxDepth : null },
      claim: 'to nest less deeply; the data is too deep, or cyclic',
    };
    const finding = findingOf(root, isAtLimit ? error.value : value, problem, walk);
    return { output: INVALID, findings: [finding] };
  }
}
