import { cachedChecker } from './compiler/cache';
import { ValidationError } from './core/errors';
import type { Given, Options } from './core/protocol';
import { Comparison } from './engine/comparison';
import type { Template } from './types/infer';
import type { InputUnder } from './types/input';

/** Checks data against a template as that is now. A wrong template throws at once. */
export class Validator extends Comparison {
  constructor(data: unknown, template: Template, options?: Options) {
    super(cachedChecker(template, options), data);
  }
}

/** Narrows `data` to the template's input type, or throws a `ValidationError`. */
export function assertConforms<const T extends Template, const O extends Options = object>(
  data: unknown,
  template: T,
  options?: Given<O>,
): asserts data is InputUnder<T, O> {
  const validator = new Validator(data, template, options);
  if (!validator.valid()) throw new ValidationError(validator.mismatches);
}

/** The literal itself, with its exact type kept. For a template that is stored in a `const`. */
export function template<const T extends Template>(literal: T): T {
  return literal;
}
