// A hash has one mismatch for all its missing and extra keys. Forms want an issue for each key.

import type { Messages, Mismatch, WrongKeys } from '../core/mismatch';
import { pointerTo, printLocation } from '../print/pointer';
import { messageFrom, WRONG_KEYS, type CustomMessages } from '../wording/messages';

interface KeyProblem {
  readonly field: keyof WrongKeys;
  readonly code: string;
  readonly claim: string;
}

export const KEY_PROBLEMS: readonly KeyProblem[] = [
  { field: 'missingKeys', code: 'missing_key', claim: 'to be present, but the key is missing' },
  { field: 'extraKeys', code: 'extra_key', claim: 'to be absent, but it is an extra key' },
  {
    field: 'ambiguousKeys',
    code: 'ambiguous_key',
    claim: 'to be given once, but the key has several spellings',
  },
];

export type AddIssue = (location: readonly unknown[], message: string, code: string) => void;

/** Words each wrong key of a mismatch that has been copied, of which only the fields are known. */
export function eachKeyOfCopy(
  mismatch: Mismatch,
  table: Messages | undefined,
  add: AddIssue,
): void {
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

export function eachKey(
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

export function standardFor({ claim }: KeyProblem, location: readonly unknown[]): string {
  return `expected ${printLocation(location)} ${claim}`;
}

/** One key's share of a wrong key set, as a mismatch of its own. */
export function shareOf(
  whole: Mismatch,
  { field, code }: KeyProblem,
  key: unknown,
  message: string,
  table: Messages | undefined,
  expected = whole.expected,
): Mismatch {
  const location = [...whole.location, key];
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
