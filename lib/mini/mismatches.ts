// Gives findings their messages.

import type { Messages, Mismatch } from '../core/mismatch';
import { pointerTo, printLocation } from '../print/pointer';
import { print } from '../print/print';
import { excerpt } from '../print/text';
import { eachKey, eachKeyOfCopy, shareOf, standardFor } from '../reports/wrong-keys';
import { isObject, kindOf } from '../values/kinds';
import { MESSAGE_LIMIT, messageFrom, WRONG_KEYS, type CustomMessages } from '../wording/messages';
import { sourceOf } from '../wording/source';
import { innerOf, type Node } from './node';
import type { Settings } from './options';
import type { Finding } from './walk';

/** A mismatch, or one key's share of a wrong set of keys. */
export type Issue = Pick<Mismatch, 'location' | 'message'>;

type Draft = {
  -readonly [Field in keyof (Mismatch & CustomMessages)]: (Mismatch & CustomMessages)[Field];
};

const fieldOf = ({ node }: Finding, key: unknown): Node | undefined =>
  node.fields!.get(key as PropertyKey);

const printed = (node: Node): string => sourceOf(node, node.template);

/** The mismatch, with the user's own message, or else the table's, or else the standard one. */
function worded(finding: Finding, options: Settings): Draft {
  const { node, location, code, keys, reasons, reword } = finding;
  const missing = keys?.missingKeys.map((key) => printed(fieldOf(finding, key)!));
  const mismatch: Draft = {
    location,
    path: pointerTo(location),
    code: code!,
    params: missing ? { missing } : (finding.params ?? {}),
    expected: printed(node),
    message: `expected ${printLocation(location)} ${claimOf(finding, options)}`,
    ...keys,
    ...(reasons && { reasons: reasons.map((reason) => mismatchOf(reason, options)) }),
  };
  if (options.showValues) {
    if (!finding.hideValue) show(mismatch, 'actual', finding.value);
    if ('cause' in finding) show(mismatch, 'cause', finding.cause);
  }
  if (finding.message !== undefined) {
    mismatch.message = mismatch.ownMessage = excerpt(finding.message, MESSAGE_LIMIT);
  } else {
    if (options.messages) mismatch.message = messageFrom(options.messages, mismatch);
    if (reword) mismatch.message = mismatch.ownMessage = reword(mismatch).message;
  }
  return mismatch;
}

/** An object may hold secrets, so the message names only its kind. */
function claimOf({ node, value, claim, keys }: Finding, { showValues }: Settings): string {
  if (keys) return `${WRONG_KEYS}: ${print({ missing: keys.missingKeys, extra: keys.extraKeys })}`;
  const got = showValues && !isObject(value) ? print(value) : kindOf(value);
  return claim ?? `to match\n\t${printed(node)}\nbut got\n\t${got}`;
}

/** A value that could leak or fill a log is not enumerable, which keeps it out of JSON too. */
function show(mismatch: Mismatch, name: string, value: unknown): void {
  const enumerable = !isObject(value) && String(value).length < 150;
  Object.defineProperty(mismatch, name, { value, enumerable, writable: true, configurable: true });
}

/** The issues of a finding: one for each wrong key, or else just one. */
export function issuesOf(finding: Finding, options: Settings): Issue[] {
  const { keys, reword } = finding;
  if (!keys) return [worded(finding, options)];
  const whole = worded({ ...finding, reword: undefined }, options);
  const forAll = reword?.(whole).message;
  const issues: Issue[] = [];
  eachKey(keys, finding.location, (kind, key, location) => {
    const field = fieldOf(finding, key);
    const standard = standardFor(kind, location);
    const share = shareOf(whole, kind, key, standard, options.messages, field && printed(field));
    // Words that do not build on the standard message speak of the whole hash, and serve each key.
    const fromHash = forAll?.includes(whole.message) ? reword!(share).message : forAll;
    issues.push({
      location,
      message: missingKeyMessage(field)?.(share) ?? fromHash ?? share.message,
    });
  });
  return issues;
}

/** The message of the innermost `Describe` around a key's template. */
function missingKeyMessage(node: Node | undefined): Node['message'] {
  return node && (missingKeyMessage(innerOf(node)) ?? node.message);
}

/** A mismatch keeps under this key what gives its issues, if that takes more than its fields. */
const ISSUES: unique symbol = Symbol.for('hashema.issues');

type WithIssues = Mismatch & { [ISSUES]?: (table?: Messages) => Issue[] };

/** A mismatch for the user, who may send it on as JSON. */
export function mismatchOf(finding: Finding, options: Settings): Mismatch {
  const { keys, reword } = finding;
  const mismatch = worded(finding, options);
  const issues = (messages = options.messages): Issue[] =>
    issuesOf(finding, { ...options, messages });
  if (keys || reword) Object.defineProperty(mismatch, ISSUES, { value: issues });
  const hasOwn = keys?.missingKeys.map((key) => missingKeyMessage(fieldOf(finding, key)));
  if (hasOwn?.some(Boolean)) {
    const all = issues();
    mismatch.ownMessages = hasOwn.map((own, index) => (own ? all[index].message : null));
  }
  return Object.defineProperty(mismatch, 'toJSON', { value: toJSON });
}

/** JSON has no bigints, so they are written as source text. */
function toJSON(this: Mismatch): unknown {
  const replace = (_: string, part: unknown): unknown =>
    typeof part === 'bigint' ? print(part) : part;
  return JSON.parse(JSON.stringify({ ...this }, replace));
}

/** The issues of some mismatches, which may have come as JSON. A table words them anew. */
export function issuesIn(mismatches: readonly WithIssues[], table?: Messages): Issue[] {
  return mismatches.flatMap(
    (mismatch) => mismatch[ISSUES]?.(table) ?? issuesOfCopy(mismatch, table),
  );
}

function issuesOfCopy(copy: Mismatch & CustomMessages, table: Messages | undefined): Issue[] {
  const issues: Issue[] = [];
  eachKeyOfCopy(copy, table, (location, message) => issues.push({ location, message }));
  if (issues.length) return issues;
  const message = table ? (copy.ownMessage ?? messageFrom(table, copy)) : copy.message;
  return [{ location: copy.location, message }];
}
