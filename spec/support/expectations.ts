import { inspect } from 'node:util';
import * as hashema from '../../lib';
import { generated, verdicts } from './engine';

const { compile, InvalidSchemaError, Validator } = hashema;

/** The verdict, once every way of asking has given the same one. */
export function verdictOn(template, value, options?) {
  const schema = compile(template, options);
  const engine = generated ? 'generated' : 'interpreted';
  const before = verdicts[engine];
  const verdict = schema.matches(value);
  expect(verdicts[engine]).toBeGreaterThan(before);
  const validator = new Validator(value, template, options);
  expect({
    valid: validator.valid(),
    parses: schema.safeParse(value).success,
    silent: validator.failureMessage === undefined,
    flawless: validator.mismatches.length === 0,
  }).toEqual({ valid: verdict, parses: verdict, silent: verdict, flawless: verdict });
  return verdict;
}

function expectVerdicts(wanted, template, values, options) {
  expect(values.length).toBeGreaterThan(0);
  const wrong = values.filter((value) => verdictOn(template, value, options) !== wanted);
  expect(wrong.map((value) => inspect(value))).toEqual([]);
}

export const accepts = (template, values, options?) =>
  expectVerdicts(true, template, values, options);

export const rejects = (template, values, options?) =>
  expectVerdicts(false, template, values, options);

export const mismatchesOf = (template, value, options?) =>
  compile(template, options).compare(value).mismatches;

/** Each mismatch as its path and code, such as `'/tags/1 type'`. */
export const placesOf = (template, value, options?) =>
  mismatchesOf(template, value, options).map(({ path, code }) => `${path || '/'} ${code}`);

export function messageOf(template, value, options?) {
  const { failureMessage } = new Validator(value, template, options);
  expect(failureMessage).toBe(mismatchesOf(template, value, options)[0]?.message);
  return failureMessage;
}

/** The standard message. */
export const expectedToMatch = (expected, actual, path = '/') =>
  `expected ${path} to match\n\t${expected}\nbut got\n\t${actual}`;

/** The output, for an input that cannot be changed. */
export function outputOf(template, value, options?) {
  expect(verdictOn(template, deepFreeze(value), options)).toBe(true);
  return compile(template, options).parse(value);
}

export function deepFreeze(value) {
  if (typeof value !== 'object' || !value || Object.isFrozen(value) || ArrayBuffer.isView(value))
    return value;
  Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** What `action` throws. */
export function errorFrom(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

/** Making or compiling the template throws an `InvalidSchemaError` with these words. */
export function refuses(makeTemplate, words, options?) {
  const error = errorFrom(() => compile(makeTemplate(), options));
  expect(error).toBeInstanceOf(InvalidSchemaError);
  expect(error.message).toMatch(words);
}

/** Evaluates source text with the package's names in scope. */
export const readBack = (source) =>
  new Function(...Object.keys(hashema), `return ${source}`)(...Object.values(hashema));

/** The compiled template prints as `source`, which reads back to a template that does too. */
export function printsAs(template, source) {
  expect(String(compile(template))).toBe(source);
  expect(String(compile(readBack(source)))).toBe(source);
}
