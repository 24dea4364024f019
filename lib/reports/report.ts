import { checkOptions } from '../core/arguments';
import type { Mismatch } from '../core/mismatch';
import { printLocation } from '../print/pointer';
import { excerpt } from '../print/text';
import { checkMismatches } from './arguments';
import { keyByKey } from './by-key';

export interface ReportOptions {
  /** `'full'`, the default, is every message; `'mini'` is one line. */
  readonly format?: 'full' | 'mini' | undefined;
}

/** Once the line is this long, further places are only counted. */
const MINI_LENGTH = 500;

/**
 * Joins the messages of all mismatches into one text, or returns `''` if there are none. With the
 * option `format: 'mini'` it is one line.
 * @example report(new Validator({}, { id: Number }).mismatches, { format: 'mini' }); // => '/id: missing key'
 */
export function report(mismatches: readonly Mismatch[], options?: ReportOptions): string {
  checkMismatches('report', mismatches);
  const { format } = checkOptions('report', options, { format: ['full', 'mini'] });
  return format === 'mini'
    ? oneLine(mismatches)
    : mismatches.map(({ message }) => message).join('\n\n');
}

function oneLine(mismatches: readonly Mismatch[]): string {
  let line = '';
  let more = 0;
  for (const { location, summary } of keyByKey(mismatches)) {
    if (line.length >= MINI_LENGTH) more++;
    else line += `${line && '; '}${printLocation(location)}: ${excerpt(summary)}`;
  }
  return more ? `${line}; and ${more} more` : line;
}
