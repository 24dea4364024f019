import { cachedChecker } from './compiler/cache';
import { CHECKER, isNode } from './core/node';
import type { Given, Options } from './core/protocol';
import { structureOf } from './core/structure';
import { Comparison } from './engine/comparison';
import { ValidationError } from './reports/validation-error';
import type { Template } from './types/infer';
import type { InputUnder } from './types/input';

/**
 * Checks one value against a template, and has `valid()`, `failureMessage` and `mismatches`. It
 * takes the options of `compile`. To check many values, `compile` is faster.
 * @example new Validator({ id: 'seven' }, { id: Number }).valid(); // => false
 */
export class Validator extends Comparison {
  /**
   * Checks `data` against a template, with the options of `compile`. Ask the result for `valid()`,
   * `failureMessage` or `mismatches`. A mistake in the template throws at once.
   * @example new Validator({ id: 1, age: 7 }, { id: Number }, { extraKeys: 'allow' }).valid(); // => true
   */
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

/**
 * Throws a `ValidationError` unless `data` matches, and narrows its type to the template's input.
 * It takes the options of `compile`.
 * @example const ids: unknown = [1, 2]; assertConforms(ids, [Number]); ids.length; // => 2
 */
export function assertConforms<const T extends Template, const O extends Options = object>(
  data: unknown,
  template: T,
  options?: Given<O>,
): asserts data is InputUnder<T, O> {
  const validator = new Validator(data, template, options);
  if (!validator.valid()) throw new ValidationError(validator.mismatches, options?.messages);
}
