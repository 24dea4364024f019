// A template sees only the data that was read from a form. Its findings have to name the fields as
// they were submitted, and some are clearer if they say what was submitted.

import type { Finding } from '../../core/findings';
import type { Problem } from '../../core/mismatch';
import type { Read } from '../../core/structure';
import { isObject } from '../../values/kinds';
import { CONFLICT, CONFLICT_PROBLEM } from './name-conflicts';
import type { FormReader } from './reading';

/** The codes by which a template rejects a value that is simply of the wrong kind. */
const WRONG_KIND = ['type', 'value', 'alternatives', 'pattern', 'format', 'range'];

const REPEATED: Problem = { code: 'ambiguous_key', params: {}, claim: 'to be given only once' };
const LEFT_OUT: Problem = { code: 'unfilled', params: {}, claim: 'to be filled in' };

export class FindingRewriter {
  private readonly relocate: Read['relocate'];
  private readonly reportedConflicts = new Set<string>();

  /** `depth` is that of the form itself. */
  constructor(
    data: unknown,
    private readonly reader: FormReader,
    private readonly depth: number,
  ) {
    this.relocate = relocatorFor(data, reader);
  }

  rewrite(finding: Finding): Finding {
    const keys = finding.location.slice(this.depth);
    if (finding.value === CONFLICT) this.reportedConflicts.add(JSON.stringify(keys));
    const location = [...finding.location.slice(0, this.depth), ...this.relocate(keys)];
    const problem = this.clearerProblem(finding);
    return { ...finding, location, ...(problem && { code: problem.code, problem }) };
  }

  hasReportedConflict(keys: readonly unknown[]): boolean {
    return this.reportedConflicts.has(JSON.stringify(keys));
  }

  private clearerProblem({ code, value, location }: Finding): Problem | undefined {
    if (value === CONFLICT) return CONFLICT_PROBLEM;
    if (!WRONG_KIND.includes(code)) return undefined;
    if (this.reader.repeated?.has(value)) return REPEATED;
    // A position of a Tuple cannot be missing as a key can, and holds `undefined` instead.
    return value === undefined && typeof location.at(-1) === 'number' ? LEFT_OUT : undefined;
  }
}

/** In the data, the gaps between submitted indexes are closed. This gives the indexes back. */
export function relocatorFor(data: unknown, { submittedIndexes }: FormReader): Read['relocate'] {
  return (keys) => {
    let value = data;
    return keys.map((key) => {
      const submitted = typeof key === 'number' ? submittedIndexes?.get(value)?.[key] : undefined;
      value = isObject(value) ? value[key as PropertyKey] : undefined;
      return submitted ?? key;
    });
  };
}
