// A function that makes a new `Lazy` at each level gives templates that share no results. Where
// several of them look at each level of the data, their number doubles with every one.

import { invalidTemplate } from '../../core/errors';

const MAX_FOR_ONE_PLACE = 200;

/** For each compilation, how many new templates each object has met by each way through the data. */
const counts = /* @__PURE__ */ new WeakMap<object, WeakMap<object, Map<string, number>>>();

/** Refuses the template once too many new ones have been made for one place in the data. */
export function noteFreshTemplate(
  value: object,
  place: readonly unknown[],
  compilation: object,
): void {
  const byValue = counts.get(compilation) ?? new WeakMap();
  const byWay = byValue.get(value) ?? new Map();
  counts.set(compilation, byValue.set(value, byWay));
  // The numbers in a place mostly tell alternatives apart, which all see the same data.
  const way = place.filter((key) => typeof key === 'string').join('/');
  const count = (byWay.get(way) ?? 0) + 1;
  byWay.set(way, count);
  if (count <= MAX_FOR_ONE_PLACE) return;
  throw invalidTemplate(
    place,
    'a new Lazy is made at each level, which takes exponential time; keep the template in a const, or write Lazy(make) for Lazy(() => make())',
  );
}
