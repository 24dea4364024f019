import { BOOLEAN, checkOptions, LIMIT, MESSAGES } from '../core/arguments';
import type { Limits } from '../core/findings';
import type { ExtraKeys, Options as AllOptions } from '../core/protocol';

/** The options of `hashema` that `hashema/mini` has. */
export type Options = Pick<AllOptions, keyof Settings>;

/** The options, complete. */
export interface Settings extends Limits {
  readonly extraKeys: ExtraKeys;
  readonly cast: boolean;
}

/** Ends each error about something that only the main entry point has. */
export const USE_MAIN = ', or import from "hashema" in place of "hashema/mini"';

const ALLOWED = {
  extraKeys: ['reject', 'allow', 'strip'],
  cast: BOOLEAN,
  messages: MESSAGES,
  showValues: BOOLEAN,
  maxDepth: LIMIT,
  maxMismatches: LIMIT,
};

export function settingsFrom(options: Options | undefined): Settings {
  const given = checkOptions('hashema', options, ALLOWED, USE_MAIN);
  return {
    extraKeys: 'reject',
    cast: false,
    showValues: true,
    maxDepth: 512,
    maxMismatches: 100,
    ...given,
    messages: given.messages && { ...given.messages },
  };
}
