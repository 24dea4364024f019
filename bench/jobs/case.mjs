import { inSnakeCase, PAYLOAD_NAMES, PAYLOADS } from '../payloads.mjs';
import { stripping } from '../tasks.mjs';

export default {
  title:
    "Stripping `parse` from snake_case under `'case'`, beside the same from the keys as declared",
  workloads: PAYLOAD_NAMES,
  peers: ['hashema:declared'],
  prepare({ stripper }, payload, name) {
    const { schema } = PAYLOADS[payload];
    return name === 'hashema:declared'
      ? stripping(stripper(schema), payload)
      : stripping(stripper(schema, { indifferentAccess: 'case' }), payload, inSnakeCase);
  },
};
