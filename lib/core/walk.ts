import { BestMatch } from './best-match';
import { TooDeep } from './errors';
import { rewordWith, type Findings, type Limits } from './findings';
import { INVALID } from './invalid';
import { buildsCachedOutputs } from './measure';
import type { Mismatch, MismatchCode, Params, Problem } from './mismatch';
import {
  isQueue,
  VERDICT_ONLY,
  type AsyncRuleMode,
  type KeyTracker,
  type Merger,
  type Modes,
} from './modes';
import type { PartChecker } from './part-checker';
import { ResultCache } from './result-cache';
import type { Structure } from './structure';
import { callUserCode, nodeError, rejectPromise, type Thrown } from './user-code';
import { visitorOf } from './visitor';

/** What a walk needs of a node. Every `SchemaNode` is one. */
export interface Walkable {
  evaluate(value: unknown, walk: Walk): unknown;
  mismatchCode(value: unknown): MismatchCode;
  mismatchParams?(code: MismatchCode, value: unknown): Params;
  '~structure'?(): Structure;
}

const NO_PROBLEM: Problem = {};

/**
 * One check of one value. It tracks the location and the depth, and collects the mismatches. Nodes
 * read its modes, but never set them: the methods that visit a child set and restore them.
 *
 * | Visit                  | Reports mismatches | Counts casts and strips | An async rule   |
 * | ---------------------- | ------------------ | ----------------------- | --------------- |
 * | `evaluate`, `delegate` | yes                | yes                     | is queued       |
 * | `choose`               | no                 | the winner's            | the winner's is |
 * | `attempt`              | no                 | yes                     | is an error     |
 * | `accepts`              | no                 | no                      | is an error     |
 * | `rehearse`             | no                 | no                      | passes          |
 */
export class Walk {
  /** Mismatches are needed. When this is false, a container stops at its first failing child. */
  explaining: boolean;
  /** The output is needed. When this is false, any result but `INVALID` means a match. */
  building = false;
  /** An `Optional` is testing a blank string, so a `Maybe` must not read it as `null`. */
  judgingBlank = false;
  /** @internal Within a `Both`: a container in which nothing changes is returned, not copied. */
  keepUnchanged = false;
  /** @internal Within a `Both` whose parts strip keys. */
  strippedKeys: KeyTracker | undefined = undefined;
  /** @internal */
  asyncRules: AsyncRuleMode = 'unsupported';

  /** The number of containers above the current value. */
  depth = 0;
  /** The visits so far, which decide when generating code pays. */
  steps = 0;
  /** The mismatches reported so far. */
  failures = 0;
  /** A node adds to these the values that it casts and the keys that it strips. */
  casts = 0;
  strips = 0;
  /** @internal The async rules reached so far. */
  asyncCalls = 0;
  /** @internal The first error from the user's code, which a failing union gives as its cause. */
  thrown: Thrown | undefined = undefined;

  /** @internal Generated code that spares an explaining walk the parts that match. */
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

  /** @internal A walk from the same location, with the same modes and cache, that has its own findings. */
  fork(findings: Findings): Walk {
    const { depth, judgingBlank, building, keepUnchanged, strippedKeys, asyncRules } = this;
    const fork = new Walk(this.limits, findings);
    fork.#memo = this.memo;
    for (let level = 0; level < depth; level++) findings.trail[level] = this.findings!.trail[level];
    Object.assign(fork, { depth, judgingBlank, building, keepUnchanged, strippedKeys });
    fork.asyncRules = isQueue(asyncRules) ? 'assumed' : asyncRules;
    return fork;
  }

  /** A container calls this with its own value before it looks inside. */
  enter(container: unknown, levelsBelow = 0): void {
    if (this.depth + levelsBelow >= this.limits.maxDepth) throw new TooDeep(container);
  }

  /** Evaluates the part of the current value that lies under `key`. */
  evaluate(node: Walkable, part: unknown, key: unknown): unknown {
    if (this.findings) this.findings.trail[this.depth] = key;
    if (this.depth++ >= this.limits.maxDepth) throw new TooDeep(part);
    const { partChecker } = this;
    this.steps++;
    const output = partChecker
      ? partChecker.evaluate(node, part, this)
      : visitorOf(node).evaluate(part, this);
    this.depth--;
    return output;
  }

  /** Evaluates a value at the current location, under other modes if they are given. */
  delegate(node: Walkable, value: unknown, modes?: Modes): unknown {
    this.steps++;
    if (!modes) return visitorOf(node).evaluate(value, this);
    const { building, judgingBlank, keepUnchanged, strippedKeys, findings } = this;
    const { message, strippedKeys: tracker = modes.merger as KeyTracker } = modes;
    const reword = findings?.reword;
    if (modes.building && buildsCachedOutputs(node)) this.memo.stopSharing();
    if (findings && message) findings.reword = rewordWith(message);
    this.building = modes.building ?? building;
    this.judgingBlank = modes.judgingBlank ?? judgingBlank;
    this.keepUnchanged = modes.keepUnchanged ?? modes.preserving ?? keepUnchanged;
    this.strippedKeys = tracker === null ? undefined : (tracker ?? strippedKeys);
    const output = visitorOf(node).evaluate(value, this);
    this.building = building;
    this.judgingBlank = judgingBlank;
    this.keepUnchanged = keepUnchanged;
    this.strippedKeys = strippedKeys;
    if (findings) findings.reword = reword;
    return output;
  }

