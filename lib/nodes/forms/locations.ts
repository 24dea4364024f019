// Gaps between indexes close up in the data, and a mismatch has to name the field that was sent.

import type { Waiter } from '../../core/walk';
import { isObject } from '../../values/kinds';

/** Gives the keys of a place in the data as they were submitted. */
export type Relocate = (keys: readonly unknown[]) => unknown[];

export function relocatorFor(data: unknown, moved: Map<unknown, readonly unknown[]>): Relocate {
  return (keys) => {
    let value = data;
    return keys.map((key) => {
      const submitted = typeof key === 'number' ? moved.get(value)?.[key] : undefined;
      value = isObject(value) ? value[key as PropertyKey] : undefined;
      return submitted ?? key;
    });
  };
}

/** Puts keys into a location, from the position `start` on. */
export function overwrite(location: unknown[], start: number, keys: readonly unknown[]): void {
  keys.forEach((key, index) => (location[start + index] = key));
}

/** Hands rules that wait on to `waiter`, each in the place where its field was submitted. */
export function relocatingWaiter(waiter: Waiter, depth: number, relocate: Relocate): Waiter {
  return {
    add(walk, node, rule, task) {
      const trail = walk.findings?.keyStack ?? [];
      const place = trail.slice(depth, walk.depth);
      const below = (at: readonly unknown[] = []): unknown[] =>
        relocate([...place, ...at]).slice(place.length);
      overwrite(trail, depth, relocate(place));
      waiter.add(walk, node, rule, async () =>
        (await task()).map((problem) => ({ ...problem, at: below(problem.at) })),
      );
      overwrite(trail, depth, place);
    },
  };
}
