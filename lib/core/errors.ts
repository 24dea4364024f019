import { printLocation } from '../print/pointer';

/**
 * The base class of the package's errors: `ValidationError` and `InvalidSchemaError`.
 * @example expect(() => compile(Number).parse('seven')).toThrow(HashemaError);
 */
export class HashemaError extends Error {
  override name = 'HashemaError';
}

/**
 * Thrown for a mistake in a template, an option or a helper's argument, rather than in the data.
 * @example expect(() => Range(5, 1)).toThrow(InvalidSchemaError);
 */
export class InvalidSchemaError extends HashemaError {
  override name = 'InvalidSchemaError';
  /** Set where the message advises an option, so that a tool can give advice of its own. */
  declare readonly code?:
    'bad_pointer' | 'not_a_schema' | 'unknown_document' | 'unknown_draft' | 'unrepresentable';
  /** The message without that advice. It is set where `code` is. */
  declare readonly problem?: string;
}

recogniseAcrossCopies(HashemaError, 'HashemaError');
recogniseAcrossCopies(InvalidSchemaError, 'InvalidSchemaError');

/** Makes `instanceof` hold for another copy's instances: a program may load both ESM and CommonJS. */
export function recogniseAcrossCopies<Type extends { prototype: object }>(
  type: Type,
  name: string,
): Type {
  const brand = Symbol.for(`hashema.${name}`);
  Object.defineProperty(type.prototype, brand, { value: true });
  return Object.defineProperty(type, Symbol.hasInstance, {
    value(this: { prototype: object }, candidate: object): boolean {
      // A subclass inherits this test, and must not accept its parent's instances.
      return this === type
        ? brand in Object(candidate)
        : Object.prototype.isPrototypeOf.call(this.prototype, candidate);
    },
  });
}

export function invalidTemplate(
  place: readonly unknown[],
  problem: string,
  options?: { cause: unknown },
): InvalidSchemaError {
  const where = printLocation(place);
  return new InvalidSchemaError(`invalid template at ${where}: ${problem}`, options);
}

/** How to fix an error with the library's own options, and the code that stands for that. */
export interface Advice {
  readonly code: NonNullable<InvalidSchemaError['code']>;
  readonly fix: string;
}

export function errorWithAdvice(problem: string, { code, fix }: Advice): InvalidSchemaError {
  return Object.assign(new InvalidSchemaError(`${problem}; ${fix}`), { code, problem });
}

const TOO_DEEP: unique symbol = Symbol.for('hashema.too-deep');

/** Ends a whole check, through every alternative and negation that is under way. */
export class TooDeep {
  readonly [TOO_DEEP] = true;

  /** `at` leads from the walk's location to the value, if the walk has not gone there. */
  constructor(
    readonly value?: unknown,
    readonly at: readonly unknown[] = [],
  ) {}
}

/** A node from another copy of the package may have thrown it. */
export function isTooDeep(error: unknown): error is TooDeep {
  return !!(error as TooDeep | undefined)?.[TOO_DEEP];
}

/**
 * Engines have no class for this alone. The name and the whole message must both fit, since the
 * user's own error may be a `RangeError`, or may quote the data.
 */
export function isStackOverflow(error: unknown): boolean {
  const { name, message } = Object(error) as Error;
  if (name === 'InternalError') return message === 'too much recursion';
  return name === 'RangeError' && /^Maximum call stack size exceeded\.?$/.test(message);
}

/** Thrown by a node's `emit` where no code at all may be generated. */
export const CODE_FORBIDDEN: unique symbol = Symbol.for('hashema.code-forbidden');
