import type { Messages, Mismatch } from '../core/mismatch';
import { checkMismatches, checkTable } from './arguments';
import { keyByKey } from './by-key';
import { groupByPath } from './errors-by-path';

/**
 * The messages at each place, under dotted paths. The root is `''`. A table replaces the messages,
 * except those of `Describe`, `Refine` and other libraries' schemas.
 */
export function messagesByPath(
  mismatches: readonly Mismatch[],
  messages?: Messages,
): Record<string, string[]> {
  checkMismatches('messagesByPath', mismatches);
  checkTable('messagesByPath', messages);
  return groupByPath(keyByKey(mismatches, messages), 'message');
}
