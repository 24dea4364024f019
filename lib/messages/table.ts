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
  const { says } = language;
  return Object.freeze<CompleteMessages>({
    type: ({ params }) => typeSentence(params, language),
    value: ({ params }) => choiceSentence(params.values, language),
    alternatives: ({ params }) => choiceSentence(params.values, language),
    range: ({ params }) => rangeSentence(params, language),
    length: ({ params }) => lengthSentence(params, language),
    multiple_of: ({ params }) => multipleSentence(params, language),
    format: ({ params }) => formatSentence(params, language),
    keys: (mismatch) => keysSentence(mismatch, language),
    pattern: says.wrongFormat,
    unfilled: says.required,
    missing_key: says.required,
    extra_key: says.unknownField,
    ambiguous_key: says.givenTwice,
    unique: says.duplicates,
    contains: says.itemMissing,
    not: says.notAllowed,
    too_deep: says.tooDeep,
    members: says.invalid,
    predicate: says.invalid,
    transform: says.invalid,
    refinement: says.invalid,
    foreign: says.invalid,
    custom: says.invalid,
  });
}
