// Builds a sentence from a mismatch's `params` and a language's phrases.

import type { Mismatch, ParamsByCode } from '../core/mismatch';
import type { FormatName } from '../formats/formats';
import { dateText, factText } from './facts';
import type { Language, TypeName } from './language';

/** Set and Map are left out: "a list" or "a group of fields" would describe what they reject. */
const TYPE_NAMES: Readonly<Record<string, TypeName>> = {
  String: 'text',
  Number: 'number',
  Integer: 'integer',
  BigInt: 'integer',
  Boolean: 'boolean',
  Date: 'date',
  Array: 'list',
  Hash: 'hash',
  File: 'file',
  Blob: 'file',
};

/** More choices than these, or longer ones, are not listed. */
const MOST_CHOICES = 5;
const LONGEST_CHOICE = 30;

export function typeSentence({ type }: ParamsByCode['type'], language: Language): string {
  if (!Object.hasOwn(TYPE_NAMES, type)) return language.sentences.invalid;
  return language.must(language.types[TYPE_NAMES[type]]);
}

export function formatSentence({ format }: ParamsByCode['format'], language: Language): string {
  if (!Object.hasOwn(language.formats, format)) return language.sentences.wrongFormat;
  return language.must(language.formats[format as FormatName]);
}

export function choiceSentence(values: readonly unknown[] | undefined, language: Language): string {
  const { sentences } = language;
  if (!values?.length) return sentences.invalid;
  if (values.length > MOST_CHOICES) return sentences.notAChoice;
  const filled = values.filter((value) => value !== null && value !== undefined && value !== '');
  if (!filled.length) return sentences.empty;
  if (filled.length === 1 && filled[0] === true) return sentences.accept;
  const texts = [...new Set(filled.map((value) => factText(value, language)))];
  if (!texts.every(isShort)) return sentences.notAChoice;
  const last = texts.pop()!;
  // A comma that is also the decimal mark would run two numbers together.
  const separator = texts.some((text) => text.includes(',')) ? '; ' : ', ';
  return language.must(texts.length ? language.or(texts.join(separator), last) : last);
}

function isShort(text: string | undefined): text is string {
  return text !== undefined && text.length <= LONGEST_CHOICE;
}

export function rangeSentence(params: ParamsByCode['range'], language: Language): string {
  const { excludeMin, excludeMax } = params;
  const dates = dateText(params.min ?? params.max) !== undefined;
  const [min, max] = [params.min, params.max].map(
    (bound) => dateText(bound) ?? factText(bound, language),
  );
  if (min !== undefined && max !== undefined && !excludeMin && !excludeMax) {
    return language.must(min === max ? min : language.between(min, max, dates));
  }
  const words = dates ? language.dates : language.numbers;
  const sides = [];
  if (min !== undefined) sides.push(`${excludeMin ? words.above : words.from} ${min}`);
  if (max !== undefined) sides.push(`${excludeMax ? words.below : words.upTo} ${max}`);
  return sides.length ? language.must(sides.join(` ${language.and} `)) : language.sentences.invalid;
}

export function multipleSentence(params: ParamsByCode['multiple_of'], language: Language): string {
  return language.must(language.multipleOf(factText(params.divisor, language)!));
}

export function lengthSentence(params: ParamsByCode['length'], language: Language): string {
  return params.max === 0
    ? language.sentences.empty
    : language.mustHave(amountOf(params, language), params.unit);
}

function amountOf({ min, max, unit }: ParamsByCode['length'], language: Language): string {
  const { exactly, atLeast, atMost } = language.amounts;
  const [one, many] = language.units[unit];
  const counted = (count: number): string => `${count} ${language.isSingular(count) ? one : many}`;
  if (max === null) return `${atLeast} ${counted(min ?? 0)}`;
  if (!min) return `${atMost} ${counted(max)}`;
  return min === max ? `${exactly} ${counted(max)}` : language.amountBetween(min, counted(max));
}

/** It names no key: an extra one is the user's text, and reports that go key by key have them all. */
export function keysSentence(mismatch: Mismatch, { sentences }: Language): string {
  const { missingKeys = [], extraKeys = [], ambiguousKeys = [] } = mismatch;
  const parts = [];
  if (missingKeys.length)
    parts.push(missingKeys.length > 1 ? sentences.fieldsMissing : sentences.fieldMissing);
  if (extraKeys.length)
    parts.push(extraKeys.length > 1 ? sentences.fieldsUnknown : sentences.fieldUnknown);
  if (ambiguousKeys.length) parts.push(sentences.fieldTwice);
  return parts.join('. ') || sentences.invalid;
}
