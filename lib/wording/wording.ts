// Turns findings into mismatches, and gives them their messages.

import { Findings, type Finding, type Limits } from '../core/findings';
import type { Mismatch, Params, WrongKeys } from '../core/mismatch';
import type { SchemaNode } from '../core/node';
import { innerOf, structureOf, type Structure } from '../core/structure';
import type { Walkable } from '../core/walk';
import { pointerTo, printLocation } from '../print/pointer';
import { print } from '../print/print';
import { excerpt } from '../print/text';
import { attempt, isObject, kindOf } from '../values/kinds';
import { defineLazyReasons } from './lazy-reasons';
import { safeToLog } from './logging';
import {
  MESSAGE_LIMIT,
  messageFrom,
  ORIGIN,
  WRONG_KEYS,
  type CustomMessages,
  type Origin,
} from './messages';
import { sourceOf } from './source';
import { cachedText, cacheText } from './text-cache';

/** The message of a finding. It builds the whole mismatch only if a table or a function needs it. */
export function messageOf(finding: Finding, limits: Limits): string {
  if (finding.reword) return wordedMismatch(finding, limits).message;
  if (!limits.messages) return standardMessage(finding, limits);
  return cachedText(finding, limits.messages) ?? wordedMismatch(finding, limits).message;
}

export class WordedFindings extends Findings {
  override get mismatches(): Mismatch[] {
    return this.list.map((finding) => mismatchOf(finding, this.limits));
  }
}

function mismatchOf(finding: Finding, limits: Limits): Mismatch {
  const mismatch = wordedMismatch(finding, limits);
  const own = finding.reword ? mismatch.message : customMessage(finding, limits);
  if (own === undefined && !finding.problem.keys) return safeToLog(mismatch);
  // Reactive stores wrap what they can in Proxies, and leave frozen objects alone.
  const origin: Origin = Object.freeze({ finding, limits, ownMessage: own });
  Object.defineProperty(mismatch, ORIGIN, { value: origin, configurable: true });
  return safeToLog(mismatch, () => customMessagesOf(mismatch, finding.node, own));
}

function customMessagesOf(
  mismatch: Mismatch,
  hash: Walkable,
  own: string | undefined,
): CustomMessages {
  const ownMessages = mismatch.missingKeys?.map((key) => {
    const field = fieldOf(hash, key);
    const location = [...mismatch.location, key];
    const ofKey = { ...mismatch, location, path: pointerTo(location), code: 'missing_key' };
    return (field && missingKeyMessage(field)?.(ofKey)) ?? null;
  });
  return { ownMessage: own, ownMessages: ownMessages?.some(Boolean) ? ownMessages : undefined };
}

const missingKeyMessages = new WeakMap<SchemaNode, Structure['message'] | null>();

/** The message of the innermost `Describe` around a key's template. */
export function missingKeyMessage(node: SchemaNode): Structure['message'] {
  let message = missingKeyMessages.get(node);
  if (message === undefined) {
    const structure = structureOf(node);
    const inner = innerOf(structure);
    message = (inner && missingKeyMessage(inner)) ?? structure.message ?? null;
    missingKeyMessages.set(node, message);
  }
  return message ?? undefined;
}

/** The mismatch, with the user's own message, or else the table's, or else the standard one. */
export function wordedMismatch(finding: Finding, limits: Limits): Mismatch {
  const { problem, reword } = finding;
  const { messages } = limits;
  const cached = messages && cachedText(finding, messages);
  const mismatch = standardMismatch(finding, limits, cached ?? standardMessage(finding, limits));
  if (problem.reasons) addReasons(mismatch, finding, limits);
  if (problem.message !== undefined) return mismatch;
  if (messages && cached === undefined) {
    mismatch.message = customMessage(finding, limits) ?? messageFrom(messages, mismatch);
    cacheText(finding, messages, mismatch);
  }
  return reword ? { ...reword(mismatch) } : mismatch;
}

