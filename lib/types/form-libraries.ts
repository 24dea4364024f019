import type { ElementOf, HashesIn, MaxDepth, ValueAt } from './data';
import type { Members } from './waits';

/**
 * The schema `S` as a validator of a form's `Values`, for a library that wants a schema whose input is
 * no wider than its default values, as TanStack Form does. A field that `S` lacks is a type error.
 */
export type FormValidator<S extends Typed, Values> = [
  UnknownFields<Values, S['~types']['input']>,
] extends [never]
  ? { readonly '~standard': Omit<S['~standard'], 'types'> }
  : { unknownFields: UnknownFields<Values, S['~types']['input']> };

interface Typed {
  readonly '~types': { input: unknown };
  readonly '~standard': object;
}

/** The names in `Values` that `Input` does not declare. Default values need not be valid. */
type UnknownFields<Values, Input, Depth extends unknown[] = []> = unknown extends Input | Values
  ? never
  : Depth['length'] extends MaxDepth
    ? never
    : Values extends readonly (infer Row)[]
      ? UnknownFields<Row, ElementOf<Input>, [...Depth, 0]>
      : Values extends object
        ? UnknownKeys<Values, Declaring<Input>, [...Depth, 0]>
        : never;

type UnknownKeys<Values, Hash, Depth extends unknown[]> = [Hash] extends [never]
  ? never
  : {
      [K in keyof Values]-?: [ValueAt<Hash, K>] extends [never]
        ? K
        : UnknownFields<Values[K], ValueAt<Hash, K>, Depth>;
    }[keyof Values];

/** The hashes of an input. A `Form` accepts any names, so its hash of declared ones comes first. */
type Declaring<Input> = [Closed<Input>] extends [never] ? HashesIn<Input> : Closed<Input>;

type Closed<T> = T extends Record<string, unknown> ? (string extends keyof T ? never : T) : never;

/**
 * An input in which rows are always in a list, though `cast` accepts one row, or a blank, too.
 * A form library would not see a list in a field that may be something else.
 */
export type RowsInLists<Input, Row = HashesIn<ElementOf<Input>>> = unknown extends Input
  ? Input
  : Input extends readonly unknown[]
    ? Input[number][] extends Input
      ? RowsInListsArray<Input[number]>
      : Input
    : Input extends Record<string, unknown>
      ? [Input] extends [Row]
        ? never
        : RowsInListsHash<Input>
      : [Row] extends [never]
        ? Input
        : Exclude<Input, ''>;

// Each container has a name, without which a declaration file could not express a recursive one.
export type RowsInListsArray<Element> = RowsInLists<Element>[];
export type RowsInListsHash<Input> = { [K in keyof Input]: RowsInLists<Input[K]> };

/** Whether there is a list of hashes in `T`. */
export type HasRows<T, Depth extends unknown[] = []> = [T] extends [never]
  ? false
  : Depth['length'] extends MaxDepth
    ? false
    : [HashesIn<ElementOf<T>>] extends [never]
      ? HasRows<ValuesIn<T>, [...Depth, 0]>
      : true;

type ValuesIn<T> = T extends Record<string, unknown> ? Members<T, keyof T> : never;
