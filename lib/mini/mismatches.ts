// Gives findings their messages.

import { BY_PARAMS, type Messages, type Mismatch } from '../core/mismatch';
import { pointerTo, printLocation } from '../print/pointer';
import { print } from '../print/print';
import { clip, excerpt } from '../print/text';
import { isArray, isFunction, isObject, kindOf } from '../values/kinds';
import { MESSAGE_LIMIT, messageFrom, WRONG_KEYS, type CustomMessages } from '../wording/messages';
import { sourceOf } from '../wording/source';
import { innerOf, type Node } from './node';
import type { Settings } from './options';
import type { Finding } from './walk';

type Draft = {
  -readonly [Key in keyof (Mismatch & CustomMessages)]: (Mismatch & CustomMessages)[Key];
};

/** A mismatch, or one key's share of a wrong set of keys. */
export type Issue = Pick<Mismatch, 'location' | 'message'>;

/** A mismatch keeps under this key what gives its issues, if that takes more than its fields. */
export const ISSUES: unique symbol = Symbol.for('hashema.issues');

export type WithIssues = Draft & { [ISSUES]?: (table?: Messages) => Issue[] };

const printed = (node: Node): string => sourceOf(node, node.template);

const fieldOf = (hash: Node, key: unknown): Node | undefined =>
  hash.fields!.get(key as PropertyKey);

/** The mismatch, with the user's own message, or else the table's, or else the standard one. */
function worded(finding: Finding, options: Settings): Draft {
  const { node, value, location, problem, reword } = finding;
  const { code, params = {}, keys, reasons } = problem;
  const mismatch: Draft = {
    location,
    path: pointerTo(location),
    code: code!,
    params,
    expected: printed(node),
    message: `expected ${printLocation(location)} ${claimOf(finding, options)}`,
  };
  if (options.showValues && !problem.hideValue) mismatch.actual = value;
  if (options.showValues && 'cause' in problem) mismatch.cause = problem.cause;
  if (keys) Object.assign(mismatch, keys);
  if (code === 'keys')
    mismatch.params = { missing: keys!.missingKeys.map((key) => printed(fieldOf(node, key)!)) };
  if (reasons) {
    // Every wrong value of an enum has reasons, which few programs read.
    let known: Draft[] | undefined;
    const get = (): Draft[] => (known ??= reasons.map((reason) => mismatchOf(reason, options)));
    Object.defineProperty(mismatch, 'reasons', { get, enumerable: true });
  }

  if (problem.message !== undefined) {
    mismatch.message = mismatch.ownMessage = excerpt(problem.message, MESSAGE_LIMIT);
    return mismatch;
  }
  if (options.messages) mismatch.message = messageFrom(options.messages, mismatch);
  if (reword) mismatch.message = mismatch.ownMessage = reword(mismatch).message;
  return mismatch;
}

/** An object may hold secrets, so the message names only its kind. */
function claimOf(
  { node, value, problem: { claim, keys } }: Finding,
  { showValues }: Settings,
): string {
  if (claim) return claim;
  if (keys)
    return WRONG_KEYS + listOf('missing', keys.missingKeys) + listOf('extra', keys.extraKeys);
  const got = showValues && !isObject(value) ? print(value) : kindOf(value);
  return `to match\n\t${printed(node)}\nbut got\n\t${got}`;
}

function listOf(title: string, keys: readonly unknown[]): string {
  return keys.length ? `\n${title} keys were ${print(keys)}` : '';
}

/** A built-in table words most findings by their `params` alone, so no mismatch has to be built. */
function quickMessage({ problem, reword }: Finding, { messages }: Settings): string | undefined {
  const entry = messages?.[problem.code!];
  if (reword || !isFunction(entry) || !(BY_PARAMS in entry)) return undefined;
  // Other unions, and rules, may have a better message than the table's.
  const isFinal = problem.reasons ? problem.params?.values : problem.params;
  return isFinal ? excerpt(entry(problem) as string, MESSAGE_LIMIT) : undefined;
}

/** The issues of a finding: one for each wrong key, or else just one. */
export function issuesOf(finding: Finding, options: Settings): Issue[] {
  const { node, problem, reword } = finding;
  if (!problem.keys) {
    const message = quickMessage(finding, options) ?? worded(finding, options).message;
    return [{ location: finding.location, message }];
  }
  const whole = reword && worded({ ...finding, reword: undefined }, options);
  const forAll = whole && reword(whole).message;

  function issueOf(key: unknown): Issue {
    const field = fieldOf(node, key);
    const location = [...finding.location, key];
    const problem = field
      ? { code: 'missing_key', claim: 'to be present', keys: { missingKeys: [key], extraKeys: [] } }
      : { code: 'extra_key', claim: 'to be absent', keys: { missingKeys: [], extraKeys: [key] } };
    const share = worded(
      { node: field ?? node, location, problem },
      { ...options, showValues: false },
    );
    // Words that do not build on the standard message speak of the whole hash, and serve each key.
    const ofHash = forAll?.includes(whole!.message) ? reword!(share).message : forAll;
    return { location, message: missingKeyMessage(field)?.(share) ?? ofHash ?? share.message };
  }
  return [...problem.keys.missingKeys, ...problem.keys.extraKeys].map(issueOf);
}

/** The message of the innermost `Describe` around a key's template. */
function missingKeyMessage(node: Node | undefined): Node['message'] {
  return node && (missingKeyMessage(innerOf(node)) ?? node.message);
}

/** A mismatch for the user, who may log it, or send it on as JSON. */
export function mismatchOf(finding: Finding, options: Settings): Draft {
  const mismatch = worded(finding, options);
  const hide = (name: PropertyKey, value: unknown): unknown =>
    Object.defineProperty(mismatch, name, { value, enumerable: false });
  for (const name of ['actual', 'cause'] as const) {
    const value = mismatch[name];
    if (isObject(value) || String(value).length > 150) hide(name, value);
  }
  hide('toJSON', () => JSON.parse(JSON.stringify({ ...mismatch }, fitForLogs)));

  const issues = (messages = options.messages): Issue[] =>
    issuesOf(finding, { ...options, messages });
  if (mismatch.missingKeys || finding.reword) hide(ISSUES, issues);
  const hasOwn = mismatch.missingKeys?.map((key) => missingKeyMessage(fieldOf(finding.node, key)));
  if (hasOwn?.some(Boolean))
    mismatch.ownMessages = issues().map(({ message }, index) => (hasOwn[index] ? message : null));
  return mismatch;
}

/** The data decides how long keys and lists of keys are, and JSON has no bigints. */
function fitForLogs(key: string, value: unknown): unknown {
  if (typeof value === 'string' && key !== 'message') return clip(value, 300);
  if (isArray(value)) return value.slice(0, 50);
  return typeof value === 'bigint' ? print(value) : value;
}
