import type { Presence, SchemaNode } from '../core/node';

/** Stands for `T` as a template, whatever `T` itself would mean as one. */
type Exactly<T> = SchemaNode<T, T, 'required'>;

/** The template that a sample of the type `T` stands for. */
export type Liked<T> = T extends string
  ? StringConstructor
  : T extends number
    ? NumberConstructor
    : T extends boolean
      ? BooleanConstructor
      : T extends bigint
        ? BigIntConstructor
        : T extends symbol
          ? SymbolConstructor
          : T extends
                | null
                | RegExp
                | CallableFunction
                | NewableFunction
                | SchemaNode<unknown, unknown, Presence>
                | { '~standard': unknown }
                | { asymmetricMatch: unknown }
            ? T
            : T extends readonly unknown[]
              ? LikedList<T>
              : T extends ReadonlyMap<unknown, unknown>
                ? MapConstructor
                : T extends ReadonlySet<unknown>
                  ? SetConstructor
                  : T extends Date | ArrayBufferView
                    ? Exactly<T>
                    : { [K in keyof T]: Liked<T[K]> };

type LikedList<T extends readonly unknown[]> = T extends readonly [infer First, ...unknown[]]
  ? [Liked<First>]
  : [T[number]] extends [never]
    ? ArrayConstructor
    : [Liked<T[number]>];
