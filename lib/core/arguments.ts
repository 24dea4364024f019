import { print } from '../print/print';
import { isFunction, isHash } from '../values/kinds';
import { InvalidSchemaError } from './errors';

/** The values that an option may have: a list, or a test with its description for errors. */
export type AllowedValues = readonly unknown[] | { is: string; test: (value: unknown) => boolean };

export const BOOLEAN: AllowedValues = [true, false];

export const TEXT: AllowedValues = { is: 'a string', test: (value) => typeof value === 'string' };

export const LIMIT: AllowedValues = {
  is: 'a whole number from 1 up',
  test: (value) => value === Infinity || (Number.isInteger(value) && (value as number) > 0),
};

/** An option that is a template, which the compiler will check. */
export const TEMPLATE: AllowedValues = { is: 'a template', test: () => true };

export function checkArgument(
  condition: unknown,
  what: string,
  expected: string,
  got: unknown,
): asserts condition {
  if (!condition)
    throw new InvalidSchemaError(`${what} must be ${expected}, but got ${print(got)}`);
}

/**
 * Throws for a wrong value, and for an unknown option, with `hint` after the known ones. Returns the
 * options that are not `undefined`.
 */
export function checkOptions<Options extends object>(
  owner: string,
  options: Options | undefined,
  allowed: Record<string, AllowedValues>,
  hint = '',
): Options {
  const given: Record<string, unknown> = {};
  checkArgument(options === undefined || isHash(options), `${owner}: options`, 'a hash', options);
  for (const name in options) {
    const value = options[name];
    if (!Object.hasOwn(allowed, name)) {
      const known = Object.keys(allowed).join(', ');
      throw new InvalidSchemaError(`${owner}: unknown option ${print(name)}; use ${known}${hint}`);
    }
    if (value === undefined) continue;
    const rule = allowed[name];
    if (!('is' in rule ? rule.test(value) : rule.includes(value))) {
      checkArgument(
        false,
        `${owner}: ${name}`,
        'is' in rule ? rule.is : `one of ${print(rule)}`,
        value,
      );
    }
    given[name] = value;
  }
  return given as Options;
}

/** A message of the user's. */
export const MESSAGE = {
  is: 'a string or a function',
  test: (message: unknown): boolean => typeof message === 'string' || isFunction(message),
};

/** A table of messages. */
export const MESSAGES = {
  is: 'a hash of strings and functions',
  test: (table: unknown): boolean =>
    isHash(table) &&
    Object.values(table).every((entry) => entry === undefined || MESSAGE.test(entry)),
};
