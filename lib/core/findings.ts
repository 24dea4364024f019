import type { Messages, Mismatch, MismatchCode, Problem } from './mismatch';
import type { Walkable } from './walk';

/** The options that hold for a whole check, and come from the outermost call. */
export interface Limits {
  readonly maxDepth: number;
  readonly maxMismatches: number;
  readonly showValues: boolean;
  readonly messages?: Messages | undefined;
}

export type Reword = (mismatch: Mismatch) => Mismatch;

export function rewordWith(message: (mismatch: Mismatch) => string): Reword {
  return (mismatch) => ({ ...mismatch, message: message(mismatch) });
}

/** The facts of one mismatch, before it has a message. */
export interface Finding {
  readonly node: Walkable;
  readonly value: unknown;
  readonly location: unknown[];
  readonly code: MismatchCode;
  readonly problem: Problem;
  /** Gives it a message of the user's: that of its rule, or of the nearest `Describe`. */
  readonly reword: Reword | undefined;
}

export type Rewrite = (finding: Finding) => Finding;

/** What an explaining walk has found. */
export abstract class Findings {
  readonly list: Finding[] = [];
  /** The keys that lead to the current value. Those beyond the walk's depth are left over. */
  readonly trail: unknown[] = [];
  truncated = false;
  /** @internal It only asks why one alternative of a union fails, so unions within give no reasons. */
  isProbe = false;
  /** From the nearest `Describe` that has a message. */
  reword: Reword | undefined = undefined;
  /** Changes each finding as it is added. A `Form` sets it, to name fields as they were submitted. */
  rewrite: Rewrite | undefined = undefined;

  constructor(
    readonly limits: Limits,
    readonly firstOnly: boolean,
  ) {}

  /** The findings with their messages. */
  abstract get mismatches(): Mismatch[];

  /** Whether further findings are needed. */
  get open(): boolean {
    return !this.truncated && !(this.firstOnly && this.list.length > 0);
  }

  /** A finding at the first `depth` keys of the trail. */
  create(node: Walkable, value: unknown, depth: number, problem: Problem): Finding {
    const location = new Array(depth);
    for (let level = 0; level < depth; level++) location[level] = this.trail[level];
    if (problem.at) for (const key of problem.at) location.push(key);
    const code = problem.code ?? node.mismatchCode(value);
    return { node, value, location, code, problem, reword: problem.reword ?? this.reword };
  }

  /** Inserts a finding at a position, and drops the last one if there are then too many. */
  add(found: Finding, position: number): void {
    const { list } = this;
    const finding = this.rewrite?.(found) ?? found;
    if (position < list.length) list.splice(position, 0, finding);
    else list.push(finding);
    if (list.length > this.limits.maxMismatches) {
      list.pop();
      this.truncated = true;
    }
  }
}
