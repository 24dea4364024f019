import { pointerTo, simplePointerTo } from '../print/pointer';
import { print } from '../print/print';
import { excerpt } from '../print/text';
import { attempt, kindOf } from '../values/kinds';

/** The built-in codes. A node type of one's own may use any other string. */
export type MismatchCode =
  | 'type'
  | 'value'
  | 'pattern'
  | 'range'
  | 'length'
  | 'multiple_of'
  | 'format'
  | 'unfilled'
  | 'keys'
  | 'members'
  | 'unique'
  | 'contains'
  | 'alternatives'
  | 'not'
  | 'predicate'
  | 'transform'
  | 'foreign'
  | 'custom'
  | 'too_deep'
  | (string & {});

/** What is wrong with a hash's set of keys. */
export interface WrongKeys {
  missingKeys: unknown[];
  extraKeys: unknown[];
  /** Under `indifferentAccess`: the keys that the data spells more than once. */
  ambiguousKeys?: unknown[];
}

/** One place where the data differs from the template. */
export interface Mismatch extends Readonly<Partial<WrongKeys>> {
  /** The keys and indexes that lead to the place. The keys of a Map can be of any type. */
  readonly location: readonly unknown[];
  /** The location as a JSON Pointer. The root is `''`. */
  readonly path: string;
  readonly code: MismatchCode;
  /** The template at that place, as source text. */
  readonly expected: string;
  /** The value at that place. Left out under `showValues: false`. */
  readonly actual?: unknown;
  readonly message: string;
  /** What a predicate or transform threw. Left out under `showValues: false`. */
  readonly cause?: unknown;
}

/** What a node can say about a value that it rejects. */
export interface Problem {
  code?: MismatchCode;
  /** The keys that lead from the node's own place to the mismatch. */
  at?: readonly unknown[];
  /** The message after "expected /path ", in place of "to match … but got …". */
  claim?: string;
  /** A last line for the message. It is shown under `showValues: false` too. */
  note?: string;
  /** Words from elsewhere, which may quote the data. */
  reason?: unknown;
  cause?: unknown;
  keys?: WrongKeys;
}

const sources = new WeakMap<object, string>();

export function createMismatch(
  node: object,
  actual: unknown,
  location: unknown[],
  code: MismatchCode,
  problem: Problem,
  showValues: boolean,
): Mismatch {
  let expected = sources.get(node);
  if (expected === undefined) sources.set(node, (expected = print(node)));
  const simple = simplePointerTo(location);
  const path = simple ?? pointerTo(location);
  let message = `expected ${(simple ?? excerpt(path)) || '/'} ${
    problem.claim ??
    `to match\n\t${expected}\nbut got\n\t${showValues ? print(actual) : kindOf(actual)}`
  }`;
  if (problem.note) message += `\n${excerpt(problem.note)}`;
  if (showValues && 'reason' in problem) {
    const reason = attempt(() => String(problem.reason)) ?? print(problem.reason);
    message += `\nwhich failed with\n\t${excerpt(reason)}`;
  }
  const mismatch = showValues
    ? { location, path, code, expected, actual, message }
    : { location, path, code, expected, message };
  if (showValues && 'cause' in problem) return { ...mismatch, cause: problem.cause };
  return problem.keys ? { ...mismatch, ...problem.keys } : mismatch;
}
