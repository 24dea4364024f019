import { GENERATING, matching, THREE } from '../tasks.mjs';

export default {
  title: 'Compiled `matches`',
  workloads: THREE,
  peers: GENERATING,
  others: ['zod', 'valibot'],
  prepare: matching,
};
