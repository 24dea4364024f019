// Applies a table of messages, or a message of the user's, to a mismatch.

import type { Finding, Limits } from '../core/findings';
import type { Messages, Mismatch } from '../core/mismatch';
import { clip, escape, isSimple } from '../print/text';
import { attempt } from '../values/kinds';

/** A mismatch holds its finding under this key, if reports need more than the mismatch's fields. */
export const ORIGIN: unique symbol = Symbol.for('hashema.origin');

export interface Origin {
  readonly finding: Finding;
  readonly limits: Limits;
  readonly ownMessage?: string | undefined;
}

/** What the JSON of a mismatch has in place of its origin: the messages that no table replaces. */
export interface CustomMessages {
  readonly ownMessage?: string | undefined;
  /** For each of the `missingKeys`. */
  readonly ownMessages?: readonly (string | null)[] | undefined;
}

type MessageOption = string | ((mismatch: Mismatch) => string);

export const MESSAGE_LIMIT = 1900;

export const WRONG_KEYS = 'to have a different set of keys';

/** The table's message for a mismatch. Without one for its code, it keeps its own. */
export function messageFrom(table: Messages, mismatch: Mismatch): string {
  const reason = soleReason(mismatch);
  const own = reason && ownMessageOf(reason);
  if (own !== undefined) return own;
  if (reason && Object.hasOwn(table, reason.code) && table[reason.code])
    return messageFrom(table, reason);
  const entry = Object.hasOwn(table, mismatch.code) ? table[mismatch.code] : undefined;
  return entry === undefined ? mismatch.message : applyMessage(entry as MessageOption, mismatch);
}

/** The only reason that is not a literal's. `[Format('email'), '']` is best worded as an email is. */
function soleReason(mismatch: Mismatch): Mismatch | undefined {
  // Under `cast`, the reason of a literal may be that the text is of another type.
  if (mismatch.params?.values) return undefined;
  const telling = mismatch.reasons?.filter(({ code }) => code !== 'value');
  return telling?.length === 1 && telling[0].location.length === mismatch.location.length
    ? telling[0]
    : undefined;
}

/** The user's own message for a mismatch, or for its copy from JSON. */
function ownMessageOf(mismatch: Mismatch): string | undefined {
  return (originOf(mismatch) ?? (mismatch as CustomMessages)).ownMessage;
}

export function originOf(mismatch: Mismatch): Origin | undefined {
  return (mismatch as { [ORIGIN]?: Origin })[ORIGIN];
}

/** A function's text may quote the data, so it is escaped, except where it quotes the old message. */
export function applyMessage(wording: MessageOption, mismatch: Mismatch): string {
  if (typeof wording === 'string') return clipMessage(wording);
  const text = attempt(() => wording(mismatch));
  if (typeof text !== 'string') return mismatch.message;
  if (isSimple(text)) return text;
  const parts = clip(text, MESSAGE_LIMIT * 2).split(mismatch.message);
  return clip(parts.map(escape).join(mismatch.message), MESSAGE_LIMIT);
}

export function clipMessage(text: string): string {
  return clip(text, MESSAGE_LIMIT);
}
