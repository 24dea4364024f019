import type { Mismatch } from '../core/mismatch';
import type { Given } from '../core/protocol';
import type { Template } from '../types/infer';
import type { InputUnder } from '../types/input';
import { check } from './check';
import { compileRoot } from './compiler';
import { mismatchOf } from './mismatches';
import { settingsFrom, type Options, type Settings } from './options';
import { ValidationError } from './validation-error';

/**
 * Checks data against a template, with the options of `compile`. A wrong template throws at once.
 * @example new Validator({ id: 'x' }, { id: Number }).valid(); // => false
 */
export class Validator {
  /** The data that was checked. */
  declare readonly actual: unknown;
  /** Every mismatch, up to `maxMismatches`. */
  readonly mismatches: readonly Mismatch[];
  /** Whether there are more mismatches than `maxMismatches`. */
  readonly truncated: boolean;

  /** Checks `data` against a template, with the options of `compile`. */
  constructor(data: unknown, template: Template, given?: Options) {
    // A compiled schema that hides values goes on doing so, unless the call says otherwise.
    const own = (template as { '~options'?: Settings } | undefined)?.['~options'];
    const showValues = given?.showValues ?? own?.showValues ?? true;
    const options = { ...settingsFrom(given), showValues };
    const { findings, truncated = false } = check(compileRoot(template, options), data, options);
    this.mismatches = findings.map((finding) => mismatchOf(finding, options));
    this.truncated = truncated;
    Object.defineProperty(this, 'actual', { value: data, enumerable: showValues });
  }

  /** Whether the data matches the template. */
  valid(): boolean {
    return this.mismatches.length === 0;
  }

  /** The first mismatch's message, or `undefined` for a valid value. */
  get failureMessage(): string | undefined {
    return this.mismatches[0]?.message;
  }
}

/**
 * Narrows `data` to the template's input type, or throws a `ValidationError`. It takes the options
 * of `compile`.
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
