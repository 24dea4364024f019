import { BOOLEAN, checkOptions } from '../../core/arguments';
import type { Mismatch } from '../../core/mismatch';
import { checkMismatches } from '../arguments';
import { AnnotationLayout, type Detail, type Line } from './layout';
import { madeWithValues, marksOf } from './marks';
import { Containers } from './open';
import { paint } from './paint';
import { placesOf } from './places';

export interface AnnotateOptions {
  /** Adds a terminal's colour codes. The default is `false`. */
  readonly color?: boolean | undefined;
  /** `false` shows kinds in place of values. The default is what the mismatches were made under. */
  readonly showValues?: boolean | undefined;
}

/** From the most detailed to the least. The first that is short enough is used. */
const DETAILS: readonly Detail[] = [
  { siblings: 3, wrongKeys: 20, join: 'long chains' },
  { siblings: 1, wrongKeys: 20, join: 'long chains' },
  { siblings: 2, wrongKeys: 20, join: 'ancestors' },
  { siblings: 1, wrongKeys: 8, join: 'ancestors' },
  { siblings: 0, wrongKeys: 8, join: 'all' },
  { siblings: 0, wrongKeys: 1, join: 'all' },
];

/** Where none is short enough, there is no point in leaving wrong keys out. */
const FALLBACK: Detail = { siblings: 0, wrongKeys: 8, join: 'all' };

/**
 * Prints the data as indented text with each mismatch marked, or returns `''` if there are none.
 * The option `color` adds a terminal's colour codes, and `showValues: false` hides the values.
 * @example annotate(7, new Validator(7, String).mismatches); // => '> 7  ← expected String'
 */
export function annotate(
  data: unknown,
  mismatches: readonly Mismatch[],
  options?: AnnotateOptions,
): string {
  checkMismatches('annotate', mismatches);
  const { color = false, showValues = madeWithValues(mismatches) } = checkOptions(
    'annotate',
    options,
    { color: BOOLEAN, showValues: BOOLEAN },
  );
  if (!mismatches.length) return '';

  const containers = new Containers();
  const linesAt = (detail: Detail): Line[] => {
    const marks = mismatches.flatMap((each) => marksOf(each, showValues, detail.wrongKeys));
    return new AnnotationLayout(detail, showValues).of(placesOf(data, marks, containers));
  };
  const room = 30 + 3 * mismatches.length;
  for (const detail of DETAILS) {
    const lines = linesAt(detail);
    if (lines.length <= room) return paint(lines, color);
  }
  return paint(linesAt(FALLBACK), color);
}
