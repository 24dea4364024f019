import type { Presence, SchemaNode } from '../core/node';
import type { ByInputKey, KeysReadIn } from './renamed';
import type { WaitsOf } from './waits';

/**
 * Any value is allowed as a template here; `compile` checks it at run time. The other members are
 * here to type the parameters of inline predicates.
 */
export type Template =
  | NonNullable<unknown>
  | null
  | undefined
  | ((value: unknown) => unknown)
  | readonly Template[]
  | { readonly [key: string]: Template };

/** The type of what `parse` gives for a template or schema. */
export type Infer<T> = Shape<T, 'output'>;

/** The type of the values that match a template or schema. */
export type InferInput<T> = Shape<T, 'input'>;

export type PresenceOf<T> = 0 extends 1 & T
  ? 'required'
  : T extends { readonly '~types': { presence: infer P extends Presence } }
    ? P
    : 'required';

// Read from a property, a node has no alias, so a hover shows its data types and not the template.
/** A helper's node that has the types of the template `T`. */
export type NodeOf<T, P extends Presence = PresenceOf<T>> = {
  node: SchemaNode<Infer<T>, InferInput<T>, P, WaitsOf<T>>;
}['node'];

/** A helper's node whose key must be there. */
export type RequiredNode<Output, Input = Output, Waits extends boolean = boolean> = SchemaNode<
  Output,
  Input,
  'required',
  Waits
>;

/** `any` would switch checking off for whoever uses the result. */
export type Known<T> = 0 extends 1 & T ? unknown : T;

/** `Type`, which a hover shows as it is once `T` is known, and not as an alias with `T` in it. */
export type Unaliased<T, Type> = [T] extends [unknown] ? Type : Type;

export type Side = 'input' | 'output';

export type Shape<T, S extends Side> = unknown extends T
  ? unknown
  : T extends string | number | boolean | bigint | symbol | null
    ? T
    : T extends { readonly '~types': { input: unknown; output: unknown } }
      ? T['~types'][S]
      : T extends { readonly '~standard': { readonly version: 1; readonly types?: infer Types } }
        ? Known<NonNullable<Types>[S & keyof NonNullable<Types>]>
        : T extends readonly unknown[]
          ? ListShape<T, S>
          : T extends CallableFunction | NewableFunction
            ? FunctionShape<T>
            : ObjectShape<T, S>;

/** Once TypeScript has widened an array, its length, and so its meaning, is unknown. */
type ListShape<T extends readonly unknown[], S extends Side> = T extends readonly []
  ? never[]
  : T extends readonly [infer Element]
    ? Shape<Element, S>[]
    : T extends readonly [unknown, unknown, ...unknown[]]
      ? Shape<T[number], S>
      : Shape<T[number], S> | Shape<T[number], S>[];

type FunctionShape<T> = T extends StringConstructor
  ? string
  : T extends NumberConstructor
    ? number
    : T extends BooleanConstructor
      ? boolean
      : T extends BigIntConstructor
        ? bigint
        : T extends SymbolConstructor
          ? symbol
          : T extends ObjectConstructor
            ? unknown
            : [Constructed<T>] extends [never]
              ? Guarded<T>
              : InstanceShape<T>;

export type InstanceShape<T> = T extends ArrayConstructor
  ? unknown[]
  : T extends MapConstructor
    ? Map<unknown, unknown>
    : T extends SetConstructor
      ? Set<unknown>
      : T extends PromiseConstructor
        ? Promise<unknown>
        : T extends WeakMapConstructor
          ? WeakMap<WeakKey, unknown>
          : T extends Uint8ArrayConstructor
            ? Uint8Array
            : [Constructed<T>] extends [never]
              ? unknown
              : Known<Constructed<T>>;

/** `never` for what is no class. Beside a public constructor, a private one can be read too. */
type Constructed<T> = (new () => never) & T extends abstract new (...args: never) => infer Instance
  ? Instance
  : never;

type Guarded<T> = T extends (value: unknown) => value is infer Type
  ? Type extends unknown[]
    ? Known<Type[number]>[]
    : Type
  : unknown;

type ObjectShape<T, S extends Side> = T extends RegExp
  ? string
  : T extends Date
    ? Date
    : T extends ReadonlyMap<infer Key, infer Value>
      ? Map<Key, Shape<Value, S>>
      : T extends ReadonlySet<infer Member>
        ? Member
        : T extends { asymmetricMatch(other: never): boolean }
          ? unknown
          : T extends undefined
            ? never
            : HashShape<T, S>;

type Absent<S extends Side> = S extends 'input' ? 'optional' | 'defaulted' : 'optional';

type OptionalKeys<T, S extends Side> = {
  [K in keyof T]-?: PresenceOf<T[K]> & Absent<S> extends never
    ? never
    : // `Schema<X>` does not say its presence, but an absent key needs `undefined` to be in X.
      undefined extends Shape<T[K], S>
      ? K
      : Presence extends PresenceOf<T[K]>
        ? never
        : // What accepts `undefined` and never gives it has filled the key in.
          undefined extends InferInput<T[K]>
          ? never
          : K;
}[keyof T];

/** The output of `HashPermitting`, where only the keys that are filled in are sure to be there. */
export type PermittedShape<T, Output = HashShape<T, 'output'>> = [FilledKeys<T>] extends [never]
  ? Partial<Output>
  : // The bound lets generic code take it for a `Partial`.
    Flat<Partial<Output> & Pick<Output, FilledKeys<T> & keyof Output>> extends infer Filled extends
        Partial<Output>
    ? Filled
    : never;

type FilledKeys<T> = Exclude<
  { [K in keyof T]-?: [PresenceOf<T[K]>] extends [Absent<'input'>] ? K : never }[keyof T],
  OptionalKeys<T, 'output'>
>;

export type HashShape<T, S extends Side> = [S extends 'input' ? KeysReadIn<T> : never] extends [
  never,
]
  ? FieldsShape<T, S>
  : string extends KeysReadIn<T>
    ? Flat<FieldsShape<ByInputKey<T>, S> & { [key: string]: unknown }>
    : FieldsShape<ByInputKey<T>, S>;

/** A hash template's keys as they stand, each with the type of its template. */
export type FieldsShape<T, S extends Side> = [OptionalKeys<T, S>] extends [never]
  ? { -readonly [K in keyof T]: Shape<T[K], S> }
  : SomeOptional<T, S, OptionalKeys<T, S>>;

type SomeOptional<T, S extends Side, Optional extends keyof T> = Flat<
  { -readonly [K in keyof T as K extends Optional ? never : K]: Shape<T[K], S> } & {
    -readonly [K in Optional]?: Shape<T[K], S>;
  }
>;

export type Flat<T> = { [K in keyof T]: T[K] } & NonNullable<unknown>;
