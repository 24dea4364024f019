import type { Messages, Mismatch } from '../core/mismatch';
import { printLocation } from '../print/pointer';
import {
  clipMessage,
  messageFrom,
  originOf,
  type CustomMessages,
  type Origin,
} from '../wording/messages';
import { sourceOf } from '../wording/source';
import { fieldOf, messageOf, missingKeyMessage, wordedMismatch } from '../wording/wording';
import {
  eachKey,
  eachKeyOfCopy,
  KEY_PROBLEMS,
  shareOf,
  standardFor,
  type AddIssue,
} from './wrong-keys';

/** A mismatch, or one key's share of a wrong key set. */
export type Issue = Pick<Mismatch, 'location' | 'code' | 'message'> & { readonly summary: string };

/** The mismatches, with each wrong key at its own place. A table words them anew. */
export function keyByKey(mismatches: readonly Mismatch[], table?: Messages): Issue[] {
  const issues: Issue[] = [];
  const addKey: AddIssue = (location, message, code) => {
    const standard = message.startsWith(`expected ${printLocation(location)} to be `);
    const summary = standard ? code.replace('_', ' ') : summaryOf(message, location);
    issues.push({ location, code, message, summary });
  };
  for (const mismatch of mismatches) {
    const origin = originOf(mismatch);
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
    const share = shareOf(wordKey.whole, kind, key, standard, table, field && sourceOf(field));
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

/** The message without its place, on one line. */
function summaryOf(message: string, location: readonly unknown[]): string {
  const opening = `expected ${printLocation(location)} `;
  const text = message.startsWith(opening)
    ? `expected ${message.slice(opening.length).replace(/^to (match|be)\s+/, '')}`
    : message;
  return text.replace(/\n\t/g, ' ').replace(/\n/g, ', ');
}
