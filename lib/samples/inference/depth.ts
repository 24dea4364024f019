import { InvalidSchemaError } from '../../core/errors';
import { printLocation } from '../../print/pointer';
import { isArray, isHash, type Hash } from '../../values/kinds';

/** A template cannot be checked further down than this by default. */
export const MAX_DEPTH = 512;

export function tooDeep(place: unknown[]): InvalidSchemaError {
  const where = printLocation(place);
  return new InvalidSchemaError(
    `inferTemplate: the samples are cyclic or too deep at ${where}; write that part with Lazy`,
  );
}

/** Throws for samples that are cyclic, or that no check would follow to their end. */
export function assertFinite(samples: readonly unknown[]): void {
  const heights = new Map<unknown, number>();
  const place: unknown[] = [];
  const heightOf = (value: unknown): number => {
    if (!isArray(value) && !isHash(value)) return 0;
    const known = heights.get(value);
    if (place.length + (known ?? 1) > MAX_DEPTH) throw tooDeep(place);
    if (known) return known;
    // Meeting this value again before it is finished means a cycle.
    heights.set(value, Infinity);
    let below = 0;
    for (const key of isArray(value) ? value.keys() : Object.keys(value)) {
      place.push(key);
      below = Math.max(below, heightOf((value as Hash)[key]));
      place.pop();
    }
    heights.set(value, below + 1);
    return below + 1;
  };
  for (const sample of samples) heightOf(sample);
}
