// Mismatches end up in logs, which must not crash on them, fill up, or show the rest of the data.

import type { Mismatch } from '../core/mismatch';
import { INSPECT, print } from '../print/print';
import { clip, isSimple } from '../print/text';
import { isArray, isObject, isPlain, type Hash } from '../values/kinds';
import { LAZY_REASONS } from './lazy-reasons';

/** About how many characters a field may take in a log as it is. */
const SMALL = 150;
const SMALL_MESSAGE = 400;

/** The longest that a character gets once it is escaped. */
const ESCAPE = 6;

/** The characters that a log adds to each item of a list: quotes, a comma and an indent. */
const ITEM_OVERHEAD = 12;

/** The characters allowed for each field of a summary, tried in turn until its JSON is short enough. */
const ROOMS = [500, 200, 60, 20];
const SUMMARY_LIMIT = 1700;

/**
 * Puts each bulky field behind a getter, which no inspector follows, not even that of an uncaught
 * error. JSON and the console then get a summary. `more` gives fields that only JSON is to have.
 */
export function safeToLog(mismatch: Mismatch, more?: () => object): Mismatch {
  const fields = mismatch as unknown as Hash;
  const bulky = [];
  for (const name in fields) {
    // A path is at most twice as long as its location, and reasons may be a getter already.
    const isExempt = name === 'path' ? !bulky.length : name === 'reasons' && LAZY_REASONS in fields;
    if (!isExempt && isBulky(name, fields[name])) bulky.push(name);
  }
  const hasGetter = bulky.length > 0 || LAZY_REASONS in fields;
  if (!hasGetter && !more) return mismatch;
  for (const name of bulky) {
    let value = fields[name];
    Object.defineProperty(fields, name, { get: () => value, set: (other) => (value = other) });
  }
  const value = (): Hash => shortSummaryOf({ ...mismatch, ...more?.() });
  const summary = { value, configurable: true };
  if (hasGetter) Object.defineProperty(mismatch, INSPECT, summary);
  return Object.defineProperty(mismatch, 'toJSON', summary);
}

/** Whether a field holds an object of the user's, in which there may be anything. */
function isForeignObject(name: string, value: unknown): boolean {
  return (name === 'actual' || name === 'cause') && isObject(value);
}

function isBulky(name: string, value: unknown): boolean {
  // These two are escaped already, and a log at most doubles them.
  if (name === 'message') return (value as string).length > SMALL_MESSAGE;
  if (name === 'expected') return (value as string).length > SMALL;
  if (name === 'reasons') return (value as unknown[]).length > 0;
  if (typeof value === 'string' && value.length * ESCAPE <= SMALL) return false;
  return isForeignObject(name, value) || sizeOf(value, 0) > SMALL;
}

/** The most characters that a value takes in a log. `Infinity` if it is deeply nested, or not JSON. */
function sizeOf(value: unknown, depth: number): number {
  if (typeof value === 'string') return isSimple(value) ? value.length : value.length * ESCAPE;
  if (isScalar(value)) return 8;
  const parts = isArray(value) ? value : isPlain(value) && Object.values(value);
  if (!parts || depth > 1) return Infinity;
  let size = 0;
  for (let index = 0; index < parts.length && size <= SMALL; index++) {
    size += ITEM_OVERHEAD + sizeOf(parts[index], depth + 1);
  }
  return size;
}

function isScalar(value: unknown): boolean {
  return (
    value === null || value === undefined || typeof value === 'number' || typeof value === 'boolean'
  );
}

function shortSummaryOf(fields: Hash): Hash {
  if (!Object.entries(fields).some((field) => isBulky(...field))) return fields;
  const summaries = ROOMS.map((room) => summaryOf(fields, room));
  return summaries.find((each) => JSON.stringify(each).length < SUMMARY_LIMIT) ?? {};
}

/** An `actual` or a `cause` that is an object is left out. The message shows what is safe to show. */
function summaryOf(mismatch: Hash, room: number): Hash {
  const shown = Object.entries(mismatch).filter((field) => !isForeignObject(...field));
  const abridgedField = (name: string, value: unknown): unknown => {
    if (name === 'reasons')
      return (value as Mismatch[]).map((reason) => summaryOfReason(reason, room));
    return abridged(value, name === 'message' ? 4 * room : room);
  };
  return Object.fromEntries(shown.map(([name, value]) => [name, abridgedField(name, value)]));
}

/** Only what a table of messages needs, and the template. */
function summaryOfReason(reason: Mismatch, room: number): Hash {
  const { location, code, params, expected, message, ownMessage } =
    (reason as unknown as { toJSON?(): Hash }).toJSON?.() ?? (reason as unknown as Hash);
  return summaryOf({ location, code, params, expected, message, ownMessage }, room >> 1);
}

function abridged(value: unknown, room: number): unknown {
  if (isScalar(value)) return value;
  if (typeof value === 'string') return clip(value, room);
  const count = Math.ceil(room / (2 * ITEM_OVERHEAD));
  // The room shrinks at each level, which ends a cycle.
  const within = (part: unknown): unknown => abridged(part, room >> 2);
  if (room < ITEM_OVERHEAD || !(isArray(value) || isPlain(value))) return print(value, room + 1);
  if (isArray(value)) return value.slice(0, count).map(within);
  const entries = Object.entries(value).slice(0, count);
  return Object.fromEntries(entries.map(([key, part]) => [clip(key, room), within(part)]));
}
