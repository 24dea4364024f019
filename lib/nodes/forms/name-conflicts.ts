import type { Problem } from '../../core/mismatch';
import { isArray, isPlain } from '../../values/kinds';

/** Stands in the data for a name that is used in two ways, as in `a=1&a.b=2`. */
export const CONFLICT: unique symbol = /* @__PURE__ */ Symbol('a name that is used in two ways');

export const CONFLICT_PROBLEM: Problem = {
  code: 'ambiguous_key',
  params: {},
  claim: 'to be a value, a list or a hash, but the names of the form use it as more than one',
  hideValue: true,
};

/** The locations of the first `limit` conflicts in some data. */
export function findConflicts(data: unknown, limit: number): unknown[][] {
  const found: unknown[][] = [];
  const seen = new Set<unknown>();
  const path: unknown[] = [];
  const search = (value: unknown): void => {
    if (value === CONFLICT) found.push([...path]);
    if (seen.has(value) || !(isArray(value) || isPlain(value))) return;
    seen.add(value);
    for (const [key, item] of isArray(value) ? value.entries() : Object.entries(value)) {
      if (found.length >= limit) return;
      path.push(key);
      search(item);
      path.pop();
    }
  };
  search(data);
  return found;
}
