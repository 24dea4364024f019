import { matching, THREE } from '../tasks.mjs';

export default {
  title: '`matches` where code generation is forbidden',
  flags: ['--disallow-code-generation-from-strings'],
  workloads: THREE,
  peers: ['arktype', 'zod', 'valibot'],
  prepare: matching,
};
