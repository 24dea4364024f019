// Checks of the helpers' arguments. They know no node, so that `hashema/mini` can use them too.

import {
  BOOLEAN,
  checkArgument,
  checkOptions,
  MESSAGE,
  TEMPLATE,
  TEXT,
  type AllowedValues,
} from '../../core/arguments';
import { InvalidSchemaError } from '../../core/errors';
import { FORMAT_TESTS, isFormatName } from '../../formats/tests';
import { print } from '../../print/print';
import { isJSON } from '../../values/json';
import {
  isArray,
  isFunction,
  isHash,
  isObject,
  kindOf,
  timeOf,
  type Hash,
} from '../../values/kinds';
import { givenOptions, helperCall } from './helper';

export interface RangeOptions {
  /** `true` leaves out `min` itself, so a value must be greater than it. */
  readonly excludeMin?: boolean | undefined;
  /** `true` leaves out `max` itself, so a value must be less than it. */
  readonly excludeMax?: boolean | undefined;
}

/** A bound as it is compared: a Date is its time. */
export type Point = number | bigint | string;

interface Bounds {
  readonly kind: string;
  readonly low: Point | null;
  readonly high: Point | null;
  readonly options: RangeOptions;
}

/** The arguments of `Range`. */
export function boundsOf(min: unknown, max: unknown, given: RangeOptions | undefined): Bounds {
  const options = checkOptions('Range', given, { excludeMin: BOOLEAN, excludeMax: BOOLEAN });
  const kind = kindOf(min ?? max);
  const [low, high] = [min, max].map(
    (bound) => (kindOf(bound) === 'Date' ? timeOf(bound) : bound) as Point | null,
  );
  const usable = (bound: unknown, point: unknown): boolean =>
    bound === null || (kindOf(bound) === kind && point === point);
  checkArgument(
    ['Number', 'BigInt', 'String', 'Date'].includes(kind) &&
      usable(min, low) &&
      usable(max, high) &&
      typeof (low ?? high) !== 'object',
    'Range: the bounds',
    'two numbers, bigints, strings or Dates, or one of those and null',
    [min, max],
  );
  const excludes = options.excludeMin || options.excludeMax;
  if (low !== null && high !== null && (low > high || (low === high && excludes))) {
    const call = helperCall('Range', min, max, givenOptions(options));
    throw new InvalidSchemaError(`${print(call)} is empty; min must be below max`);
  }
  return { kind, low, high, options };
}

export function checkFormatName(name: unknown): void {
  if (isFormatName(name)) return;
  checkArgument(false, 'Format: the name', `one of ${Object.keys(FORMAT_TESTS).join(', ')}`, name);
}

export function checkPredicate(
  test: unknown,
  description: unknown,
): asserts test is (value: unknown) => unknown {
  checkArgument(isFunction(test), 'Satisfying: the predicate', 'a function', test);
  const isText = description === undefined || typeof description === 'string';
  checkArgument(isText, 'Satisfying: the description', 'a string', description);
}

export function checkStep(step: number | bigint): void {
  checkArgument(
    (typeof step === 'bigint' || Number.isFinite(step)) && step > 0,
    'MultipleOf: the step',
    'a number or bigint above 0',
    step,
  );
}

/** For `Up = 1`, TypeScript also writes the entry `1: 'Up'`. */
function isReverseName(members: Hash, key: string): boolean {
  const name = members[key];
  return (
    typeof name === 'string' && typeof members[name] === 'number' && `${members[name]}` === key
  );
}

function isPrimitive(value: unknown): boolean {
  return value !== undefined && !isObject(value) && !isFunction(value);
}

/** The members of an enum, by name. */
export function membersOf(given: unknown): Hash {
  checkArgument(isHash(given), 'Enum: the argument', 'an enum or an object of constants', given);
  const entries = Object.entries(given).filter(([key]) => !isReverseName(given, key));
  checkArgument(entries.length, 'Enum: the argument', 'an object with at least one member', given);
  for (const [name, value] of entries)
    checkArgument(
      isPrimitive(value),
      `Enum: the member ${JSON.stringify(name)}`,
      'a primitive',
      value,
    );
  return Object.fromEntries(entries);
}

/** The fewest elements that a `Tuple` accepts. */
export function minimumOf(
  positions: readonly unknown[],
  options: { readonly min?: number | undefined } | undefined,
): number {
  checkArgument(isArray(positions), 'Tuple: the positions', 'an array of templates', positions);
  const { length } = positions;
  const position: AllowedValues = {
    is: `a whole number from 0 to the number of positions (${length})`,
    test: (min) => Number.isInteger(min) && (min as number) >= 0 && (min as number) <= length,
  };
  return checkOptions('Tuple', options, { rest: TEMPLATE, min: position }).min ?? length;
}

export function checkNotes<Notes extends object>(notes: Notes): Notes {
  checkArgument(isHash(notes), 'Describe: the notes', 'a hash', notes);
  const json: AllowedValues = { is: 'JSON', test: isJSON };
  const extensions = Object.keys(notes).filter((name) => name.startsWith('x-'));
  return checkOptions('Describe', notes, {
    title: TEXT,
    description: TEXT,
    format: TEXT,
    examples: { is: 'an array', test: isArray },
    message: MESSAGE,
    deprecated: BOOLEAN,
    readOnly: BOOLEAN,
    writeOnly: BOOLEAN,
    default: { is: 'a value', test: () => true },
    ...Object.fromEntries(['x-…', ...extensions].map((name) => [name, json])),
  });
}
