import { PAYLOAD_NAMES, PAYLOADS } from '../payloads.mjs';
import { stripping } from '../tasks.mjs';

export default {
  title: '`parse` that strips extra keys',
  workloads: PAYLOAD_NAMES,
  peers: ['sury', 'zod-compiled'],
  others: ['zod'],
  prepare: ({ stripper }, payload) => stripping(stripper(PAYLOADS[payload].schema), payload),
};
