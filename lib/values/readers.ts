import { dayExists } from './calendar';
import { abridgeDigits } from './digits';

/**
 * Reads text as one kind of value, or gives `undefined` rather than guess. White space around the
 * text is ignored. `read` needs no `this`.
 */
export interface Reader {
  kind: string;
  read: (text: string) => unknown;
}

const ZERO = 48;
/** Any number of this many digits is below 2^53. */
const SAFE_DIGITS = 15;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** Reading a bigint takes more than linear time, hence the bound. */
const WHOLE = /^[+-]?\d{1,4096}$/;
const DATE =
  /^\d\d\d\d-\d\d-\d\d(?:T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d))?$/i;
const AS_DATE_WRITES_IT = /^.{10}(?:T.{8}(?:\....)?Z)?$/;

/** The text if it has the shape, or else the trimmed text if that has. */
function fitted(shape: RegExp, text: string): string | undefined {
  if (shape.test(text)) return text;
  const trimmed = text.trim();
  return trimmed !== text && shape.test(trimmed) ? trimmed : undefined;
}

/** Most numbers are a few digits and nothing else. */
function readNumber(text: string): number | undefined {
  if (text.length === 0 || text.length > SAFE_DIGITS) return readDecimal(text);
  let number = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - ZERO;
    if (digit < 0 || digit > 9) return readDecimal(text);
    number = number * 10 + digit;
  }
  return number;
}

function readDecimal(text: string): number | undefined {
  // `Number` ignores the same white space as `trim`.
  const number = fitted(DECIMAL, abridgeDigits(text)) === undefined ? NaN : Number(text);
  return Math.abs(number) < 2 ** 53 ? number : undefined;
}

function readBigInt(text: string): bigint | undefined {
  const digits = fitted(WHOLE, text);
  return digits === undefined ? undefined : BigInt(digits);
}

function readBoolean(text: string): boolean | undefined {
  if (text === 'true') return true;
  return text === 'false' ? false : readSwitch(text);
}

export function readSwitch(text: string): boolean | undefined {
  const word = text.trim();
  if (/^(?:true|1|yes|on)$/i.test(word)) return true;
  return /^(?:false|0|no|off)$/i.test(word) ? false : undefined;
}

function readDate(text: string): Date | undefined {
  const date = fitted(DATE, abridgeDigits(text));
  // Date would roll February 30 over into March.
  if (date === undefined || !dayExists(date)) return undefined;
  if (AS_DATE_WRITES_IT.test(date)) return new Date(date);
  // Engines agree only on capital letters, and on no more than milliseconds.
  return new Date(date.toUpperCase().replace(/(\.\d{3})\d+/, '$1'));
}

export const READERS: readonly Reader[] = [
  { kind: 'Number', read: readNumber },
  { kind: 'BigInt', read: readBigInt },
  { kind: 'Boolean', read: readBoolean },
  { kind: 'Date', read: readDate },
];
