// What has to be the same in both engines, cold and warm. It needs no test runner.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { compile } from '../../lib';

/** A value as text, with its key order and classes, and without the stack traces of its errors. */
export const picture = (value) => inspect(value, { depth: null }).replace(/^ +at .*\n/gm, '');

/** A copy has plain fields in place of the getters that keep a mismatch's values out of logs. */
const inFull = (mismatches) =>
  mismatches.map((mismatch) => ({ ...mismatch, cause: `${mismatch.cause}` }));

/** All that a schema says of a value, once its entry points have been seen to agree. */
function answersOf(schema, value) {
  const verdict = schema.matches(value);
  const { failureMessage } = schema.compare(value);
  const { mismatches, truncated } = schema.compare(value);
  const parsed = schema.safeParse(value);
  const { issues } = schema['~standard'].validate(value);
  assert.deepEqual(
    [parsed.success, !mismatches.length, !issues, failureMessage],
    [verdict, verdict, verdict, mismatches[0]?.message],
  );
  const output = verdict && { data: parsed.data, same: parsed.data === value };
  return picture({ verdict, output, mismatches: inFull(mismatches), truncated, issues });
}

/**
 * Compares a new interpreter for each value with one schema of each engine that sees them all twice.
 * Gives the verdicts.
 */
export function checkAgreement(template, values, options) {
  const interpreter = () => compile(template, { ...options, generateCode: false });
  const before = picture(values);
  const cold = values.map((value) => answersOf(interpreter(), value));
  for (const schema of [interpreter(), compile(template, options)]) {
    for (const _round of ['cold', 'warm']) {
      values.forEach((value, index) => assert.equal(answersOf(schema, value), cold[index]));
    }
  }
  assert.equal(picture(values), before);
  return values.map(interpreter().matches);
}
