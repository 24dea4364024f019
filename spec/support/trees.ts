// Recursive templates with data that is large enough for the walk to cache its results.
import { Default, Lazy } from '../../lib';
import { ResultCache } from '../../lib/core/result-cache';

/** It converts, so its output is built anew, and a function may change that. */
export const Tree = Lazy(() => tree);
const tree = { size: Default(Number, 0), twigs: [Tree] };

/** It converts nothing, so its output is its input. */
export const PlainTree = Lazy(() => plainTree);
const plainTree = { size: Number, twigs: [PlainTree] };

export const treeOf = (twigs) => ({ size: 1, twigs });
export const bush = (count) => treeOf(Array.from({ length: count }, () => treeOf([])));

/** Multiplies every number by ten, in place. It leaves frozen objects alone, as the input is. */
export function scaleInPlace(value) {
  if (typeof value !== 'object' || !value || Object.isFrozen(value)) return value;
  for (const [key, item] of Object.entries(value)) {
    value[key] = typeof item === 'number' ? item * 10 : scaleInPlace(item);
  }
  return value;
}

const { run, bestMatch } = ResultCache.prototype;

/** Runs `action` as if there were no cache. */
export function withoutCache(action) {
  ResultCache.prototype.run = (evaluate, value, depth, walk) => evaluate(value, depth, walk);
  // A new cache knows no winner.
  ResultCache.prototype.bestMatch = (...args) => bestMatch.apply(new ResultCache(), args);
  try {
    return action();
  } finally {
    Object.assign(ResultCache.prototype, { run, bestMatch });
  }
}

/** Runs `action`, and adds to `counts` the results and the winners that the cache replays. */
export function countingReplays(counts, action) {
  const wrappers = new Map();
  let runs = 0;
  ResultCache.prototype.run = function (evaluate, ...args) {
    if (!wrappers.has(evaluate)) wrappers.set(evaluate, (...own) => (runs++, evaluate(...own)));
    const before = runs;
    const output = run.call(this, wrappers.get(evaluate), ...args);
    if (runs === before) counts.results++;
    return output;
  };
  ResultCache.prototype.bestMatch = function (...args) {
    const best = bestMatch.apply(this, args);
    if (best.skipsNext) counts.winners++;
    return best;
  };
  try {
    return action();
  } finally {
    Object.assign(ResultCache.prototype, { run, bestMatch });
  }
}
