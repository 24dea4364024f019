import type { Mismatch } from '../../core/mismatch';
import { printLocation } from '../../print/pointer';
import { excerpt } from '../../print/text';
import { isArray } from '../../values/kinds';
import { unwrapped } from './unwrap';
import { counted } from './words';

/** The annotation for one place. */
export interface Mark {
  readonly location: readonly unknown[];
  readonly claim: string;
  /** What the check added, or the user's own words. */
  readonly note?: string;
  /** The value that was checked, which a cast or a transform may have made. */
  readonly checked?: { readonly value: unknown } | undefined;
  /** It counts wrong keys that have no marks of their own. */
  readonly counts?: boolean;
}

const TEMPLATE_WIDTH = 100;
const NOTE_WIDTH = 200;

/** These come from code that need not name a value, so lacking one says nothing. */
const MAY_LACK_A_VALUE = ['foreign', 'refinement'];

/** Whether the mismatches show that `showValues` was on. */
export function madeWithValues(mismatches: readonly Mismatch[]): boolean {
  return (
    mismatches.some((each) => 'actual' in each) &&
    mismatches.every((each) => 'actual' in each || MAY_LACK_A_VALUE.includes(each.code))
  );
}

/** A mismatch's marks: one, or one for each wrong key, up to `keyLimit` for each kind of fault. */
export function marksOf(mismatch: Mismatch, showValues: boolean, keyLimit: number): Mark[] {
  const { location, code } = mismatch;
  if (code === 'refinement') return [{ location, claim: oneLine(mismatch.message) }];
  if (code === 'too_deep') return [{ location, claim: 'nested too deeply, or cyclic' }];

  // A message that was made with values may quote them anywhere.
  const note = showValues || !('actual' in mismatch) ? oneLine(noteOf(mismatch)) : '';
  const keyMarks = keyMarksOf(mismatch, keyLimit);
  if (keyMarks.length) return note ? [{ location, claim: note }, ...keyMarks] : keyMarks;

  const checked = showValues && 'actual' in mismatch ? { value: mismatch.actual } : undefined;
  return [
    { location, claim: expecting(mismatch.expected), note, checked },
    ...duplicateMarksOf(mismatch),
  ];
}

/** The two equal elements of a list. Only the message says which they are. */
function duplicateMarksOf({ code, location, message }: Mismatch): Mark[] {
  const pair = code === 'unique' && /\nelements (\d+) and (\d+) are equal$/.exec(message);
  if (!pair) return [];
  const [, first, second] = pair.map(Number);
  return [
    { location: [...location, first], claim: `repeated at [${second}]` },
    { location: [...location, second], claim: `repeats [${first}]` },
  ];
}

function keyMarksOf(mismatch: Mismatch, limit: number): Mark[] {
  const { location, missingKeys = [], extraKeys = [], ambiguousKeys = [] } = mismatch;
  const marksFor = (keys: unknown[], noun: string, templates: unknown[] = []): Mark[] => {
    const shown = keys.length > limit + 1 ? keys.slice(0, limit) : keys;
    const marks = shown.map((key, index) => ({
      location: [...location, key],
      claim: templates[index] ? `${noun}, ${expecting(unwrapped(String(templates[index])))}` : noun,
    }));
    const rest = keys.length - shown.length;
    if (!rest) return marks;
    return [...marks, { location, claim: counted(rest, `more ${noun}`), counts: true }];
  };
  const templates = (mismatch as { params?: { missing?: unknown } }).params?.missing;
  return [
    ...marksFor(extraKeys, 'extra key'),
    ...marksFor(ambiguousKeys, 'ambiguous key'),
    ...marksFor(missingKeys, 'missing key', isArray(templates) ? templates : []),
  ];
}

function expecting(template: unknown): string {
  return `expected ${excerpt(String(template), TEMPLATE_WIDTH)}`;
}

/** What the message says beyond the place, the template, the value and the wrong keys. */
function noteOf({ message, location }: Mismatch): string {
  const opening = `expected ${printLocation(location)} `;
  if (!String(message).startsWith(opening)) return message;
  return message
    .slice(opening.length)
    .replace(/^to match\n\t.*\nbut got\n\t.*/, '')
    .replace(/^to be an? \w+, but got \w+$/, '')
    .replace(/^to have a different set of keys(\n\w+ keys were:(\n\t.*)+)+/, '')
    .replace(/^to /, 'expected to ')
    .replace(/^\nwhich failed with/, 'failed with');
}

function oneLine(text: unknown): string {
  return excerpt(String(text).trim().replaceAll('\n\t', ' ').replaceAll('\n', ', '), NOTE_WIDTH);
}
