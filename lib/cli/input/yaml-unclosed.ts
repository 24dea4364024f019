// The parser reports a missing quote or bracket where it gave up, which may be the end of the file.
// These errors point to the opening one instead.

import { YAMLParseError, type CST } from 'yaml';

export function unclosedQuote(scalar: string, offset: number): YAMLParseError | undefined {
  if (isClosed(scalar)) return undefined;
  return errorAt(offset, `the quote ${scalar[0]}`);
}

/** For a place that cannot be inside brackets. */
export function unclosedBracket(stack: readonly CST.Token[]): YAMLParseError | undefined {
  const open = stack.filter((token) => token.type === 'flow-collection' && !token.end.length);
  const start = (open.at(-1) as CST.FlowCollection | undefined)?.start;
  return start && errorAt(start.offset, `the bracket ${start.source}`);
}

/** The last character is a quote, which is neither the first one nor escaped. */
function isClosed(scalar: string): boolean {
  const escape = scalar[0] === '"' ? '\\' : "'";
  const last = scalar.length - 1;
  let escapes = 0;
  while (last - escapes > 1 && scalar[last - escapes - 1] === escape) escapes++;
  return last > 0 && scalar[last] === scalar[0] && escapes % 2 === 0;
}

function errorAt(offset: number, what: string): YAMLParseError {
  const message = `${what} is not closed, or a line within it is not indented enough`;
  return new YAMLParseError([offset, offset + 1], 'MISSING_CHAR', message);
}
