import { isArray } from '../../values/kinds';

/** A set of JSON's types, one bit each. Whole numbers are set apart from the others. */
export type Types = number;

export const NONE = 0;
export const NULL = 0b1;
export const BOOLEAN = 0b10;
export const INTEGER = 0b100;
export const NUMBER = 0b1100;
export const STRING = 0b10000;
export const ARRAY = 0b100000;
export const OBJECT = 0b1000000;
export const ALL = 0b1111111;

export const TYPES_BY_NAME: Readonly<Record<string, Types>> = {
  null: NULL,
  boolean: BOOLEAN,
  integer: INTEGER,
  number: NUMBER,
  string: STRING,
  array: ARRAY,
  object: OBJECT,
};

export function isWithin(some: Types, others: Types): boolean {
  return (some & others) === some;
}

/** The types that any of the items has. */
export function typesOfAny(items: readonly { readonly types: Types }[]): Types {
  return items.reduce((types, item) => types | item.types, NONE);
}

/** The narrowest type that a JSON value has. */
export function typeOf(value: unknown): Types {
  if (typeof value === 'string') return STRING;
  if (typeof value === 'number') return Number.isInteger(value) ? INTEGER : NUMBER;
  if (typeof value === 'boolean') return BOOLEAN;
  if (value === null) return NULL;
  return isArray(value) ? ARRAY : OBJECT;
}

export function typesOfValues(values: readonly unknown[]): Types {
  return values.reduce<Types>((types, value) => types | typeOf(value), NONE);
}
