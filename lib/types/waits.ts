/**
 * What a node may do that its input and output types do not show: run an async rule, replace its
 * value by the user's code, or replace only what lies under the keys that it declares.
 */
export type Effect = 'wait' | 'transform' | 'transformKeys';

/**
 * A mark on a node's fourth type parameter. It is read by its key, and that is optional, so a mark
 * never keeps one node from being assigned to another, and `Schema<T>` needs to say nothing of it.
 */
export type Does<E extends Effect> = { readonly [Key in E]?: never };

/** The fourth type parameter of a node around the template `T`: `boolean`, with the marks of `T`. */
export type WaitsOf<T> = Mark<T, 'wait'> & Mark<T, 'transform'> & Mark<T, 'transformKeys'>;

/** The search is after `extends`, where TypeScript does not expand it to compare generic nodes. */
export type Mark<T, E extends Effect, Marked extends boolean = boolean & Does<E>> = [E] extends [
  EffectsOf<T>,
]
  ? Marked
  : boolean;

/** The same for a node that has options too, whose definitions its `Ref`s may name. */
export type WaitsUnder<T, Options> = WaitsOf<T | Definitions<Options>>;

type Definitions<Options> = 'definitions' extends keyof Options ? Options['definitions'] : never;

/** `Later` where `Waits` is `true` or has the mark, and else `Now`, as it is inside generic code. */
export type IfWaits<Waits, Later, Now> = (Record<string, Now> & { later: Later })[[
  EffectsIn<Waits> & 'wait',
] extends [never]
  ? string
  : 'later'];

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
