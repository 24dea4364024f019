import type { Finding, Findings } from './findings';
import type { Mismatch, Problem } from './mismatch';
import type { ExtraKeyPolicy } from './protocol';
import type { Walk, Walkable } from './walk';

/** Changes to a walk's modes that last for one visit. */
export interface Modes {
  /** Whether the output is needed, or only a verdict. */
  readonly building?: boolean;
  /** An `Optional` is testing a blank string, so a `Maybe` must not read it as `null`. */
  readonly judgingBlank?: boolean;
  /** Gives each mismatch within the visit its message. */
  readonly message?: (mismatch: Mismatch) => string;
  /** @internal */
  readonly keepUnchanged?: boolean;
  /** @internal For `attempt`, in which an async rule is otherwise an error. */
  readonly assumeAsyncRules?: boolean;
  /** @internal `null` turns it off. */
  readonly strippedKeys?: KeyTracker | null;
  /** @deprecated Only `Both` has a use for it. */
  readonly preserving?: boolean;
  /** @deprecated Only `Both` has a use for it. */
  readonly merger?: Merger | null;
}

/** For a verdict on the value as it is, whatever output is being built around it. */
export const VERDICT_ONLY: Modes = {
  building: false,
  judgingBlank: false,
  keepUnchanged: false,
  strippedKeys: null,
};

/** For a node that works on its child's output. */
export const BUILDING: Modes = { building: true };

/**
 * What happens when a walk reaches an async rule. An async check has a queue. Otherwise:
 * - `'unsupported'`: the check is synchronous, and throws.
 * - `'assumed'`: the visit is only a trial, in which the rule counts as passed.
 * - `'forbidden'`: the verdict is needed at once, as under `Not`, so the template is at fault.
 */
export type AsyncRuleMode = AsyncRuleQueue | 'unsupported' | 'assumed' | 'forbidden';

export function isQueue(mode: AsyncRuleMode): mode is AsyncRuleQueue {
  return typeof mode !== 'string';
}

/** One call of an async rule, to be made after the walk. */
export interface AsyncCall {
  readonly rule: object;
  /** A copy of what the rule is given. */
  readonly argument: unknown;
  /** The first call brings the queue, so that only a bundle with `RefineAsync` has its code. */
  createQueue(findings: Findings): AsyncRuleQueue & { run(): Promise<Findings> };
  /** Gives the problems that the rule finds. It rejects only if the template is at fault. */
  run(): Promise<readonly Problem[]>;
}

export interface AsyncRuleQueue {
  /** `site` says where in the data the rule was reached. */
  add(call: AsyncCall, site: Finding): void;
}

/** Lets the parts of a `Both` strip only the keys that none of them declares. */
export interface KeyTracker extends Merger {
  /** Tells it from the trackers of other `Both`s. It is never 0. */
  readonly id: number;
  /** Runs a hash's `evaluate`, and takes account of what earlier parts have done to the value. */
  evaluateHash(
    node: Walkable,
    value: unknown,
    walk: Walk,
    evaluate: (input: unknown) => unknown,
  ): unknown;
  /** The value with the keys that earlier parts have stripped from it. */
  unstripped(value: object): object;
}

/** @deprecated A hash that declares its `fields` takes part in a `Both` without it. */
export interface Merger {
  begin(hash: object): {
    readonly source: object;
    fateOf(key: unknown, policy: ExtraKeyPolicy): ExtraKeyPolicy;
    end(names: readonly unknown[], output: object, changed: boolean): object;
  };
}
