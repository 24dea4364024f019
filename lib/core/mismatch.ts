import type { Finding } from './findings';

type Bound = number | bigint | string | Date | null;
type NoParams = Record<never, never>;

/** The `params` of each built-in code. An open bound is `null`. */
export interface ParamsByCode {
  type: { type: string };
  value: { values: unknown[] };
  pattern: { pattern: string };
  range: { min: Bound; max: Bound; excludeMin: boolean; excludeMax: boolean };
  length: { min: number | null; max: number | null; unit: 'characters' | 'items' | 'keys' };
  multiple_of: { divisor: number | bigint };
  format: { format: string };
  unfilled: NoParams;
  /** The template of each missing key, as source text. */
  keys: { missing: string[] };
  missing_key: NoParams;
  extra_key: NoParams;
  ambiguous_key: NoParams;
  members: { members: string[] };
  unique: NoParams;
  contains: NoParams;
  /**
   * `values` is there if every alternative is a literal. For `ExactlyOne`, `matched` has the indexes
   * of those that matched.
   */
  alternatives: { values?: unknown[]; matched?: number[] };
  not: NoParams;
  predicate: { description?: string };
  transform: NoParams;
  refinement: NoParams;
  foreign: NoParams;
  custom: NoParams;
  too_deep: { maxDepth: number | null };
}

/** The built-in codes. A custom node type may use any other string. */
export type MismatchCode = keyof ParamsByCode | (string & {});

export type Params = Readonly<Record<string, unknown>>;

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
  /** The facts of the template behind the code. */
  readonly params: Params;
  /** The template at that place, as source text. */
  readonly expected: string;
  /** The value at that place. Left out under `showValues: false`. */
  readonly actual?: unknown;
  readonly message: string;
  /** What a predicate or transform threw. Left out under `showValues: false`. */
  readonly cause?: unknown;
  /** For the code `alternatives`: the first mismatch of up to five that take values of this kind. */
  readonly reasons?: readonly Mismatch[];
}

/** A mismatch with a given built-in code. */
export interface MismatchOf<Code extends keyof ParamsByCode> extends Mismatch {
  readonly code: Code;
  readonly params: Readonly<ParamsByCode[Code]>;
}

/** Declared as a method, which is bivariant, so that a function for a single code fits it too. */
type Wording = { word(mismatch: Mismatch): string }['word'];

/** The message for each code: text, or a function of the mismatch. */
export type Messages = {
  readonly [Code in keyof ParamsByCode]?:
    string | ((mismatch: MismatchOf<Code>) => string) | undefined;
} & { readonly [code: string]: string | Wording | undefined };

/** Marks a function of a table that reads nothing of a mismatch but its `params`. */
export const BY_PARAMS: unique symbol = Symbol.for('hashema.by-params');

/** What a node can say about a value that it rejects. */
export interface Problem {
  code?: MismatchCode | undefined;
  /** In place of the node's `mismatchParams`. */
  params?: Params | undefined;
  /** The keys that lead from the node's own place to the mismatch. */
  at?: readonly unknown[] | undefined;
  /** The whole message, which no table of messages replaces. */
  message?: string | undefined;
  /** The message after "expected /path ", in place of "to match … but got …". */
  claim?: string | undefined;
  /** A last line for the message. It is shown under `showValues: false` too. */
  note?: string | undefined;
  /** @internal The length of a value that is too short or too long. */
  length?: number | undefined;
  /** Text from an error or from another library, which may quote the data. */
  reason?: unknown;
  cause?: unknown;
  /** Leaves the value out of the mismatch and its message. */
  hideValue?: boolean | undefined;
  keys?: WrongKeys | undefined;
  /** @internal For a union: why its alternatives fail, given the location of the mismatch. */
  reasons?: ((location: readonly unknown[]) => readonly Finding[]) | undefined;
  /** @internal Gives the mismatch its message, in place of a surrounding `Describe`. */
  reword?: ((mismatch: Mismatch) => Mismatch) | undefined;
  /** The spellings of each of the `ambiguousKeys`. */
  spellings?: readonly (readonly unknown[])[] | undefined;
}
