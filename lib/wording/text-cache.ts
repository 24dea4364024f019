// What a built-in table says of a mismatch depends only on its code and `params`, and those of a
// built-in node depend only on the kind of the value. So the text is kept with the node.

import type { Finding } from '../core/findings';
import { BY_PARAMS, type Messages, type Mismatch } from '../core/mismatch';
import { BuiltInNode } from '../core/node';
import { isFunction, isObject, kindOf } from '../values/kinds';

interface CachedText {
  /** The table's entry, which tables that are spread from one another share. */
  readonly entry: unknown;
  readonly code: string;
  readonly kind: string;
  readonly text: string;
}

/** Tables may be made for each request, so the number of texts for a node is bounded. */
const MAX_TEXTS = 32;

const texts = new WeakMap<object, CachedText[]>();

/** The table's text for a finding, if it is known from an earlier one. */
export function cachedText(finding: Finding, table: Messages): string | undefined {
  const known = texts.get(finding.node);
  if (!known || hasOwnFacts(finding)) return undefined;
  const { code } = finding;
  const entry = table[code];
  const kind = kindKey(finding.value);
  for (const each of known) {
    if (each.entry === entry && each.code === code && each.kind === kind) return each.text;
  }
  return undefined;
}

/** Keeps the message that a table has given to a finding's mismatch, if it would always give that. */
export function cacheText(finding: Finding, table: Messages, mismatch: Mismatch): void {
  const { node, code, value } = finding;
  const entry = Object.hasOwn(table, code) ? table[code] : undefined;
  const isFixed = typeof entry === 'string' || (isFunction(entry) && BY_PARAMS in entry);
  // A union that has more than literals may be worded by one of its reasons.
  const hasReasons = code === 'alternatives' && !mismatch.params.values;
  if (!isFixed || hasReasons || hasOwnFacts(finding) || !(node instanceof BuiltInNode)) return;
  const known = texts.get(node)?.slice(1 - MAX_TEXTS) ?? [];
  texts.set(node, [...known, { entry, code, kind: kindKey(value), text: mismatch.message }]);
}

function hasOwnFacts({ problem, code }: Finding): boolean {
  return problem.params !== undefined || problem.message !== undefined || code === 'foreign';
}

function kindKey(value: unknown): string {
  return isObject(value) ? kindOf(value) : typeof value;
}
