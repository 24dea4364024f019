import { BestMatch } from './best-match';
import { isStackOverflow, TooDeep } from './errors';
import type { PartChecker } from './failing-parts';
import type { Finding, Findings, Limits } from './findings';
import { INVALID } from './invalid';
import type { Mismatch, MismatchCode, Params, Problem } from './mismatch';
import { QUESTION, type Modes, type VisitPurpose } from './modes';
import type { Merger } from './protocol';
import { ResultCache } from './result-cache';
import type { Structure } from './structure';
import { nodeError, rejectPromise } from './user-code';
import { visitorOf } from './visitor';

/** What a walk needs of a node. Every `SchemaNode` is one. */
export interface Walkable {
  evaluate(value: unknown, walk: Walk): unknown;
  mismatchCode(value: unknown): MismatchCode;
  mismatchParams?(code: MismatchCode, value: unknown): Params;
  '~structure'?(): Structure;
}

/** What the user's code threw, and the node that ran it. */
export interface Thrown {
  readonly node: Walkable;
  readonly cause: unknown;
}

/** Takes the rules that wait, in a check that can wait for them. */
export interface Waiter {
  add(walk: Walk, node: Walkable, rule: object, task: () => Promise<readonly Problem[]>): void;
}

/**
 * One check of one value. It owns the place, the depth and the modes, and collects the mismatches.
 * A node reads the modes, and leaves setting them to the methods that visit a child.
 */
export class Walk {
  /** Mismatches are wanted. When this is false, a container stops at its first failing child. */
  explaining: boolean;
  /** The output is wanted. When this is false, any result but `INVALID` will do for a match. */
  building = false;
  /** A container in which nothing changes is to be handed on as it is, not copied. */
  preserving = false;
  /** A blank string is on trial, and is not to be read as `null`. */
  judgingBlank = false;
  /** Set while several parts of a `Both` strip the same hashes. */
  merger: Merger | undefined = undefined;
  stance: VisitPurpose = 'live';

  /** The containers above the current value. */
  depth = 0;
  steps = 0;
  failures = 0;
  /** A node adds to these the values that it has cast and the keys that it has stripped. */
  casts = 0;
  strips = 0;
  /** The rules so far that wait. */
  waits = 0;
  /** The first throw behind the failure of a `choose`. */
  thrown: Thrown | undefined = undefined;

  waiter: Waiter | undefined = undefined;
  partChecker: PartChecker | undefined = undefined;
  #memo: ResultCache | undefined;

  constructor(
    readonly limits: Limits,
    readonly findings?: Findings,
  ) {
    this.explaining = findings !== undefined;
  }

