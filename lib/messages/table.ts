import type { MismatchOf, ParamsByCode } from '../core/mismatch';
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
  return Object.freeze<CompleteMessages>({
    type: ({ params }) => typeSentence(params, language),
    value: ({ params }) => choiceSentence(params.values, language),
    alternatives: ({ params }) => choiceSentence(params.values, language),
    range: ({ params }) => rangeSentence(params, language),
    length: ({ params }) => lengthSentence(params, language),
    multiple_of: ({ params }) => multipleSentence(params, language),
    format: ({ params }) => formatSentence(params, language),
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
