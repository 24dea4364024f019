import type { Messages, Mismatch } from '../core/mismatch';
import { checkMismatches, checkTable } from '../reports/arguments';
import { groupByPath } from '../reports/errors-by-path';
import { eachKeyOfCopy } from '../reports/wrong-keys';
import { messageFrom, originOf, type CustomMessages } from '../wording/messages';
import { ISSUES, type Issue, type WithIssues } from './mismatches';

/**
 * The messages at each place, under dotted paths. The root is `''`. A table replaces the messages,
 * except those of `Describe` and `Refine`. The mismatches may have come from a server as JSON.
 * @example messagesByPath(new Validator({}, { id: Number }).mismatches, en); // => { id: ['Required'] }
 */
export function messagesByPath(
  mismatches: readonly Mismatch[],
  messages?: Messages,
): Record<string, string[]> {
  checkMismatches('messagesByPath', mismatches);
  checkTable('messagesByPath', messages);
  const issues = mismatches.flatMap(
    (mismatch: WithIssues) => mismatch[ISSUES]?.(messages) ?? issuesFromFields(mismatch, messages),
  );
  return groupByPath(issues, 'message');
}

function issuesFromFields(given: Mismatch, table: Messages | undefined): Issue[] {
  const mismatch = { ...ownMessagesOf(given), ...given };
  const issues: Issue[] = [];
  eachKeyOfCopy(mismatch, table, (location, message) => issues.push({ location, message }));
  if (issues.length) return issues;
  const message = table ? (mismatch.ownMessage ?? messageFrom(table, mismatch)) : mismatch.message;
  return [{ location: mismatch.location, message }];
}

/** A mismatch of the main entry point has the user's own messages only in its JSON. */
function ownMessagesOf(mismatch: Mismatch): CustomMessages {
  return originOf(mismatch) ? (mismatch as unknown as { toJSON(): CustomMessages }).toJSON() : {};
}
