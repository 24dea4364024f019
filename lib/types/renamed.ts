import type { Presence } from '../core/node';
import type { PresenceOf, Unaliased } from './infer';
import type { Members } from './waits';

/** A mark on a node's presence, so that it passes through the wrappers that presence does. */
export interface ReadsKey<Key> {
  readonly '~inputKey': Key;
}

/** The presence `P`, for a wrapper that reads the key which the template `T` does. */
export type PresenceAround<T, P extends Presence> = P & KeyMark<T>;

/** The mark alone. A helper's signature spells `P & KeyMark<T>`, so that a hover does not show `T`. */
export type KeyMark<T> = [KeyReadBy<T>] extends [never] ? unknown : ReadsKey<KeyReadBy<T>>;

/** The presence of the template `T`, for a wrapper that reads `Key` instead. */
export type PresenceReading<T, Key> = Unaliased<T, Unmarked<PresenceOf<T>> & ReadsKey<Key>>;

type Unmarked<P> = P extends 'required'
  ? 'required'
  : P extends 'optional'
    ? 'optional'
    : 'defaulted';

/** The input key that a template names, or `never`. */
export type KeyReadBy<T> = T extends { readonly '~types': { presence: ReadsKey<infer Key> } }
  ? unknown extends Key
    ? never
    : Key
  : never;

/** The input keys that the templates of a hash name. */
export type KeysReadIn<T> = KeyReadBy<Members<T, keyof T>>;

/** A hash template under the keys of its input, but for those that are not known until run time. */
export type ByInputKey<T> = { [K in keyof T as InputKey<KeyReadBy<T[K]>, K>]: T[K] };

type InputKey<Read, Own> = [Read] extends [never]
  ? Own
  : string extends Read
    ? never
    : Read & PropertyKey;
