import type { CastKeys, CastResult, Casts, CastsText } from './casts';
import type { ElementOf, ValueAt } from './data';
import type { Does } from './waits';

/**
 * The output of the second branch of `When`. `unknown` would absorb the type of the first, which
 * `Both` needs. So it is spelt as a union that means the same, unless the first can only give text.
 */
export type OtherwiseOutput<Output, ThenOutput> = unknown extends Output
  ? [ThenOutput] extends [string]
    ? Output
    : BranchesIn<Output> | NonNullable<unknown> | null | undefined
  : Output;

/** The branches beside "anything" in the output of a `When`. */
export type BranchesIn<Output> = Output extends unknown
  ? [keyof Output] extends [never]
    ? never
    : Output
  : never;

/** The branches of two outputs that may both be anything. */
export type JoinedBranches<A, B> = [BranchesIn<A> | BranchesIn<B>] extends [never]
  ? unknown
  : BranchesIn<A> | BranchesIn<B> | NonNullable<unknown> | null | undefined;

/** Where one branch gives text and the other may cast it, their union hides that, so it is marked. */
export type BranchMark<Then, Otherwise> = [true] extends [
  TextOrCast<Then, Otherwise> | TextOrCast<Otherwise, Then>,
]
  ? Does<'transform'>
  : unknown;

type TextOrCast<A, B> = [string] extends [Extract<A, string>]
  ? CastsText<string, Exclude<B, readonly unknown[]>>
  : never;

/** A `Value` that one of some `Branches` may have cast, or transformed under the `Changed` keys. */
export type AfterBranch<Value, Branches, Changed = never, Depth extends unknown[] = []> = [
  Casts<Value, Branches, Depth> | Changed,
] extends [never]
  ? Value
  : EachAfterBranch<Value, Branches, Changed, [...Depth, 0]>;

type EachAfterBranch<
  Value,
  Branches,
  Changed,
  Depth extends unknown[],
  Each = Value,
> = Each extends string
  ? Each | CastResult<Value, Branches>
  : Each extends readonly unknown[]
    ? { [K in keyof Each]: AfterBranch<Each[K], ElementOf<Branches>, never, Depth> }
    : Each extends Record<string, unknown>
      ? { [K in keyof Each]: Each[K] | KeyAfterBranch<Value, Branches, Changed, Depth, K, Each[K]> }
      : Each;

type KeyAfterBranch<
  Value,
  Branch,
  Changed,
  Depth extends unknown[],
  K,
  Before,
> = Branch extends unknown
  ? K extends Changed
    ? ValueAt<Branch, K>
    : K extends CastKeys<Value, Branch>
      ? AfterBranch<Before, ValueAt<Branch, K>, never, Depth>
      : never
  : never;
