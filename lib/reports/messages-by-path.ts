import type { Messages, Mismatch } from '../core/mismatch';
import { checkMismatches, checkTable } from './arguments';
import { keyByKey } from './by-key';
import { groupByPath } from './errors-by-path';

/**
 * Groups the messages by dotted path, such as `'user.age'`, to show beside a form's fields. The
 * root is `''`. A table from `hashema/messages` replaces the messages, except those of `Describe`,
 * `Refine` and other libraries' schemas.
 * @example messagesByPath(new Validator({}, { id: Number }).mismatches, en); // => { id: ['Required'] }
 */
export function messagesByPath(
  mismatches: readonly Mismatch[],
  messages?: Messages,
): Record<string, string[]> {
  checkMismatches('messagesByPath', mismatches);
  checkTable('messagesByPath', messages);
  return groupByPath(keyByKey(mismatches, messages), 'message');
}
