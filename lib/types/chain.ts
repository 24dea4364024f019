import type { Infer, InferInput } from './infer';

/** The types of `Both`: parts narrow the value until one converts it, and its output after that. */
export type Chained<
  Ts,
  Input = unknown,
  Output = unknown,
  Converted = false,
> = Ts extends readonly [infer First, ...infer Rest]
  ? Chained<
      Rest,
      Converted extends true ? Input : Narrow<Input, InferInput<First>>,
      Converts<First> extends true ? Infer<First> : Narrow<Output, Infer<First>>,
      Converted extends true ? true : Converts<First>
    >
  : { input: Input; output: Output };

type Converts<T> = [Infer<T>, InferInput<T>] extends [InferInput<T>, Infer<T>] ? false : true;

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
