import type { Messages, Mismatch, MismatchCode, Problem } from './mismatch';
import type { Walkable } from './walk';

/** What holds for a whole check, and comes from the outermost call. */
export interface Limits {
  readonly maxDepth: number;
  readonly maxMismatches: number;
  readonly showValues: boolean;
  readonly messages?: Messages | undefined;
}

export type Reword = (mismatch: Mismatch) => Mismatch;

/** The facts of one mismatch, before it is put into words. */
export interface Finding {
  readonly node: Walkable;
  readonly value: unknown;
  readonly location: unknown[];
  readonly code: MismatchCode;
  readonly problem: Problem;
  /** From the nearest `Describe` around it that has a message. */
  readonly reword: Reword | undefined;
}

/** What a walk that explains has found. */
export class Findings {
  readonly list: Finding[] = [];
  /** The keys that lead to the current value, followed by stale ones. */
  readonly keyStack: unknown[] = [];
  truncated = false;
  /** Gives the mismatches below a `Describe` their message. */
  reword: Reword | undefined = undefined;

  constructor(
    readonly limits: Limits,
    readonly firstOnly: boolean,
  ) {}

  /** Whether further findings are wanted. */
  get open(): boolean {
    return !this.truncated && !(this.firstOnly && this.list.length > 0);
  }

  /** Adds a finding at a position, and drops the last one where that makes too many. */
  add(finding: Finding, position: number): void {
    const { list } = this;
    if (position < list.length) list.splice(position, 0, finding);
    else list.push(finding);
    if (list.length > this.limits.maxMismatches) {
      list.pop();
      this.truncated = true;
    }
  }
}
