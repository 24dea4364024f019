// What an error suggests in place of something that the document lacks.
import { InvalidSchemaError } from '../../../core/errors';
import { excerpt } from '../../../print/text';
import { literalsOf } from './path-index';

export const SHOWN = 5;

/** No more of a name or a path than this is compared, which keeps the error quick. */
const COMPARED = 80;

/** `candidates` are what it has, the nearest first. */
export function lacking(problem: string, candidates: readonly string[]): InvalidSchemaError {
  const shown = candidates.slice(0, 2 * SHOWN).map((text) => excerpt(text, 200));
  return new InvalidSchemaError(`${problem}; it has ${shown.join(', ') || 'none'}`);
}

/** The same, where `nearest` are only a few of what it has. */
export function notFound(problem: string, nearest: readonly string[]): InvalidSchemaError {
  if (!nearest.length) return lacking(problem, []);
  const shown = nearest.slice(0, SHOWN).map((text) => excerpt(text, 200));
  return new InvalidSchemaError(`${problem}; the nearest are ${shown.join(', ')}`);
}

export function sortedBy<Item>(items: readonly Item[], distanceTo: (item: Item) => number): Item[] {
  const measured = items.map((item) => ({ item, distance: distanceTo(item) }));
  return measured.sort((a, b) => a.distance - b.distance).map(({ item }) => item);
}

/** From 0 for texts that differ only in letter case, to 1 for those with nothing in common. */
export function textDistance(first: string, second: string): number {
  const [a, b] = [first, second].map((text) => [...text.slice(0, COMPARED).toLowerCase()]);
  return editDistance(a, b, (x, y) => Number(x !== y)) / Math.max(a.length, b.length, 1);
}

/** A parameter is near to any segment, but not as near as a misspelling is. */
export function pathDistance(segments: readonly string[], template: readonly string[]): number {
  return editDistance(segments.slice(0, COMPARED), template, (segment, other) =>
    literalsOf(other).length > 1 ? 0.4 : textDistance(segment, other) * 1.5,
  );
}

/** Levenshtein's distance. To add or drop an item costs 1. */
function editDistance(
  first: readonly string[],
  second: readonly string[],
  costOfChange: (a: string, b: string) => number,
): number {
  let row = Array.from({ length: second.length + 1 }, (_, index) => index);
  for (const a of first) {
    const next = [row[0] + 1];
    second.forEach((b, index) =>
      next.push(Math.min(row[index] + costOfChange(a, b), row[index + 1] + 1, next[index] + 1)),
    );
    row = next;
  }
  return row[second.length];
}
