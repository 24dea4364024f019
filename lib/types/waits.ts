import type { HasRows } from './form-libraries';
import type { Infer, Unaliased } from './infer';
import type { IsOn } from './input';

/**
 * What a node may do that its input and output types do not show: run an async rule, replace its
 * value by the user's code, replace only what lies under the keys that it declares, or cast one
 * row to a list of rows.
 */
export type Effect = 'wait' | 'transform' | 'transformKeys' | 'castRows';

/**
 * A mark on a node's fourth type parameter. It is read by its key, and that is optional, so a mark
 * never keeps one node from being assigned to another, and `Schema<T>` needs to say nothing of it.
 */
export type Does<E extends Effect> = { readonly [Key in E]?: never };

/** The fourth type parameter of a node around the template `T`: `boolean`, with the marks of `T`. */
export type WaitsOf<T> = Unaliased<
  T,
  boolean &
    MarkOf<T, 'wait'> &
    MarkOf<T, 'transform'> &
    MarkOf<T, 'transformKeys'> &
    MarkOf<T, 'castRows'>
>;

/** The search is after `extends`, where TypeScript does not expand it to compare generic nodes. */
export type MarkOf<T, E extends Effect, Marked = Does<E>> = [E] extends [EffectsOf<T>]
  ? Marked
  : unknown;

/** @deprecated Declaration files that were emitted against 0.2.0 name it. */
export type Mark<T, E extends Effect, Marked extends boolean = boolean & Does<E>> = [E] extends [
  EffectsOf<T>,
]
  ? Marked
  : boolean;

/** The same for a node that has options too, whose definitions its `Ref`s may name. */
export type WaitsUnder<T, Options> = Unaliased<
  T,
  WaitsOf<T | Definitions<Options>> & CastMark<T, IsOn<Options, 'cast'>>
>;

/** Under `cast`, one row passes for a list of rows. */
export type CastMark<T, Casts> = Casts extends true
  ? [true] extends [HasRows<Infer<T>>]
    ? Does<'castRows'>
    : unknown
  : unknown;

export type Definitions<Options> = 'definitions' extends keyof Options
  ? Options['definitions']
  : never;

/** `Later` where `Waits` is `true` or has the mark, and else `Now`, as it is inside generic code. */
export type IfWaits<Waits, Later, Now> = IfDoes<Waits, 'wait', Later, Now>;

/** `Then` where `Waits` has the effect, and else `Otherwise`, as it is inside generic code. */
export type IfDoes<Waits, E extends Effect, Then, Otherwise> = (Record<string, Otherwise> & {
  marked: Then;
})[[EffectsIn<Waits> & E] extends [never] ? string : 'marked'];

type EffectsIn<Waits> = ([Waits] extends [true] ? 'wait' : never) | (keyof Waits & Effect);

/** All the effects within a template. */
export type EffectsOf<T> = unknown extends T ? never : Search<T, never, never, []>;

/**
 * Goes down a level at a time, which TypeScript can do without limit. `Top` has the templates that
 * lie under no key, and `Keyed` the others. `Depth` ends the search in a type that contains itself.
 */
type Search<Top, Keyed, Found, Depth extends unknown[]> = [Top | Keyed] extends [never]
  ? Found
  : Depth['length'] extends 128
    ? Found
    : Search<
        Listed<Top>,
        UnderKeys<Top | Keyed> | Listed<Keyed>,
        Found | OwnEffects<Top> | AsKeys<OwnEffects<Keyed>>,
        [...Depth, 0]
      >;

type AsKeys<E> = E extends 'transform' ? 'transformKeys' : E;

/** A foreign schema does not say whether it transforms, so it may. */
type OwnEffects<T> = T extends { readonly '~types': { waits: infer Waits } }
  ? EffectsIn<Waits>
  : T extends { readonly '~standard': unknown }
    ? 'transform'
    : never;

type Listed<T> = T extends readonly unknown[] ? Members<T, number> : never;

type UnderKeys<T> = T extends Opaque
  ? never
  : T extends ReadonlyMap<unknown, infer Value>
    ? Members<[Value], 0>
    : T extends object
      ? Members<T, keyof T>
      : never;

type Opaque =
  | { readonly '~types': unknown }
  | { readonly '~standard': unknown }
  | CallableFunction
  | NewableFunction
  | RegExp
  | Date
  | readonly unknown[];

/** The templates in a hash or a list, but for those of unknown type, which would hide the others. */
export type Members<T, Keys extends keyof T> = unknown extends T[Keys]
  ? { [K in keyof T]: unknown extends T[K] ? never : T[K] }[Keys]
  : T[Keys];
