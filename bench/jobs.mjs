import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { RECORDS, validValues, valuesWithExtraKey, wrongValues } from './workloads.mjs';

const THREE = ['object', 'order', 'union'];
const GENERATING = ['arktype', 'zod-compiled', 'sury', 'ajv', 'typebox'];

/** The task of giving verdicts, once those on good and bad data have been seen to be right. */
function verdicts(run, workload) {
  const verify = () => {
    assert(validValues(workload).every((value, index) => run(value, index)));
    assert(!wrongValues(workload).some((value, index) => run(value, index)));
    assert(!valuesWithExtraKey(workload).some((value, index) => run(value, index)));
  };
  return { run, verify, inputs: validValues(workload) };
}

const matching = (library, workload) =>
  verdicts(library.matcher(library.build[workload]()), workload);

/**
 * `peers` are those that the ratio is taken against, and `others` are shown beside them. `prepare`
 * gives the function to time, its inputs, and a check of its answers.
 */
export const JOBS = {
  matches: {
    title: 'Compiled `matches`',
    workloads: THREE,
    peers: GENERATING,
    others: ['zod', 'valibot'],
    prepare: matching,
  },
  reused: {
    title: '`new Validator(data, reusedLiteral).valid()`',
    workloads: THREE,
    peers: ['valibot'],
    others: ['zod'],
    prepare({ build, check }, workload) {
      const schema = build[workload]();
      return verdicts((value) => check(schema, value), workload);
    },
  },
  message: {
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
  },
  once: {
    title: 'Build a template and check one value',
    workloads: THREE,
    peers: ['valibot', 'arktype', 'typebox'],
    prepare: ({ build, check }, workload) =>
      verdicts((value) => check(build[workload](), value), workload),
  },
  interpreted: {
    title: '`matches` where code generation is forbidden',
    flags: ['--disallow-code-generation-from-strings'],
    workloads: THREE,
    peers: ['arktype', 'zod', 'valibot'],
    prepare: matching,
  },
  parse: {
    title: '`parse` with defaults and casts',
    workloads: ['query'],
    peers: ['zod', 'zod-compiled', 'sury'],
    prepare({ build, parser }, workload) {
      const run = parser(build[workload]());
      const given = { search: 'a', page: '2', archived: 'false' };
      const wanted = { search: 'a', page: 2, limit: 20, archived: false, sort: 'date' };
      const verify = () => {
        assert.deepEqual(run(given), wanted);
        assert.throws(() => run({ ...given, page: 'two' }));
        assert.throws(() => run({ ...given, stray: '1' }));
      };
      return { run, verify, inputs: validValues(workload) };
    },
  },
  crowded: {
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
      for (const task of [
        ...THREE.map((name) => matching(library, name)),
        ...Object.values(tasks),
      ]) {
        for (let pass = 0; pass < 200; pass++)
          task.inputs.forEach((value, index) => task.run(value, index));
      }
      return tasks[workload];
    },
  },
};
