import { HashemaError, recogniseAcrossCopies } from '../core/errors';
import type { Messages, Mismatch } from '../core/mismatch';
import { printLocation } from '../print/pointer';
import { excerpt } from '../print/text';
import type { StandardIssue } from '../reports/issues';
import { ISSUES, type Issue, type WithIssues } from './mismatches';

const MAX_LINES = 10;

/**
 * Thrown by `parse` and `assertConforms` for data that does not match.
 * @example expect(() => compile(Number).parse('seven')).toThrow(ValidationError);
 */
export class ValidationError extends HashemaError {
  override name = 'ValidationError';

  /** `messages` is the table that has worded the mismatches, if one has. */
  constructor(
    readonly mismatches: readonly Mismatch[],
    messages?: Messages,
  ) {
    super(messageFor(mismatches, messages));
  }

  /** The mismatches as `~standard` gives them, with each wrong key at its own path. */
  get issues(): readonly StandardIssue[] {
    return issuesIn(this.mismatches).map(standardIssueOf);
  }
}

recogniseAcrossCopies(ValidationError, 'ValidationError');

/** A mismatch that has come as JSON has only its fields, so its keys share its message. */
function issuesIn(mismatches: readonly WithIssues[]): Issue[] {
  return mismatches.flatMap((mismatch) => {
    const { location, message, missingKeys, extraKeys = [], ownMessages } = mismatch;
    if (!missingKeys) return mismatch;
    const issueOf = (key: unknown, index: number): Issue => ({
      location: [...location, key],
      message: ownMessages?.[index] ?? message,
    });
    return mismatch[ISSUES]?.() ?? [...missingKeys, ...extraKeys].map(issueOf);
  });
}

export function standardIssueOf({ message, location }: Issue): StandardIssue {
  return { message, path: location as PropertyKey[] };
}

/** A line for each wrong place. Without a table, they follow the first message and show no value. */
function messageFor(mismatches: readonly Mismatch[], table: Messages | undefined): string {
  const issues = issuesIn(table ? mismatches : mismatches.slice(1));
  const lines = issues.slice(0, MAX_LINES).map(({ location, message }) => {
    const standard = /^expected .* to match\n\t(.*)\nbut got/.exec(message);
    return `${printLocation(location)}: ${excerpt(standard ? `expected ${standard[1]}` : message)}`;
  });
  if (!table) lines.unshift(mismatches[0]?.message ?? 'invalid data');
  if (issues.length > MAX_LINES) lines.push(`(and ${issues.length - MAX_LINES} more)`);
  return lines.join('\n');
}
