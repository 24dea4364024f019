import { ownKeys, writeKey } from '../values/keys';
import type { Hash } from '../values/kinds';

/** A new literal with the same keys, and what `change` makes of each template. */
export function mapShape(shape: Hash, change: (template: unknown) => unknown): Hash {
  const mapped = {};
  for (const key of ownKeys(shape)) writeKey(mapped, key, change(shape[key]));
  return mapped;
}
