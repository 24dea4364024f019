import { checkArgument, MESSAGES } from '../core/arguments';
import type { Messages, Mismatch } from '../core/mismatch';
import { checkMismatches } from './arguments';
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
  if (messages !== undefined && 'is' in MESSAGES) {
    checkArgument(MESSAGES.test(messages), 'messagesByPath: the table', MESSAGES.is, messages);
  }
  return groupByPath(keyByKey(mismatches, messages), 'message');
}
