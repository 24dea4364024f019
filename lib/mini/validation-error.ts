import { HashemaError, recogniseAcrossCopies } from '../core/errors';
import type { Messages, Mismatch } from '../core/mismatch';
import { printLocation } from '../print/pointer';
import { excerpt } from '../print/text';
import type { StandardIssue } from '../reports/issues';
import { ISSUES, type Issue, type WithIssues } from './mismatches';

/** The first place, and up to ten more. */
const MAX_LINES = 11;
const LINE_WIDTH = 160;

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

/** A line for each wrong place. The first message stands alone, unless a table has worded it. */
function messageFor(mismatches: readonly WithIssues[], table: Messages | undefined): string {
  const [first] = mismatches;
  if (!first) return 'invalid data';
  const standsAlone = !table || (!first.location.length && !first.missingKeys);
  // A message of the user's names no place, so among several it gets a line too.
  const needsLine = !!first.ownMessage && first.location.length > 0 && mismatches.length > 1;
  const issues = issuesIn(standsAlone && !needsLine ? mismatches.slice(1) : mismatches);
  const room = standsAlone ? MAX_LINES - 1 : MAX_LINES;
  const lines = issues.slice(0, room).map(lineOf);
  if (standsAlone) lines.unshift(first.message);
  if (issues.length > room) lines.push(`(and ${issues.length - room} more)`);
  return lines.join('\n');
}

/** Of a standard message it keeps what was expected, and never the value. */
function lineOf({ location, message }: Issue): string {
  const standard = /expected .* to match\n\t(.*)\nbut got/.exec(message);
  const text = standard ? `expected ${standard[1]}` : message;
  return `${excerpt(printLocation(location), LINE_WIDTH)}: ${excerpt(text, LINE_WIDTH)}`;
}
