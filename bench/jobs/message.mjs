import assert from 'node:assert/strict';
import { THREE } from '../tasks.mjs';
import { validValues, wrongValues } from '../workloads.mjs';

export default {
  title: 'Bad data to `failureMessage`, compiled',
  workloads: THREE,
  peers: ['valibot', 'zod', 'zod-compiled', 'sury'],
  others: ['arktype', 'ajv'],
  prepare({ build, explainer }, workload) {
    const explain = explainer(build[workload]());
    const verify = () => {
      assert(wrongValues(workload).every((value) => explain(value).length > 10));
      assert(validValues(workload).every((value) => explain(value) === undefined));
    };
    return { run: explain, verify, inputs: wrongValues(workload) };
  },
};
