import assert from 'node:assert/strict';
import { PAYLOAD_NAMES, withFaults } from '../payloads.mjs';
import { builderOf } from '../tasks.mjs';

const FAULTS = 6;

export default {
  title: `All ${FAULTS} mismatches, by \`safeParse\``,
  workloads: PAYLOAD_NAMES,
  peers: ['zod'],
  prepare(library, payload, name) {
    const schema = builderOf(library, payload)();
    const { safeParse } = name === 'hashema' ? library.compile(schema) : schema;
    const run = (value) => {
      const { mismatches, error } = safeParse.call(schema, value);
      return mismatches ?? error.issues;
    };
    const inputs = withFaults(payload, FAULTS).map(({ value }) => value);
    return { run, inputs, verify: () => assert(inputs.every((value) => run(value).length >= 5)) };
  },
};
