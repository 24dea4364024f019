import { PAYLOAD_NAMES } from '../payloads.mjs';
import { matching, THREE } from '../tasks.mjs';

export default {
  title: '`matches` of `hashema/mini`',
  subject: 'hashema-mini',
  workloads: [...THREE, ...PAYLOAD_NAMES],
  peers: ['valibot'],
  prepare: matching,
};
