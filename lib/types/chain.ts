import type { AfterBranch, BranchesIn, JoinedBranches } from './branches';
import type { CastKeys, CastResult, Casts } from './casts';
import type { HashesIn, MaxDepth, ValueAt } from './data';
import type { Flat, Infer, InferInput, Side } from './infer';
import type { Castable } from './input';
import type { EffectsOf } from './waits';

/** The types of `Both`: parts narrow the value until one converts it, and its output after that. */
export type Chained<Ts> = { input: ChainEnd<Ts, 'input'>; output: ChainEnd<Ts, 'output'> };

/** The `infer` makes TypeScript show this alias, and not all the steps, while a part is generic. */
export type ChainEnd<Ts, S extends Side> = Steps<Ts>[S] extends infer End ? End : never;

/** `Changed` has the keys that the parts so far may have changed, or `Whole`. */
type Steps<Ts, Input = unknown, Output = unknown, Changed = never> = Ts extends readonly [
  infer First,
  ...infer Rest,
]
  ? Steps<
      Rest,
      NextInput<Input, Without<InferInput<First>, Changed>>,
      NextOutput<Output, Infer<First>, ChangedBy<First>>,
      Changed | ChangedBy<First>
    >
  : { input: Input; output: Output };

/** A part that casts lets in the text that came before it. */
type NextInput<Value, Part> = Narrow<
  Value,
  true extends Casts<Value, Part> ? Castable<Part> : Part
>;

/** A part whose output may be anything may be a `When`, which tells what its branches give. */
type NextOutput<Value, Part, Changed, Depth extends unknown[] = []> = unknown extends Part
  ? unknown extends Value
    ? JoinedBranches<Value, Part>
    : string extends Changed
      ? Part
      : AfterBranch<Value, BranchesIn<Part>, Changed>
  : NarrowOrCast<Without<Value, Changed>, Part, Depth>;

/** Where a part casts, the value is what it makes of the text. `Depth` counts the levels above. */
type NarrowOrCast<Value, Part, Depth extends unknown[]> = Depth['length'] extends MaxDepth
  ? Part
  : true extends Casts<Value, Part>
    ? AfterCast<Value, Part, [...Depth, 0]>
    : Narrow<Value, Part>;

type AfterCast<Value, Part, Depth extends unknown[], Each = Value> = Each extends string
  ? Overlap<Each, Part> | CastResult<Value, Part>
  : Each extends readonly unknown[]
    ? ListAfterCast<Each, Part, Depth>
    : Each extends Record<string, unknown>
      ? HashAfterCast<Each, HashesIn<Part>, Depth, Value>
      : Overlap<Each, Part>;

type ListAfterCast<List, Part, Depth extends unknown[]> = Part extends readonly unknown[]
  ? Part[number][] extends Part
    ? { [K in keyof List]: NextOutput<List[K], Part[number], never, Depth> }
    : Part
  : never;

type HashAfterCast<Hash, Part, Depth extends unknown[], Value> = Part extends unknown
  ? Narrow<
      {
        [K in keyof Hash]: K extends CastKeys<Value, Part>
          ? NextOutput<Hash[K], ValueAt<Part, K>, never, Depth>
          : Hash[K];
      },
      Part
    >
  : never;

type Whole = PropertyKey;

type ChangedBy<T> = [Infer<T>, InferInput<T>] extends [InferInput<T>, Infer<T>]
  ? 'transform' extends EffectsOf<T>
    ? Whole
    : 'transformKeys' extends EffectsOf<T>
      ? KeysOf<Infer<T>>
      : never
  : Whole;

/** The keys of a hash that its type says something about. A list has them all. */
type KeysOf<T> = T extends readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
  ? Whole
  : T extends object
    ? keyof { [K in keyof T as string extends K ? (unknown extends T[K] ? never : K) : K]: 0 }
    : never;

/** What is still known of a value once some of its keys have changed. */
type Without<T, Changed> = [Changed] extends [never]
  ? T
  : string extends Changed
    ? unknown
    : T extends object
      ? [keyof T & Changed] extends [never]
        ? T
        : Flat<{ [K in keyof T as Exclude<K, Changed>]: T[K] }>
      : T;

type Narrow<A, B> = unknown extends B
  ? A
  : [A] extends [B]
    ? A
    : [B] extends [A]
      ? B
      : Overlap<A, B>;

type Overlap<A, B> = A extends B
  ? A
  : B extends A
    ? B
    : A extends object
      ? B extends object
        ? A & B
        : never
      : B extends object
        ? never
        : A & B;
