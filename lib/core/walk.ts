import { print } from '../print/print';
import { isFunction } from '../values/kinds';
import { InvalidSchemaError, isStackOverflow, TooDeep } from './errors';
import { INVALID } from './invalid';
import { Memo } from './memo';
import { createMismatch, type Mismatch, type MismatchCode, type Problem } from './mismatch';

/** What a walk needs of a node. Every `SchemaNode` is one. */
export interface Walkable {
  evaluate(value: unknown, walk: Walk): unknown;
  mismatchCode(value: unknown): MismatchCode;
}

export interface Limits {
  readonly maxDepth: number;
  readonly maxMismatches: number;
  readonly showValues: boolean;
}

/** What a walk that explains has found. */
export interface Findings {
  readonly mismatches: Mismatch[];
  /** The keys that lead to the current value, followed by stale ones. */
  readonly trail: unknown[];
  readonly firstOnly: boolean;
  truncated: boolean;
  /** Gives the mismatches below a `Describe` their message. */
  reword?: (mismatch: Mismatch) => Mismatch;
}

/** One check of one value. It knows the place and the limits, and collects the mismatches. */
export class Walk {
  /** Mismatches are wanted. When this is false, a container stops at its first failing child. */
  explaining: boolean;
  /** The output is wanted. When this is false, any result but `INVALID` will do for a match. */
  building = false;
  /** The containers above the current value. */
  depth = 0;
  steps = 0;
  failures = 0;
  casts = 0;
  #memo?: Memo<Walk>;

  constructor(
    readonly limits: Limits,
    readonly findings?: Findings,
  ) {
    this.explaining = !!findings;
  }

  get memo(): Memo<Walk> {
    return (this.#memo ??= new Memo());
  }

  /** A container calls this with its own value before it looks inside. */
  enter(container: unknown, levelsBelow = 0): void {
    if (this.depth + levelsBelow >= this.limits.maxDepth) throw new TooDeep(container);
  }

  /** Evaluates the part of the current value that lies under `key`. */
  evaluate(node: Walkable, part: unknown, key: unknown): unknown {
    if (this.findings) this.findings.trail[this.depth] = key;
    if (this.depth++ >= this.limits.maxDepth) throw new TooDeep(part);
    this.steps++;
    const output = node.evaluate(part, this);
    this.depth--;
    return output;
  }

  /** Checks the part of the current value that lies under `key`. */
  check(node: Walkable, part: unknown, key: unknown): boolean {
    return this.evaluate(node, part, key) !== INVALID;
  }

  /** Evaluates a value in the current place, and reports nothing. */
  attempt(node: Walkable, value: unknown): unknown {
    const { explaining } = this;
    this.explaining = false;
    this.steps++;
    const output = node.evaluate(value, this);
    this.explaining = explaining;
    return output;
  }

  /** Checks a value in the current place, and reports nothing. */
  accepts(node: Walkable, value: unknown): boolean {
    return this.attempt(node, value) !== INVALID;
  }

  /** Reports a mismatch, where they are wanted. */
  fail(node: Walkable, value: unknown, problem?: Problem): typeof INVALID {
    if (this.explaining) this.report(node, value, problem);
    return INVALID;
  }

  /** Runs the user's code. What it throws becomes a mismatch, and the result is then `INVALID`. */
  call(node: Walkable, action: (value: unknown) => unknown, value: unknown): unknown {
    let result;
    try {
      result = action(value);
    } catch (cause) {
      if (isStackOverflow(cause)) throw cause;
      return this.fail(node, value, { cause, reason: cause });
    }
    return this.settled(node, result);
  }

  /** The result itself, unless it is a promise, which would otherwise pass as truthy. */
  settled(node: Walkable, result: unknown): unknown {
    const promise = result as Promise<unknown> | undefined;
    if (!isFunction(promise?.then)) return result;
    // Nobody else will wait for it, and an unhandled rejection would end the process.
    promise.then(undefined, () => {});
    return this.abort(node, 'returned a promise, but checks are synchronous; await it beforehand');
  }

  /** Ends the check because the template is at fault. */
  abort(node: Walkable, problem: string): never {
    throw new InvalidSchemaError(`${print(node)} ${problem}`);
  }

  /**
   * Records a mismatch. `failures` is that count from an earlier moment at which mismatches were
   * wanted, and puts this one before all that have been found since.
   */
  report(node: Walkable, value: unknown, problem: Problem = {}, failures = this.failures): void {
    const findings = this.findings!;
    const { mismatches } = findings;
    const location = new Array(this.depth);
    for (let level = 0; level < this.depth; level++) location[level] = findings.trail[level];
    if (problem.at) for (const key of problem.at) location.push(key);
    const code = problem.code ?? node.mismatchCode(value);
    let mismatch = createMismatch(node, value, location, code, problem, this.limits.showValues);
    mismatch = findings.reword?.(mismatch) ?? mismatch;
    if (failures < this.failures++) mismatches.splice(failures, 0, mismatch);
    else mismatches.push(mismatch);
    findings.truncated = mismatches.length > this.limits.maxMismatches && !!mismatches.pop();
    this.explaining = !findings.truncated && !findings.firstOnly;
  }
}
