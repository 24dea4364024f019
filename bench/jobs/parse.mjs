import assert from 'node:assert/strict';
import { QUERIES, queriesOf } from '../queries.mjs';
import { assertSameJSON } from '../tasks.mjs';

export default {
  title: '`parse` of a query, with casts and defaults',
  workloads: Object.keys(QUERIES),
  peers: ['sury', 'zod-compiled', 'zod'],
  prepare({ build, parser }, workload) {
    const run = parser(build[workload]());
    const queries = queriesOf(workload);
    const verify = () => {
      for (const { text, wanted } of queries) assertSameJSON(run(text), wanted);
      for (const [key, wrong] of Object.entries(QUERIES[workload].faults)) {
        assert.throws(() => run({ ...queries[0].text, [key]: wrong }));
      }
    };
    return { run, verify, inputs: queries.map(({ text }) => text) };
  },
};
