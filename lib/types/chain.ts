import type { Flat, Infer, InferInput, Side } from './infer';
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
      Narrow<Input, Without<InferInput<First>, Changed>>,
      Narrow<Without<Output, ChangedBy<First>>, Infer<First>>,
      Changed | ChangedBy<First>
    >
  : { input: Input; output: Output };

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
