import type { ParamsByCode } from '../core/mismatch';
import type { FormatName } from '../formats/formats';

/** The words before a bound, by its side and whether the bound itself is left out. */
export interface Comparisons {
  readonly from: string;
  readonly above: string;
  readonly upTo: string;
  readonly below: string;
}

export type Unit = ParamsByCode['length']['unit'];

export type TypeName =
  'text' | 'number' | 'integer' | 'boolean' | 'date' | 'list' | 'hash' | 'file';

/** All that a table needs of a language. Each phrase fits into `must` unless it says otherwise. */
export interface Language {
  /** The sentence that a value must be something. */
  must(phrase: string): string;
  /** The sentence that a value must have some length. */
  mustHave(amount: string, unit: Unit): string;

  readonly and: string;
  /** Joins the last of several choices to those before it. */
  or(others: string, last: string): string;
  readonly yes: string;
  readonly no: string;
  readonly decimalMark: string;
  isSingular(count: number): boolean;
  /** The singular and the plural. */
  readonly units: Readonly<Record<Unit, readonly [string, string]>>;

  readonly types: Readonly<Record<TypeName, string>>;
  readonly formats: Readonly<Record<FormatName, string>>;
  readonly numbers: Comparisons;
  readonly dates: Comparisons;
  between(min: string, max: string, dates: boolean): string;
  multipleOf(divisor: string): string;
  /** Phrases for `mustHave`, each followed by a count. */
  readonly amounts: Readonly<Record<'exactly' | 'atLeast' | 'atMost', string>>;
  amountBetween(min: number, max: string): string;

  /** Whole sentences. */
  readonly sentences: Readonly<Record<SentenceName, string>>;
}

type SentenceName =
  | 'invalid'
  | 'required'
  | 'notAllowed'
  | 'wrongFormat'
  | 'notAChoice'
  | 'accept'
  | 'empty'
  | 'unknownField'
  | 'givenTwice'
  | 'fieldMissing'
  | 'fieldsMissing'
  | 'fieldUnknown'
  | 'fieldsUnknown'
  | 'fieldTwice'
  | 'duplicates'
  | 'itemMissing'
  | 'tooDeep';
