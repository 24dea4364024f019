import { TooDeep } from '../core/errors';
import type { Reword } from '../core/findings';
import { INVALID } from '../core/invalid';
import type { Problem as MainProblem } from '../core/mismatch';
import type { Node } from './node';
import type { Settings } from './options';

/** What a node says about a value that it rejects. A union's `reasons` come from its alternatives. */
export type Problem = Omit<MainProblem, 'reasons'> & { readonly reasons?: readonly Finding[] };

/** A mismatch before it has a message. */
export interface Finding {
  readonly node: Node;
  readonly value?: unknown;
  readonly location: readonly unknown[];
  readonly problem: Problem;
  /** Gives it a message of the user's: that of its rule, or of the nearest `Describe`. */
  readonly reword?: Reword;
}

/** One check of one value. A node that needs other modes for a child passes it a changed copy. */
export interface Walk {
  readonly options: Settings;
  /** The keys that lead to the current value. */
  readonly path: unknown[];
  readonly findings: Finding[];
  /** How many findings are wanted. Once they are there, a container stops at a failing child. */
  readonly maxFindings: number;
  /** How much the data has been changed so far. A union prefers the alternative that changes least. */
  readonly changes: { casts: number; strips: number };

  /** From the nearest `Describe` that has a message. */
  readonly reword?: Reword;
  /** An `Optional` is testing a blank string, so a `Maybe` or a `Fallback` must not replace it. */
  readonly judgingBlank?: boolean;
  /** A container in which nothing changes is returned, not copied. */
  readonly keepUnchanged?: boolean;
  /** The arrays that are taking a single value for a list of one, each with its depth. */
  readonly wrapping?: readonly (readonly [Node, number])[];
  /** Within a `Lazy`: gives the Map in which a node can keep its results for the current depth. */
  readonly cacheFor?: <Result>(node: Node, walk: Walk) => Map<unknown, Result>;
}

/** A walk with findings of its own. It starts at the root, or else where `from` is. */
export function startWalk(options: Settings, maxFindings = 0, from?: Walk): Walk {
  return {
    options,
    path: from?.path ?? [],
    findings: [],
    maxFindings,
    changes: { casts: 0, strips: 0 },
    keepUnchanged: from?.keepUnchanged,
    cacheFor: from?.cacheFor,
  };
}

/** A walk from the same place that reports nothing, and counts its changes by itself. */
export function trialOf(walk: Walk): Walk {
  return { ...walk, maxFindings: 0, changes: { casts: 0, strips: 0 } };
}

/** Whether a node matches a value. It leaves no trace in the walk. */
export function accepts(node: Node, value: unknown, walk: Walk): boolean {
  return node.run(value, trialOf(walk)) !== INVALID;
}

export function isExplaining(walk: Walk): boolean {
  return walk.findings.length < walk.maxFindings;
}

/** A container calls this before it looks inside its value. */
export function enter(container: unknown, walk: Walk): void {
  if (walk.path.length >= walk.options.maxDepth) throw new TooDeep(container);
}

/** Runs a node on the part of the current value that lies under `key`. */
export function visit(node: Node, part: unknown, key: unknown, walk: Walk): unknown {
  walk.path.push(key);
  const output = node.run(part, walk);
  walk.path.pop();
  return output;
}

export function findingOf(node: Node, value: unknown, problem: Problem, walk: Walk): Finding {
  const location = problem.at ? [...walk.path, ...problem.at] : [...walk.path];
  return { node, value, location, problem, reword: problem.reword ?? walk.reword };
}

/** Reports a mismatch if one is wanted, and returns `INVALID`. */
export function fail(node: Node, value: unknown, problem: Problem, walk: Walk): typeof INVALID {
  if (isExplaining(walk)) walk.findings.push(findingOf(node, value, problem, walk));
  return INVALID;
}

/** The problem of a value of the wrong type. */
export function wrongType(type: string): Problem {
  return { code: 'type', params: { type } };
}
