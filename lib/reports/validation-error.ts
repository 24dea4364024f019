import { HashemaError, recogniseAcrossCopies } from '../core/errors';
import type { Messages, Mismatch } from '../core/mismatch';
import { printLocation } from '../print/pointer';
import { excerpt } from '../print/text';
import { keyByKey } from './by-key';
import { standardIssue, type StandardIssue } from './issues';

const LONG_MESSAGE = 500;
const MAX_LINES = 10;
const LINE_WIDTH = 160;

/** The data does not match. */
class ValidationError extends HashemaError {
  override name = 'ValidationError';

  /**
   * Makes the error that `parse` would throw for these mismatches. `messages` is the table that
   * they were made with, if any.
   * @example new ValidationError(new Validator(7, String).mismatches).mismatches.length; // => 1
   */
  constructor(
    /** Every mismatch, up to `maxMismatches`. */
    readonly mismatches: readonly Mismatch[],
    messages?: Messages,
  ) {
    super(messageFor(mismatches, messages));
    // A log would show a long message twice, but it does not call getters.
    if (this.message.length > LONG_MESSAGE)
      Object.defineProperty(this, 'mismatches', { get: () => mismatches });
  }

  /** The mismatches as `~standard` gives them, with each wrong key at its own path. */
  get issues(): readonly StandardIssue[] {
    return keyByKey(this.mismatches).map(({ location, message }) =>
      standardIssue(location, message),
    );
  }
}

// It is exported by way of a pure call, so that a bundle that does not use it can drop it.
/**
 * Thrown by `parse` and `assertConforms` for data that does not match. Its `message` names the
 * wrong places, and `mismatches` and `issues` list them.
 * @example expect(() => compile(Number).parse('seven')).toThrow(ValidationError);
 */
const Exported = /* @__PURE__ */ recogniseAcrossCopies(ValidationError, 'ValidationError');
type Exported = ValidationError;
export { Exported as ValidationError };

/** The first message, and then a line for each further place. */
function messageFor(mismatches: readonly Mismatch[], table: Messages | undefined): string {
  const [first] = mismatches;
  if (!first) return 'invalid data';
  // A message of the user's names no place, so among several it gets a line too.
  const namesPlace = isStandard(first) || !first.location.length || mismatches.length === 1;
  const listed = table || !namesPlace ? mismatches : mismatches.slice(1);
  const room = table ? MAX_LINES + 1 : MAX_LINES;
  const lines: string[] = [];
  let more = 0;
  for (const mismatch of listed) {
    const count = wrongKeyCount(mismatch) || 1;
    const shown = Math.min(count, room - lines.length);
    if (shown) lines.push(...linesFor(mismatch, table, mismatch === first).slice(0, shown));
    more += count - shown;
  }
  return [
    ...(table ? [] : [first.message]),
    ...lines,
    ...(more ? [`(and ${more} more)`] : []),
  ].join('\n');
}

function wrongKeyCount({ missingKeys = [], extraKeys = [], ambiguousKeys = [] }: Mismatch): number {
  return missingKeys.length + extraKeys.length + ambiguousKeys.length;
}

function linesFor(mismatch: Mismatch, table: Messages | undefined, isFirst: boolean): string[] {
  const { location, message } = mismatch;
  if (wrongKeyCount(mismatch)) {
    const issues = keyByKey([mismatch]).slice(0, MAX_LINES + 1);
    return issues.map((issue) => lineAt(issue.location, issue.summary));
  }
  if (table && isFirst && !location.length) return [message];
  return [lineAt(location, expectation(mismatch, table, isFirst))];
}

/** What was expected. A standard message shows the value, and so may another library's. */
function expectation(mismatch: Mismatch, table: Messages | undefined, isFirst: boolean): string {
  const { code, expected, message } = mismatch;
  if (code === 'foreign' && table && !isFirst && typeof table.foreign === 'string')
    return table.foreign;
  const mayShowValue =
    isStandard(mismatch) || (code === 'foreign' && !isFirst) || message.includes('but got');
  if (!mayShowValue) return message;
  return code === 'refinement' ? 'expected to satisfy a rule' : `expected ${expected}`;
}

function isStandard({ location, message }: Mismatch): boolean {
  return message.startsWith(`expected ${printLocation(location)} `);
}

function lineAt(location: readonly unknown[], text: string): string {
  return `${excerpt(printLocation(location), LINE_WIDTH)}: ${excerpt(text, LINE_WIDTH)}`;
}
