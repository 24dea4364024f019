import type { SchemaNode } from '../core/node';
import type { Flat } from '../types/infer';
import type { ReadsKey } from '../types/renamed';

interface Typed {
  readonly '~types': { input: unknown; output: unknown; waits: boolean };
}

/** The type of `shapeOf(T)`. Of a helper or a compiled schema, only the types of its data tell. */
export type ShapeOf<T> = T extends Typed
  ? KeysOf<Declared<T['~types']['output']>, Declared<T['~types']['input']>, T['~types']['waits']>
  : { -readonly [K in keyof T]: T[K] };

/** Without the index signature of an open hash. */
export type Declared<Data> = string extends keyof Data
  ? { [K in keyof Data as string extends K ? never : K]: Data[K] }
  : Data;

export type KeysOf<Output, Input, Waits extends boolean> = {
  -readonly [K in keyof Output]-?: K extends keyof Input
    ? SchemaNode<Output[K], Input[K], PresenceIn<Output, K, Input, K>, Waits>
    : RenamedKey<Output, K, Input, Exclude<keyof Input, keyof Output>, Waits>;
};

/** A key that the input has under one of the names `Read`. Among several, no type says which. */
export type RenamedKey<
  Output,
  K extends keyof Output,
  Input,
  Read extends keyof Input,
  Waits extends boolean,
> = [Read] extends [never]
  ? SchemaNode<Output[K], unknown, PresenceIn<Output, K, Input, K>, Waits>
  : IsOne<Read> extends true
    ? SchemaNode<Output[K], Input[Read], PresenceIn<Output, K, Input, Read> & ReadsKey<Read>, Waits>
    : SchemaNode<Output[K], unknown, PresenceIn<Output, K, Input, K> & ReadsKey<string>, Waits>;

/** Each hash of a union, without some keys. */
export type EachWithout<Data, Keys> = Data extends unknown
  ? Flat<Omit<Declared<Data>, Keys & PropertyKey>>
  : never;

export type IsOne<Member, Whole = Member> = Member extends unknown
  ? [Whole] extends [Member]
    ? true
    : false
  : never;

type PresenceIn<Output, K, Input, Read> =
  MayLack<Output, K> extends true
    ? 'optional'
    : MayLack<Input, Read> extends true
      ? 'defaulted'
      : 'required';

type MayLack<Data, K> = K extends keyof Data
  ? Record<never, never> extends Pick<Data, K>
    ? true
    : false
  : false;

/** The shape of `HashOf(T, Options)`, with the keys of its bases. */
export type Extended<T, Options> = Options extends {
  readonly extends: infer Bases extends readonly unknown[];
}
  ? Joined<Bases, T>
  : T;

export type Joined<Bases, Later> = Bases extends readonly [...infer Earlier, infer Last]
  ? Joined<Earlier, Flat<Omit<ShapeOf<Last>, keyof Later> & Later>>
  : Later;

/**
 * The data of `Patch(T)`, given that of `T`. The template, as far as it is a literal, tells
 * alternatives from `Maybe`.
 */
export type Patched<Data, T, Deep> = unknown extends Data
  ? Data
  : Data extends object
    ? string extends keyof Data
      ? PatchedOpen<Data, Declared<Data>, Deep>
      : [T] extends [Typed]
        ? PatchedKeys<Data, unknown, Deep>
        : unknown extends T
          ? PatchedKeys<Data, unknown, Deep>
          : { [K in keyof Data]?: PatchedKey<Data, K, T, Deep> | undefined }
    : Data;

/** Data that contains itself needs this name. A literal does without, or a hover would show it. */
export type PatchedKeys<Data, T, Deep> = {
  [K in keyof Data]?: PatchedKey<Data, K, T, Deep> | undefined;
};

export type PatchedKey<Data, K extends keyof Data, T, Deep> = Data[K] extends Unpatched
  ? Data[K]
  : PatchedValue<Data[K], K extends keyof T ? T[K] : unknown, Deep>;

type Unpatched =
  string | number | boolean | bigint | symbol | null | undefined | readonly unknown[];

export type PatchedOpen<Data, Known, Deep> = [keyof Known] extends [never]
  ? { [key: string]: PatchedValue<Data[keyof Data], unknown, Deep> }
  : Flat<
      PatchedKeys<Known, unknown, Deep> & {
        [key: string]: Each<Data[keyof Data], Deep> | undefined;
      }
    >;

type Each<Data, Deep> = Data extends unknown ? PatchedValue<Data, unknown, Deep> : never;

/** `T` is `unknown` where the template is not known. Under `cast`, a blank stands for no value. */
export type PatchedValue<Data, T, Deep> = [Deep] extends [false]
  ? Data
  : true extends StaysWhole<T>
    ? Data
    : IsOneHash<Exclude<Data, null | undefined | ''>> extends true
      ? Patched<Data, T, Deep>
      : Data;

type StaysWhole<T> = T extends readonly unknown[]
  ? true
  : T extends Typed
    ? 'transform' extends keyof T['~types']['waits']
      ? true
      : false
    : false;

/** A union comes from alternatives, and what has methods is an instance of a class. */
type IsOneHash<Data, Whole = Data> = Data extends Unpatched | CallableFunction
  ? false
  : [Whole] extends [Data]
    ? Data extends Record<string, unknown>
      ? true
      : [Extract<Data[keyof Data], CallableFunction>] extends [never]
        ? true
        : false
    : false;