  get memo(): ResultCache {
    return (this.#memo ??= new ResultCache());
  }

  /** A number for each combination of the modes that bear on an output. */
  get mode(): number {
    return +this.building + 2 * +this.preserving + 4 * +this.judgingBlank + (this.merger ? 8 : 0);
  }

  /** A container calls this with its own value before it looks inside. */
  enter(container: unknown, levelsBelow = 0): void {
    if (this.depth + levelsBelow >= this.limits.maxDepth) throw new TooDeep(container);
  }

  /** Evaluates the part of the current value that lies under `key`. */
  evaluate(node: Walkable, part: unknown, key: unknown): unknown {
    if (this.findings) this.findings.keyStack[this.depth] = key;
    if (this.depth++ >= this.limits.maxDepth) throw new TooDeep(part);
    const { partChecker } = this;
    this.steps++;
    const output = partChecker
      ? partChecker.evaluate(node, part, this)
      : visitorOf(node).evaluate(part, this);
    this.depth--;
    return output;
  }

  /** Checks the part of the current value that lies under `key`. */
  check(node: Walkable, part: unknown, key: unknown): boolean {
    const { building } = this;
    this.building = false;
    const output = this.evaluate(node, part, key);
    this.building = building;
    return output !== INVALID;
  }

  /** Evaluates a value in the current place. */
  delegate(node: Walkable, value: unknown): unknown {
    this.steps++;
    return visitorOf(node).evaluate(value, this);
  }

  /** Evaluates a value in the current place under other modes, and then restores them. */
  delegateUnder(modes: Modes, node: Walkable, value: unknown): unknown {
    const { building, preserving, judgingBlank, merger } = this;
    this.building = modes.building ?? building;
    this.preserving = modes.preserving ?? preserving;
    this.judgingBlank = modes.judgingBlank ?? judgingBlank;
    this.merger = modes.merger === null ? undefined : (modes.merger ?? merger);
    const output = visitorOf(node).evaluate(value, this);
    this.building = building;
    this.preserving = preserving;
    this.judgingBlank = judgingBlank;
    this.merger = merger;
    return output;
  }

  /** Evaluates a value in the current place, and has `word` give each mismatch within its message. */
  delegateWorded(word: (mismatch: Mismatch) => string, node: Walkable, value: unknown): unknown {
    const { findings } = this;
    if (!findings) return this.delegate(node, value);
    const outer = findings.reword;
    findings.reword = (mismatch) => ({ ...mismatch, message: word(mismatch) });
    const output = visitorOf(node).evaluate(value, this);
    findings.reword = outer;
    return output;
  }

  /** Evaluates a value in the current place, and reports nothing. */
  attempt(node: Walkable, value: unknown, modes?: Modes): unknown {
    const { thrown } = this;
    const output = this.#silently('asking', node, value, modes);
    this.thrown = thrown;
    return output;
  }

  /** Checks a value in the current place, and leaves no trace. */
  accepts(node: Walkable, value: unknown): boolean {
    return this.#withoutTrace('asking', node, value, QUESTION) !== INVALID;
  }

  /** Evaluates a value in the current place, takes rules that wait as met, and leaves no trace. */
  rehearse(node: Walkable, value: unknown, modes?: Modes): unknown {
    return this.#withoutTrace('trying', node, value, modes);
  }

  /** The output of the alternative that fits best, or `INVALID`. It reports nothing. */
  choose(nodes: readonly Walkable[], value: unknown, modes?: Modes): unknown {
    const { thrown, waits } = this;
    const choice = new BestMatch(this);
    for (const node of nodes) if (choice.offer(this.#silently('trying', node, value, modes))) break;
    if (choice.output === INVALID) return INVALID;
    this.thrown = thrown;
    const again = this.waits > waits && this.stance === 'live';
    return again ? this.delegateUnder(modes ?? {}, nodes[choice.index], value) : choice.finish();
  }

  #withoutTrace(stance: VisitPurpose, node: Walkable, value: unknown, modes?: Modes): unknown {
    const { casts, strips, thrown } = this;
    const output = this.#silently(stance, node, value, modes);
    this.casts = casts;
    this.strips = strips;
    this.thrown = thrown;
    return output;
  }

  #silently(wanted: VisitPurpose, node: Walkable, value: unknown, modes?: Modes): unknown {
    const { explaining, stance } = this;
    this.explaining = false;
    if (stance !== 'asking') this.stance = wanted;
    this.steps++;
    const output = modes
      ? this.delegateUnder(modes, node, value)
      : visitorOf(node).evaluate(value, this);
    this.explaining = explaining;
    this.stance = stance;
    return output;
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
      this.thrown ??= { node, cause };
      return this.fail(node, value, { cause, reason: cause });
    }
    return rejectPromise(node, result);
  }

  /** The result itself, unless it is a promise, which would otherwise pass as truthy. */
  settled(node: Walkable, result: unknown): unknown {
    return rejectPromise(node, result);
  }

  /** Ends the check because the template is at fault. */
  abort(node: Walkable, problem: string): never {
    throw nodeError(node, problem);
  }

  /**
   * Records a mismatch. `failures` is that count from an earlier moment at which mismatches were
   * wanted, and puts this one before all that have been found since.
   */
  report(node: Walkable, value: unknown, problem: Problem = {}, failures = this.failures): void {
    const findings = this.findings!;
    findings.add(this.findingHere(node, value, problem), failures);
    this.failures++;
    this.explaining = findings.open;
  }

  /** The facts of a mismatch in the current place. */
  findingHere(node: Walkable, value: unknown, problem: Problem): Finding {
    const { keyStack, reword } = this.findings!;
    const location = new Array(this.depth);
    for (let level = 0; level < this.depth; level++) location[level] = keyStack[level];
    if (problem.at) for (const key of problem.at) location.push(key);
    const code = problem.code ?? node.mismatchCode(value);
    return { node, value, location, code, problem, reword };
  }
}
