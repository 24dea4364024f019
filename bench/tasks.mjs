// What several jobs share.
import assert from 'node:assert/strict';
import { PAYLOADS, validPayloads, withEachFault, withExtraKeys } from './payloads.mjs';
import { validValues, valuesWithExtraKey, wrongValues } from './workloads.mjs';

export const THREE = ['object', 'order', 'union'];
export const GENERATING = ['arktype', 'zod-compiled', 'sury', 'ajv', 'typebox'];

/** A function that builds the library's schema for a workload or payload. It rejects extra keys. */
export function builderOf(library, workload) {
  const payload = PAYLOADS[workload];
  const { build, words, finish = (schema) => schema } = library;
  return payload ? () => finish(payload.schema(words)) : build[workload];
}

function valuesOf(workload) {
  return workload in PAYLOADS
    ? [validPayloads(workload), withEachFault(workload), withExtraKeys(validPayloads(workload))]
    : [validValues(workload), wrongValues(workload), valuesWithExtraKey(workload)];
}

/** The task of giving verdicts, on the first `count` values of the workload. */
export function verdicts(run, workload, count = Infinity) {
  const [valid, wrong, overFull] = valuesOf(workload).map((values) => values.slice(0, count));
  const verify = () => {
    assert(valid.every((value, index) => run(value, index)));
    assert(!wrong.some((value, index) => run(value, index)));
    assert(!overFull.some((value, index) => run(value, index)));
  };
  return { run, verify, inputs: valid };
}

export const matching = (library, workload) =>
  verdicts(library.matcher(builderOf(library, workload)()), workload);

/** For some libraries an absent key comes out as `undefined`, which JSON drops. */
export const assertSameJSON = (actual, wanted) =>
  assert.deepEqual(JSON.parse(JSON.stringify(actual)), wanted);

/** The task of parsing a payload that has extra keys, as `respell` spells it, to one that has none. */
export function stripping(run, payload, respell = (values) => values) {
  const given = () => respell(withExtraKeys(validPayloads(payload)));
  const inputs = given();
  const verify = () => {
    assertSameJSON(
      inputs.map((value) => run(value)),
      validPayloads(payload),
    );
    assert.deepEqual(inputs, given(), 'the input was changed');
    for (const value of respell(withEachFault(payload))) assert.throws(() => run(value));
  };
  return { run, verify, inputs };
}
