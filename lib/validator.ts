import { cachedChecker } from './compiler/cache';
import { CHECKER, isNode } from './core/node';
import type { Given, Options } from './core/protocol';
import { structureOf } from './core/structure';
import { Comparison } from './engine/comparison';
import { ValidationError } from './reports/validation-error';
import type { Template } from './types/infer';
import type { InputUnder } from './types/input';

/** Checks data against a template as that is now. A wrong template throws at once. */
export class Validator extends Comparison {
  constructor(data: unknown, template: Template, options?: Options) {
    super(cachedChecker(template, withOwnShowValues(template, options)), data);
  }
}

/** A compiled schema that hides values goes on doing so, unless the call says otherwise. */
function withOwnShowValues(template: Template, options: Options | undefined): Options | undefined {
  if (options?.showValues !== undefined || !isNode(template) || !(CHECKER in template))
    return options;
  // Only what `compile` returns is frozen. A user's node may have no structure until it is compiled.
  const own: Options | undefined = Object.isFrozen(template)
    ? structureOf(template).options
    : undefined;
  return own?.showValues === false ? { ...options, showValues: false } : options;
}

/** Narrows `data` to the template's input type, or throws a `ValidationError`. */
export function assertConforms<const T extends Template, const O extends Options = object>(
  data: unknown,
  template: T,
  options?: Given<O>,
): asserts data is InputUnder<T, O> {
  const validator = new Validator(data, template, options);
  if (!validator.valid()) throw new ValidationError(validator.mismatches, options?.messages);
}

/** The literal itself, with its exact type kept. For a template that is stored in a `const`. */
export function template<const T extends Template>(literal: T): T {
  return literal;
}