  /** Like `delegate`, but reports nothing. Its casts and stripped keys count. */
  attempt(node: Walkable, value: unknown, modes?: Modes): unknown {
    const { thrown } = this;
    const mode = modes?.assumeAsyncRules ? 'assumed' : 'forbidden';
    const output = this.#silently(mode, node, value, modes);
    this.thrown = thrown;
    return output;
  }

  /** Whether a value matches. It reports nothing, and counts nothing. */
  accepts(node: Walkable, value: unknown): boolean {
    return this.#withoutTrace('forbidden', node, value, VERDICT_ONLY) !== INVALID;
  }

  /** A trial run for the output, in which async rules pass. It reports nothing, and counts nothing. */
  rehearse(node: Walkable, value: unknown, modes?: Modes): unknown {
    return this.#withoutTrace('assumed', node, value, modes);
  }

  /** The output of the alternative that fits best, or `INVALID`. Given one, it tries that in silence. */
  choose(nodes: readonly Walkable[], value: unknown, modes?: Modes): unknown {
    const { thrown, asyncCalls } = this;
    const cache = nodes.length > 1 ? this.#memo : undefined;
    const best = cache?.bestMatch(nodes, value, this.depth, this) ?? new BestMatch(this);
    for (const node of nodes) {
      if (best.offer(best.skipsNext ? INVALID : this.#silently('assumed', node, value, modes)))
        break;
    }
    const output = best.finish();
    if (output === INVALID) return INVALID;
    this.thrown = thrown;
    if (this.asyncCalls === asyncCalls || !isQueue(this.asyncRules)) return output;
    // The trials have only assumed that the async rules pass. This visit queues the winner's.
    best.resetCounts();
    return this.delegate(nodes[best.index], value, modes);
  }

  #withoutTrace(mode: AsyncRuleMode, node: Walkable, value: unknown, modes?: Modes): unknown {
    const { casts, strips, thrown } = this;
    const output = this.#silently(mode, node, value, modes);
    this.casts = casts;
    this.strips = strips;
    this.thrown = thrown;
    return output;
  }

  #silently(mode: AsyncRuleMode, node: Walkable, value: unknown, modes?: Modes): unknown {
    const { explaining, asyncRules } = this;
    this.explaining = false;
    // A trial does not make an async rule legal where it was not.
    if (mode === 'forbidden' || isQueue(asyncRules)) this.asyncRules = mode;
    this.steps++;
    const output = modes
      ? this.delegate(node, value, modes)
      : visitorOf(node).evaluate(value, this);
    this.explaining = explaining;
    this.asyncRules = asyncRules;
    return output;
  }

  /** Reports a mismatch if the walk is explaining, and returns `INVALID`. */
  fail(node: Walkable, value: unknown, problem?: Problem): typeof INVALID {
    if (this.explaining) this.report(node, value, problem);
    return INVALID;
  }

  /**
   * Records a mismatch. Pass the value that `failures` had earlier to put it before all that have
   * been found since.
   */
  report(node: Walkable, value: unknown, problem = NO_PROBLEM, position = this.failures): void {
    const findings = this.findings!;
    findings.add(findings.create(node, value, this.depth, problem), position);
    this.failures++;
    this.explaining = findings.open;
  }

  /** Runs the user's code. What it throws becomes a mismatch, and the result is then `INVALID`. */
  call(node: Walkable, action: (value: unknown) => unknown, value: unknown): unknown {
    return callUserCode(node, action, value, this);
  }

  /** Returns the result, or throws if it is a promise, which would otherwise pass as truthy. */
  settled(node: Walkable, result: unknown): unknown {
    return rejectPromise(node, result);
  }

  /** Ends the check with an `InvalidSchemaError`. */
  abort(node: Walkable, problem: string): never {
    throw nodeError(node, problem);
  }

  /** @deprecated Compare the result of `evaluate` with `INVALID`. */
  check(node: Walkable, part: unknown, key: unknown): boolean {
    return this.evaluate(node, part, key) !== INVALID;
  }

  /** @deprecated Pass the modes to `delegate`. */
  delegateUnder(modes: Modes, node: Walkable, value: unknown): unknown {
    return this.delegate(node, value, modes);
  }

  /** @deprecated Pass `{ message }` to `delegate`. */
  delegateWorded(message: (mismatch: Mismatch) => string, node: Walkable, value: unknown): unknown {
    return this.delegate(node, value, { message });
  }

  /** @deprecated Return the value itself wherever nothing in it has changed. */
  get preserving(): boolean {
    return this.keepUnchanged;
  }

  /** @deprecated A hash that declares its `fields` takes part in a `Both` without it. */
  get merger(): Merger | undefined {
    return this.strippedKeys;
  }
}
