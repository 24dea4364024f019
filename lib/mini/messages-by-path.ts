import type { Messages, Mismatch } from '../core/mismatch';
import { checkMismatches, checkTable } from '../reports/arguments';
import { groupByPath } from '../reports/errors-by-path';
import { issuesIn } from './mismatches';

/**
 * The messages at each place, under dotted paths. The root is `''`. A table replaces the messages,
 * except those of `Describe` and `Refine`. The mismatches may have come from a server as JSON.
 * @example messagesByPath(result.mismatches, en); // { 'address.zip': ['Required'] }
 */
export function messagesByPath(
  mismatches: readonly Mismatch[],
  messages?: Messages,
): Record<string, string[]> {
  checkMismatches('messagesByPath', mismatches);
  checkTable('messagesByPath', messages);
  return groupByPath(issuesIn(mismatches, messages), 'message');
}