function addReasons(mismatch: Draft, { problem, location, value }: Finding, limits: Limits): void {
  // The mismatch's location, or an object in the data, may change before the reasons are read.
  const place = location.slice();
  const make = (): Mismatch[] => problem.reasons!(place).map((each) => mismatchOf(each, limits));
  if (isObject(value)) mismatch.reasons = make();
  else defineLazyReasons(mismatch, make);
}

/** The message that a rule or another library's schema has given. */
function customMessage({ code, problem }: Finding, { showValues }: Limits): string | undefined {
  const foreign = code === 'foreign' && showValues && !('cause' in problem);
  const text = problem.message ?? (foreign ? problem.reason : undefined);
  return typeof text === 'string' ? excerpt(text, MESSAGE_LIMIT) : undefined;
}

type Draft = { -readonly [Field in keyof Mismatch]: Mismatch[Field] };

function standardMismatch(finding: Finding, limits: Limits, message: string): Draft {
  const { node, value, location, code, problem } = finding;
  const mismatch: Draft = {
    location,
    path: pointerTo(location),
    code,
    params: paramsOf(finding),
    expected: sourceOf(node),
    message,
  };
  if (limits.showValues && !problem.hideValue) mismatch.actual = value;
  if (limits.showValues && 'cause' in problem) mismatch.cause = problem.cause;
  return problem.keys ? Object.assign(mismatch, problem.keys) : mismatch;
}

function paramsOf({ node, value, code, problem }: Finding): Params {
  if (problem.params) return problem.params;
  if (!problem.keys) return node.mismatchParams?.(code, value) ?? {};
  return { missing: problem.keys.missingKeys.map((key) => sourceOf(fieldOf(node, key) ?? Object)) };
}

const fieldsByKey = new WeakMap<Walkable, Map<unknown, SchemaNode>>();

/** The node of a declared key of a hash. */
export function fieldOf(hash: Walkable, key: unknown): SchemaNode | undefined {
  if (!fieldsByKey.has(hash)) {
    const { keys = [], nodes = [] } = hash['~structure']?.().fields ?? {};
    fieldsByKey.set(hash, new Map(keys.map((each, index) => [each, nodes[index]])));
  }
  return fieldsByKey.get(hash)!.get(key);
}

function standardMessage(finding: Finding, { showValues }: Limits): string {
  const { location, problem } = finding;
  if (problem.message !== undefined) return excerpt(problem.message, MESSAGE_LIMIT);
  let message = `expected ${printLocation(location)}${claimOf(finding, showValues)}`;
  if (problem.length !== undefined) message += `\nits length is ${problem.length}`;
  if (problem.note) message += `\n${excerpt(problem.note)}`;
  if (showValues && 'reason' in problem) {
    const reason = attempt(() => String(problem.reason)) ?? print(problem.reason);
    message += `\nwhich failed with\n\t${excerpt(reason)}`;
  }
  return message;
}

/** For each node, the part of its message between the place and the value. */
const claims = new WeakMap<object, string>();

function claimOf({ node, value, problem }: Finding, showValues: boolean): string {
  if (problem.claim !== undefined) return ` ${problem.claim}`;
  if (problem.keys) return ` ${claimAboutKeys(problem.keys, problem.spellings)}`;
  if (problem.hideValue) return ` to match\n\t${sourceOf(node)}`;
  let claim = claims.get(node);
  if (claim === undefined)
    claims.set(node, (claim = ` to match\n\t${sourceOf(node)}\nbut got\n\t`));
  return claim + (showValues ? print(value) : kindOf(value));
}

function claimAboutKeys(keys: WrongKeys, spellings: readonly unknown[] = []): string {
  return (
    WRONG_KEYS +
    listOfKeys('missing', keys.missingKeys) +
    listOfKeys('extra', keys.extraKeys) +
    listOfKeys('ambiguous', spellings)
  );
}

function listOfKeys(title: string, keys: readonly unknown[]): string {
  let text = '';
  let shown = 0;
  while (shown < keys.length && text.length < 300) text += `\n\t${print(keys[shown++], 90)}`;
  if (shown < keys.length) text += `\n\t… and ${keys.length - shown} more`;
  return text && `\n${title} keys were:${text}`;
}
