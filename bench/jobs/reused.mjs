import { THREE, verdicts } from '../tasks.mjs';

export default {
  title: '`new Validator(data, reusedLiteral).valid()`',
  workloads: THREE,
  peers: ['valibot'],
  others: ['zod'],
  prepare({ build, check }, workload) {
    const schema = build[workload]();
    return verdicts((value) => check(schema, value), workload);
  },
};
