import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { GENERATING, matching, THREE, verdicts } from '../tasks.mjs';
import { RECORDS } from '../workloads.mjs';

const WARMING_PASSES = 50;

export default {
  title: '`matches` with 54 schemas live in one process',
  workloads: ['mime-db', 'records'],
  peers: GENERATING,
  others: ['zod', 'valibot'],
  prepare(library, workload) {
    const matchers = RECORDS.map((fields) => library.matcher(library.build.record(fields)));
    const database = createRequire(import.meta.url)('mime-db');
    const run = library.matcher(library.build['mime-db']());
    const verify = () => assert(run(database) && !run({ ...database, last: { stray: 1 } }));
    const tasks = {
      records: verdicts((value, index) => matchers[index % 50](value), 'records'),
      'mime-db': { run, verify, inputs: [database] },
    };
    for (const task of [...THREE.map((name) => matching(library, name)), ...Object.values(tasks)]) {
      for (let pass = 0; pass < WARMING_PASSES; pass++)
        task.inputs.forEach((value, index) => task.run(value, index));
    }
    return tasks[workload];
  },
};
