// What has to be the same in both entry points. It needs no test runner.
import assert from 'node:assert/strict';
import * as main from '../../lib';
import { de, en } from '../../lib/messages';
import { picture } from '../support/agreement';

/** A message for developers may differ, also where a message of the user's quotes it. */
const forPeople = (message) => message.replace(/expected \/[^]*/, 'expected …');

const factsOf = (mismatch) => ({
  location: mismatch.location,
  path: mismatch.path,
  code: mismatch.code,
  params: mismatch.params,
  expected: mismatch.expected,
  actual: 'actual' in mismatch ? [mismatch.actual] : [],
  keys: [mismatch.missingKeys, mismatch.extraKeys],
  message: forPeople(mismatch.message),
});

const messagesOf = (byPath) =>
  Object.entries(byPath).map(([path, all]) => [path, [...new Set(all.map(forPeople))]]);
const issuesOf = (issues) =>
  issues?.map(({ path, message }) => [path.map(String), forPeople(message)]);

/** The paths in an output at which it has the very objects of the input. */
function sharedParts(output, input, path = '') {
  if (typeof output !== 'object' || !output || typeof input !== 'object' || !input) return [];
  if (output === input) return [path];
  return Object.keys(output).flatMap((key) =>
    sharedParts(output[key], input[key], `${path}/${key}`),
  );
}

/** What `action` returns, or else the `InvalidSchemaError` that it throws. */
function orRefusal(action) {
  try {
    return action();
  } catch (refusal) {
    if (refusal instanceof main.InvalidSchemaError) return { refusal };
    throw refusal;
  }
}

/** Both must refuse a template, or neither, but for the `Both` that only mini refuses. */
function isRefused({ refusal: ours }, { refusal: theirs }) {
  if (!/several containers/.test(ours?.message)) assert.equal(!!ours, !!theirs, ours ?? theirs);
  return !!ours;
}

function errorMessageOf(schema, value) {
  try {
    schema.parse(value);
  } catch (error) {
    return forPeople(error.message);
  }
}

function answersOf(h, schema, value, options) {
  const { success, data, mismatches = [] } = schema.safeParse(value);
  const standard = schema['~standard'].validate(value);
  const validator = new h.Validator(value, schema, options);
  const asJSON = JSON.parse(JSON.stringify(mismatches));
  return {
    mismatches,
    asJSON,
    outcome: {
      verdicts: [schema.matches(value), success, !standard.issues, validator.valid()],
      outputs: [data, standard.value, sharedParts(data, value)],
    },
    details: {
      mismatches: mismatches.map(factsOf),
      issues: issuesOf(standard.issues),
      issuesOfError: issuesOf(new h.ValidationError(mismatches).issues),
      byPath: messagesOf(h.messagesByPath(mismatches)),
      inGerman: messagesOf(h.messagesByPath(mismatches, de)),
      reworded: messagesOf(h.messagesByPath(mismatches, { value: 'Other', extra_key: 'Extra' })),
      error: options.messages === en && errorMessageOf(schema, value),
      truncated: validator.truncated,
    },
  };
}

/** The places where only mini reports a union as a whole, and several alternatives take the value. */
function undecidedUnions(ours, theirs) {
  const isInBoth = ({ path, code, expected }) =>
    theirs.some((each) => each.path === path && each.code === code && each.expected === expected);
  // A `Both` that takes the value may reject its kind in another part, which is then no reason.
  const unions = ours.filter(
    ({ code, reasons, expected }) =>
      code === 'alternatives' && (reasons.length > 1 || expected.includes('Both(')),
  );
  return unions.filter((union) => !isInBoth(union)).map(({ path }) => path);
}

/**
 * The mismatches outside those places. A rule that `needs` keys of such a union runs only where a
 * branch is picked, so rules are left out too.
 */
function outside(places, { details }) {
  const isOutside = ({ path }) => !places.some((place) => `${path}/`.startsWith(`${place}/`));
  return details.mismatches.filter(
    (mismatch) => isOutside(mismatch) && mismatch.code !== 'refinement',
  );
}

/**
 * In a branch that only the main entry point goes on to explain, it may meet a faulty default, or
 * data that is too deep. The value is invalid for mini too, though it reports something else.
 */
function hasEndedInGuessedBranch({ mismatches: ours = [] }, { refusal, mismatches: theirs = [] }) {
  const [ourEnd, theirEnd] = [ours, theirs].map((all) =>
    all.find(({ code }) => code === 'too_deep'),
  );
  if (!ourEnd) return !!(refusal || theirEnd) && undecidedUnions(ours, theirs).length > 0;
  return ourEnd.location.length === theirEnd?.location.length && ourEnd.path !== theirEnd.path;
}

function compareOn(mini, schemas, value, options, mayReportWhole) {
  const [ours, theirs] = [mini, main].map((h, index) =>
    orRefusal(() => answersOf(h, schemas[index], value, options)),
  );
  if (mayReportWhole && hasEndedInGuessedBranch(ours, theirs)) return 'whole';
  if (isRefused(ours, theirs)) return 'refused';
  assert.equal(picture(ours.outcome), picture(theirs.outcome));
  if (ours.outcome.verdicts[0]) return 'valid';

  const places = mayReportWhole ? undecidedUnions(ours.mismatches, theirs.mismatches) : [];
  if (places.length) {
    if (!ours.details.truncated && !theirs.details.truncated)
      assert.equal(picture(outside(places, ours)), picture(outside(places, theirs)));
    return 'whole';
  }
  assert.equal(picture(ours.details), picture(theirs.details));
  // Each entry point reads the mismatches that the other has sent as JSON.
  for (const { asJSON } of [ours, theirs])
    assert.deepEqual(mini.messagesByPath(asJSON, de), main.messagesByPath(asJSON, de));
  return 'invalid';
}

/**
 * Throws unless `mini` answers as the main entry point does, and says how each value ended. Unless
 * `mayReportWhole`, it must blame the same alternative in every union.
 */
export function compare(mini, make, values, options, mayReportWhole = true) {
  const [ours, theirs] = [mini, main].map((h) => orRefusal(() => h.compile(make(h), options)));
  if (isRefused(ours, theirs)) return ['refused'];
  assert.equal(String(ours), String(theirs));
  const before = picture(values);
  const endings = values.map((value) => {
    try {
      return compareOn(mini, [ours, theirs], value, options, mayReportWhole);
    } catch (error) {
      const { messages, ...others } = options;
      const table = messages && Object.keys(messages).length;
      error.message = `${ours}\non ${picture(value)}\nunder ${picture({ ...others, table })}\n${error.message}`;
      throw error;
    }
  });
  assert.equal(picture(values), before);
  return endings;
}
