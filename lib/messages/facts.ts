// A mismatch's parameters as a person would write them. In a mismatch that has been through JSON, a
// Date or a bigint has become its source text.

import { isDate } from '../values/kinds';
import type { Language } from './language';

const DATE_TEXT = /^(?:new Date\(")?(\d{4}-\d\d-\d\d(?:T[\d:.]+Z)?)(?:"\))?$/;
const BIGINT_TEXT = /^-?\d+n$/;

/** A Date as its day, with its time unless that is midnight. `undefined` for anything else. */
export function dateText(fact: unknown): string | undefined {
  const text = isDate(fact) ? fact.toJSON() : fact;
  const found = typeof text === 'string' ? DATE_TEXT.exec(text) : null;
  if (!found) return undefined;
  const [day, time = ''] = found[1].split('T');
  const clock = time.replace(/(:00)?\.000Z$|Z$/, '');
  return clock === '' || clock === '00:00' ? day : `${day} ${clock} UTC`;
}

/** `undefined` for what has no plain text form, such as a hash. */
export function factText(fact: unknown, language: Language): string | undefined {
  if (typeof fact === 'boolean') return fact ? language.yes : language.no;
  if (typeof fact === 'number' || typeof fact === 'bigint') {
    return String(fact).replace('.', language.decimalMark);
  }
  if (typeof fact !== 'string') return dateText(fact);
  if (BIGINT_TEXT.test(fact)) return fact.slice(0, -1);
  return fact.startsWith('new Date(') ? dateText(fact) : fact;
}
