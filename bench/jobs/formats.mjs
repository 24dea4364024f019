import { PAYLOAD_NAMES } from '../payloads.mjs';
import { matching } from '../tasks.mjs';

export default {
  title: '`matches`, with formats and lengths',
  workloads: PAYLOAD_NAMES,
  peers: ['ata-validator', 'zod-compiled', 'sury'],
  others: ['ajv'],
  prepare: matching,
};
