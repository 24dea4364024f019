import type { InferInput } from '../../types/infer';
import type { Castable } from '../../types/input';
import type { FormEntries } from './inputs';

/** What a `Form` reads: a `FormData`, a `URLSearchParams`, or a hash with or without nested names. */
export type FormInput<T> = FormOf<InferInput<T>>;

/** The same, given the input type of the template. */
export type FormOf<Input> =
  FormValue<Input> | ((FormEntries | Record<string, unknown>) & FormKeys<FormValue<Input>>);

/** Like `Castable`, but rows are always a list, so that a form library can index their errors. */
export type FormValue<T> = T extends readonly object[]
  ? T[number][] extends T
    ? FormRows<T[number]>
    : Castable<T>
  : T extends Record<string, unknown>
    ? FormHash<T>
    : Castable<T>;

export type FormRows<Row> = FormValue<Row>[];
export type FormHash<T> = { [K in keyof T]: FormValue<T[K]> };

/** The fields as optional keys, by which a form library types its errors. */
export type FormKeys<Input> =
  Input extends Record<string, unknown>
    ? { [K in keyof Input as string extends K ? never : K]?: K extends Taken ? unknown : Input[K] }
    : unknown;

/** The members of a `FormData` or a `URLSearchParams`, which a field may well be named after. */
type Taken =
  | keyof FormEntries
  | ('append' | 'delete' | 'entries' | 'get' | 'has' | 'keys' | 'set' | 'size' | 'sort' | 'values');
