import type { Problem } from '../../core/mismatch';
import { isArray, isPlain } from '../../values/kinds';

/** Stands in the data for a name that is used in two ways, as in `a=1&a.b=2`. */
export const CLASH: unique symbol = /* @__PURE__ */ Symbol('a name that is used in two ways');

export const CLASH_PROBLEM: Problem = {
  code: 'ambiguous_key',
  params: {},
  claim: 'to be a value, a list or a hash, but the names of the form use it as more than one',
  hideValue: true,
};

/** The locations of the first `most` clashes in some data. */
export function findClashes(data: unknown, most: number): unknown[][] {
  const found: unknown[][] = [];
  const seen = new Set<unknown>();
  const trail: unknown[] = [];
  const search = (value: unknown): void => {
    if (value === CLASH) found.push([...trail]);
    if (seen.has(value) || !(isArray(value) || isPlain(value))) return;
    seen.add(value);
    for (const [key, item] of isArray(value) ? value.entries() : Object.entries(value)) {
      if (found.length >= most) return;
      trail.push(key);
      search(item);
      trail.pop();
    }
  };
  search(data);
  return found;
}
