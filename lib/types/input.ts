import type { InferInput } from './infer';

/** The input type of a template under options, which can let in more than the template says. */
export type InputUnder<T, Options> = Widened<InferInput<T>, Options>;

type Widened<Input, Options> =
  IsOn<Options, 'cast'> extends true
    ? IsOn<Options, 'indifferentAccess'> extends true
      ? AnySpelling<Castable<Input>>
      : Castable<Input>
    : IsOn<Options, 'indifferentAccess'> extends true
      ? AnySpelling<Input>
      : Input;

/** An option that may be on counts as on. */
type IsOn<Options, Name> = Name extends keyof Options
  ? [Options[Name]] extends [false | undefined]
    ? false
    : true
  : false;

type Castable<T> = unknown extends T
  ? T
  : T extends number | boolean | bigint | Date
    ? T | string
    : T extends readonly unknown[]
      ? CastableList<T> | Castable<T[number]>
      : T extends Map<infer Key, infer Value>
        ? Map<Key, Castable<Value>>
        : T extends CallableFunction | Set<unknown> | RegExp | ArrayBufferView
          ? T
          : T extends object
            ? { [K in keyof T]: Castable<T[K]> }
            : T;

type CastableList<T extends readonly unknown[]> = T[number][] extends T
  ? Castable<T[number]>[]
  : { [K in keyof T]: Castable<T[K]> };

type AnySpelling<T> = T extends readonly unknown[]
  ? AnySpelling<T[number]>[]
  : T extends Date | CallableFunction
    ? T
    : T extends object
      ? object
      : T;
