import type { Position } from '../input/source';
import { printable, widthOf } from './characters';

/** The part of a line that is shown, in three pieces. */
export interface Excerpt {
  readonly before: string;
  readonly marked: string;
  readonly after: string;
}

const TAB = '  ';
const CUT = '…';

/** The line around a position, in at most `width` columns. One is kept for a mark at its end. */
export function excerptAt({ text, column, length }: Position, width: number): Excerpt {
  const start = column - 1;
  // Only this much can be shown, however long the line is.
  const reach = 4 * width;
  const left = cellsOf(text.slice(Math.max(0, start - reach), start)).reverse();
  const right = cellsOf(text.slice(start, start + reach));
  const marks = cellsOf(text.slice(start, start + Math.min(length, reach))).length;

  const wantedOnRight = Math.min(widthOf(right.join('')) || 1, Math.ceil(width * 0.6));
  const before = fit(left, width - wantedOnRight, start > reach)
    .reverse()
    .join('');
  const rest = fit(right, width - widthOf(before), text.length > start + reach);
  return { before, marked: rest.slice(0, marks).join(''), after: rest.slice(marks).join('') };
}

/** What is shown for each character. */
function cellsOf(text: string): string[] {
  return Array.from(text, (character) => {
    if (character >= ' ' && character <= '~') return character;
    return character === '\t' ? TAB : printable(character);
  });
}

/** The first cells that fit, and a sign where there are more. */
function fit(cells: string[], width: number, goesOn: boolean): string[] {
  if (!goesOn && widthOf(cells.join('')) <= width) return cells;
  const kept = [];
  let room = width - CUT.length;
  for (const cell of cells) {
    room -= widthOf(cell);
    if (room < 0) break;
    kept.push(cell);
  }
  return [...kept, CUT];
}
