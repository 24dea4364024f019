import assert from 'node:assert/strict';
import { PAYLOAD_NAMES, validPayloads, withFaults } from '../payloads.mjs';
import { builderOf } from '../tasks.mjs';

const FAULTS = 6;

function standardLister(schema) {
  const standard = schema['~standard'];
  return (value) => standard.validate(value).issues;
}

const standardPath = ({ path = [] }) => path.map((step) => step.key ?? step).join('/');

/** There is one issue for each fault. That of a missing key may point at its hash. */
function assertPlaces(paths, faults) {
  const wanted = faults.map(([path, wrong]) =>
    wrong === undefined && !paths.includes(path) ? path.replace(/\/[^/]*$/, '') : path,
  );
  assert.deepEqual(paths.toSorted(), wanted.toSorted());
}

export default {
  title: `All ${FAULTS} issues with their messages, by \`~standard\``,
  workloads: PAYLOAD_NAMES,
  peers: ['ata-validator', 'ajv', 'valibot', 'zod'],
  prepare(library, payload, _name, options) {
    const { lister = standardLister, pathOf = standardPath } = library;
    const issuesOf = lister(builderOf(library, payload)(), options);
    const cases = withFaults(payload, FAULTS);
    // Every message is read, so that one which is worded on demand is paid for too.
    const run = (value) => issuesOf(value).every((issue) => issue.message.length > 0);
    const verify = () => {
      assert(validPayloads(payload).every((value) => !issuesOf(value)));
      for (const { value, faults } of cases) assertPlaces(issuesOf(value).map(pathOf), faults);
    };
    return { run, verify, inputs: cases.map(({ value }) => value) };
  },
};
