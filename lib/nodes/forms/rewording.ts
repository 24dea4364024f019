// A template sees only the data of a form. Some of its mismatches are better told by what was sent.

import type { Finding } from '../../core/findings';
import type { Problem } from '../../core/mismatch';

/** The codes by which a template says that a value is not of its sort. */
const WRONG_SORT = ['type', 'value', 'alternatives', 'pattern', 'format', 'range'];

const REPEATED: Problem = { code: 'ambiguous_key', params: {}, claim: 'to be given only once' };
const LEFT_OUT: Problem = { code: 'unfilled', params: {}, claim: 'to be filled in' };

/** `repeated` has the lists that were made of a name where one value is wanted. */
export function reword(finding: Finding, repeated: ReadonlySet<unknown> | undefined): void {
  const problem = WRONG_SORT.includes(finding.code) && problemWith(finding, repeated);
  if (problem) Object.assign(finding, { code: problem.code, problem });
}

function problemWith(
  { value, location }: Finding,
  repeated: ReadonlySet<unknown> | undefined,
): Problem | undefined {
  if (repeated?.has(value)) return REPEATED;
  // A position of a Tuple cannot be missing as a key can, and holds `undefined` instead.
  return value === undefined && typeof location.at(-1) === 'number' ? LEFT_OUT : undefined;
}
