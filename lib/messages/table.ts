import { BY_PARAMS, type MismatchOf, type ParamsByCode } from '../core/mismatch';
import type { Language } from './language';
import {
  choiceSentence,
  formatSentence,
  keysSentence,
  lengthSentence,
  multipleSentence,
  rangeSentence,
  typeSentence,
} from './sentences';

/** A table with a message for every built-in code. */
export type CompleteMessages = {
  readonly [Code in keyof ParamsByCode]: string | ((mismatch: MismatchOf<Code>) => string);
};

export function tableOf(language: Language): CompleteMessages {
  const { sentences } = language;
  const by = <Params>(
    word: (params: Params, language: Language) => string,
  ): ((mismatch: { params: Params }) => string) =>
    Object.assign(({ params }: { params: Params }) => word(params, language), {
      [BY_PARAMS]: true,
    });
  const choice = by(({ values }: { values?: unknown[] }) => choiceSentence(values, language));
  return Object.freeze<CompleteMessages>({
    type: by(typeSentence),
    value: choice,
    alternatives: choice,
    range: by(rangeSentence),
    length: by(lengthSentence),
    multiple_of: by(multipleSentence),
    format: by(formatSentence),
    keys: (mismatch) => keysSentence(mismatch, language),
    pattern: sentences.wrongFormat,
    unfilled: sentences.required,
    missing_key: sentences.required,
    extra_key: sentences.unknownField,
    ambiguous_key: sentences.givenTwice,
    unique: sentences.duplicates,
    contains: sentences.itemMissing,
    not: sentences.notAllowed,
    too_deep: sentences.tooDeep,
    members: sentences.invalid,
    predicate: sentences.invalid,
    transform: sentences.invalid,
    refinement: sentences.invalid,
    foreign: sentences.invalid,
    custom: sentences.invalid,
  });
}
