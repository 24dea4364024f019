import type { Mismatch, MismatchCode } from '../core/mismatch';
import { keyText } from '../print/pointer';
import { checkMismatches } from './arguments';
import { keyByKey, type Issue } from './by-key';

/**
 * Groups the codes of the mismatches by dotted path, such as `'user.age'`. The root is `''`.
 * @example errorsByPath(new Validator({}, { id: Number }).mismatches); // => { id: ['missing_key'] }
 */
export function errorsByPath(mismatches: readonly Mismatch[]): Record<string, MismatchCode[]> {
  checkMismatches('errorsByPath', mismatches);
  return groupByPath(keyByKey(mismatches), 'code');
}

/** One field of the issues under each dotted path, without repeats. */
export function groupByPath<Field extends 'code' | 'message'>(
  issues: readonly Pick<Issue, 'location' | Field>[],
  field: Field,
): Record<string, string[]> {
  const groups = new Map<string, Set<string>>();
  for (const issue of issues) {
    const path = issue.location.map(keyText).join('.');
    groups.set(path, (groups.get(path) ?? new Set<string>()).add(issue[field]));
  }
  return Object.fromEntries(Array.from(groups, ([path, texts]) => [path, [...texts]]));
}
