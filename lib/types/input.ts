import type { InferInput } from './infer';

/** The input type of a template under options, which can let in more than the template says. */
export type InputUnder<T, Options> =
  IsOn<Options, 'cast'> extends true
    ? IsOn<Options, 'indifferentAccess'> extends true
      ? AnySpelling<Castable<InferInput<T>>>
      : Castable<InferInput<T>>
    : IsOn<Options, 'indifferentAccess'> extends true
      ? AnySpelling<InferInput<T>>
      : InferInput<T>;

/** An option that may be on counts as on. */
export type IsOn<Options, Name> = Name extends keyof Options
  ? [Options[Name]] extends [false | undefined]
    ? false
    : true
  : false;

/**
 * What `cast` accepts for a `T`. A list may be given as its one element, and a blank means none.
 * `Lists` has the enclosing lists, so that a recursive one is expanded only once.
 */
export type Castable<T, Lists = never> = unknown extends T
  ? T
  : T extends number | boolean | bigint | Date
    ? T | string
    : T extends null | undefined
      ? T | ''
      : T extends readonly unknown[]
        ? [T] extends [Lists]
          ? CastableArray<T[number]>
          : CastableList<T, Lists | T> | Castable<T[number], Lists | T>
        : T extends Map<infer Key, infer Value>
          ? CastableMap<Key, Value>
          : T extends Set<infer Member>
            ? CastableSet<Member>
            : T extends CallableFunction | RegExp | ArrayBufferView
              ? T
              : T extends object
                ? CastableHash<T>
                : T;

type CastableList<T extends readonly unknown[], Lists> = T[number][] extends T
  ? CastableArray<T[number]>
  : { [K in keyof T]: Castable<T[K], Lists> };

// Each container has a name, without which a declaration file could not express a recursive one.
export type CastableArray<Element> = Castable<Element>[];
export type CastableHash<T> = { [K in keyof T]: Castable<T[K]> };
export type CastableMap<Key, Value> = Map<Key, Castable<Value>>;
export type CastableSet<Member> = Set<Castable<Member>>;

/** What is known of a `T` whose keys may have any spelling. */
export type AnySpelling<T> = T extends readonly unknown[]
  ? AnySpellingArray<T[number]>
  : T extends Date | CallableFunction
    ? T
    : T extends object
      ? object
      : T;

export type AnySpellingArray<Element> = AnySpelling<Element>[];
