import type { Messages, Mismatch, WrongKeys } from '../core/mismatch';
import type { SchemaNode } from '../core/node';
import { pointerTo, printLocation } from '../print/pointer';
import {
  clipMessage,
  fieldOf,
  messageFrom,
  messageOf,
  missingKeyMessage,
  ORIGIN,
  sourceOf,
  wordedMismatch,
  WRONG_KEYS,
  type CustomMessages,
  type Origin,
} from '../wording/wording';

/** A mismatch, or one key's share of a wrong key set. */
export type Issue = Pick<Mismatch, 'location' | 'code' | 'message'> & { readonly summary: string };

interface KeyProblem {
  readonly field: keyof WrongKeys;
  readonly code: string;
  readonly claim: string;
}

const KEY_PROBLEMS: readonly KeyProblem[] = [
  { field: 'missingKeys', code: 'missing_key', claim: 'to be present, but the key is missing' },
  { field: 'extraKeys', code: 'extra_key', claim: 'to be absent, but it is an extra key' },
  {
    field: 'ambiguousKeys',
    code: 'ambiguous_key',
    claim: 'to be given once, but the key has several spellings',
  },
];

type AddIssue = (location: readonly unknown[], message: string, code: string) => void;

/** The mismatches, with each wrong key at its own place. A table words them anew. */
export function keyByKey(mismatches: readonly Mismatch[], table?: Messages): Issue[] {
  const issues: Issue[] = [];
  const addKey: AddIssue = (location, message, code) => {
    const standard = message.startsWith(`expected ${printLocation(location)} to be `);
    const summary = standard ? code.replace('_', ' ') : summaryOf(message, location);
    issues.push({ location, code, message, summary });
  };
  for (const mismatch of mismatches) {
    const origin = (mismatch as { [ORIGIN]?: Origin })[ORIGIN];
    if (!KEY_PROBLEMS.some(({ field }) => mismatch[field]?.length)) {
      const { location, code } = mismatch;
      const message = table ? wordedAnew(mismatch, origin, table) : mismatch.message;
      issues.push({ location, code, message, summary: summaryOf(message, location) });
    } else if (origin) eachKeyMessage(origin, table ?? origin.limits.messages, addKey);
    else eachKeyOfCopy(mismatch, table, addKey);
  }
  return issues;
}

function wordedAnew(mismatch: Mismatch, origin: Origin | undefined, messages: Messages): string {
  return origin
    ? messageOf(origin.finding, { ...origin.limits, messages })
    : ((mismatch as CustomMessages).ownMessage ?? messageFrom(messages, mismatch));
}

/** Words each key of a wrong key set: by its own `Describe`, the nearest one, or the table. */
export function eachKeyMessage(origin: Origin, table: Messages | undefined, add: AddIssue): void {
  const { problem, location: parent, node, reword } = origin.finding;
  let wordKey: KeyWording | undefined;
  eachKey(problem.keys!, parent, (kind, key, location) => {
    const field = kind.code === 'missing_key' ? fieldOf(node, key) : undefined;
    const own = field && missingKeyMessage(field);
    const entry = table?.[kind.code];
    if (!own && !reword && typeof entry === 'string')
      return add(location, clipMessage(entry), kind.code);
    const standard = standardFor(kind, location);
    if (!own && !reword && !table) return add(location, standard, kind.code);
    wordKey ??= keyWordingOf(origin);
    const share = shareOf(wordKey.whole, kind, key, standard, table, field);
    add(location, (own ?? wordKey.word)(share), kind.code);
  });
}

interface KeyWording {
  /** The mismatch of the whole key set. */
  readonly whole: Mismatch;
  readonly word: (share: Mismatch) => string;
}

/** What the `Describe` around a wrong key set, if there is one, says of each key. */
function keyWordingOf({ finding, limits }: Origin): KeyWording {
  const { reword } = finding;
  const whole = wordedMismatch({ ...finding, reword: undefined }, limits);
  if (!reword) return { whole, word: (share) => share.message };
  const forAll = reword(whole).message;
  // Words that do not build on the standard message speak of the whole key set, and serve each key.
  const builds = forAll.includes(whole.message);
  return { whole, word: (share) => (builds ? reword(share).message : forAll) };
}

/** The same for a mismatch that has been copied, of which only the fields are known. */
function eachKeyOfCopy(mismatch: Mismatch, table: Messages | undefined, add: AddIssue): void {
  const reworded = !mismatch.message.includes(WRONG_KEYS);
  const { ownMessage, ownMessages } = mismatch as CustomMessages;
  eachKey(mismatch, mismatch.location, (kind, key, location) => {
    const ofKey = ownMessages?.[mismatch.missingKeys!.indexOf(key)];
    const own = ofKey ?? (reworded ? ownMessage : undefined);
    if (own !== undefined) return add(location, own, kind.code);
    const message = reworded ? mismatch.message : standardFor(kind, location);
    add(
      location,
      table ? shareOf(mismatch, kind, key, message, table).message : message,
      kind.code,
    );
  });
}

function eachKey(
  keys: Partial<WrongKeys>,
  parent: readonly unknown[],
  visit: (kind: KeyProblem, key: unknown, location: unknown[]) => void,
): void {
  for (const kind of KEY_PROBLEMS) {
    const wrong = keys[kind.field];
    if (wrong) for (const key of wrong) visit(kind, key, withKey(parent, key));
  }
}

/** Quicker than spreading. */
function withKey(parent: readonly unknown[], key: unknown): unknown[] {
  const location = new Array(parent.length + 1);
  for (let level = 0; level < parent.length; level++) location[level] = parent[level];
  location[parent.length] = key;
  return location;
}

function standardFor({ claim }: KeyProblem, location: readonly unknown[]): string {
  return `expected ${printLocation(location)} ${claim}`;
}

/** One key's share of a wrong key set, as a mismatch of its own. */
function shareOf(
  whole: Mismatch,
  { field, code }: KeyProblem,
  key: unknown,
  message: string,
  table: Messages | undefined,
  node?: SchemaNode,
): Mismatch {
  const location = [...whole.location, key];
  const expected = node ? sourceOf(node) : whole.expected;
  const keys = { missingKeys: [], extraKeys: [], [field]: [key] };
  const share = {
    location,
    path: pointerTo(location),
    code,
    params: {},
    expected,
    message,
    ...keys,
  };
  return table ? { ...share, message: messageFrom(table, share) } : share;
}

/** The message without its place, on one line. */
function summaryOf(message: string, location: readonly unknown[]): string {
  const opening = `expected ${printLocation(location)} `;
  const text = message.startsWith(opening)
    ? `expected ${message.slice(opening.length).replace(/^to (match|be)\s+/, '')}`
    : message;
  return text.replace(/\n\t/g, ' ').replace(/\n/g, ', ');
}
