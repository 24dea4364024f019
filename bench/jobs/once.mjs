import { PAYLOAD_NAMES } from '../payloads.mjs';
import { builderOf, THREE, verdicts } from '../tasks.mjs';

/** Building is slow, so a pass has few values: one for each tag of the union. */
const VALUES = 20;

export default {
  title: 'Build a template and check one value',
  workloads: [...PAYLOAD_NAMES, ...THREE],
  peers: ['valibot', 'arktype', 'typebox'],
  prepare(library, workload) {
    const { check } = library;
    const build = builderOf(library, workload);
    return verdicts((value) => check(build(), value), workload, VALUES);
  },
};
