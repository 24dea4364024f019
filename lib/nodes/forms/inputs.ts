// The platform's objects are known by their tags, which hold in every realm and in polyfills.

import { isFunction, isHash, isObject, type Hash } from '../../values/kinds';
import { isBlank } from '../../values/text';

/** A `FormData` or a `URLSearchParams`. */
export interface FormEntries {
  forEach(visit: (value: unknown, name: string) => void): void;
  getAll(name: string): unknown[];
}

function tagOf(value: unknown): unknown {
  return isObject(value) ? value[Symbol.toStringTag] : undefined;
}

export function isFormEntries(value: unknown): value is FormEntries {
  const tag = tagOf(value);
  return (tag === 'FormData' || tag === 'URLSearchParams') && isFunction((value as Hash).forEach);
}

/** Visits the entries. False for an object that only borrows the prototype, and has none to list. */
export function eachEntry(
  entries: FormEntries,
  visit: (value: unknown, name: string) => void,
): boolean {
  try {
    entries.forEach(visit);
    return true;
  } catch (error) {
    if (!isObject(error) || error.name !== 'TypeError') throw error;
    return false;
  }
}

/** What a file input holds, which is how react-hook-form hands it on. */
export function isFileList(value: unknown): value is ArrayLike<unknown> {
  return tagOf(value) === 'FileList';
}

/** A hash whose keys can be read as names. A polyfill's `File` would pass for a hash otherwise. */
export function isHashOfNames(value: unknown): value is Hash {
  return tagOf(value) === undefined && isHash(value);
}

/** Whether a value is what a field sends when nothing has been put in it. */
export function isUntouched(value: unknown): boolean {
  if (!isObject(value)) return value === undefined || isBlank(value);
  const tag = tagOf(value);
  if ((tag !== 'File' && tag !== 'Blob') || value.size !== 0) return false;
  // Browsers send a `File` with no name, React names it "undefined", and Bun gives a `Blob`.
  return !value.name || value.name === 'undefined';
}

const CARRIAGE_RETURN = 13;

/** Most fields are a few characters, for which a loop is quicker than calling `includes`. */
function hasCarriageReturn(text: string): boolean {
  if (text.length > 8) return text.includes('\r');
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) === CARRIAGE_RETURN) return true;
  }
  return false;
}

/** A browser sends a line break as `\r\n`, but counts it as one character for `maxlength`. */
export function withNewlines(value: unknown): unknown {
  if (typeof value !== 'string' || !hasCarriageReturn(value)) return value;
  // Every `\r` before the `\n` goes, so that the text stays as it is when it is read again.
  return value.replace(/\r+\n?/g, (run) => (run.endsWith('\n') ? '\n' : run));
}
