import { BOOLEAN, checkOptions, LIMIT, MESSAGES, type AllowedValues } from '../core/arguments';
import type { Options, Settings } from '../core/protocol';
import { SCOPED_OPTIONS } from '../core/scoped-options';
import { isArray, isFunction } from '../values/kinds';

const DEFAULTS: Settings = {
  indifferentAccess: false,
  extraKeys: 'reject',
  cast: false,
  inForm: false,
  definitions: {},
  rules: [],
  generateCode: true,
  maxDepth: 512,
  maxMismatches: 100,
  showValues: true,
  messages: undefined,
};

const ALLOWED: Record<string, AllowedValues> = {
  ...SCOPED_OPTIONS,
  rules: {
    is: 'an array of functions',
    test: (value) => isArray(value) && value.every(isFunction),
  },
  generateCode: [true, false, 'eager'],
  maxDepth: LIMIT,
  maxMismatches: LIMIT,
  showValues: BOOLEAN,
  messages: MESSAGES,
};

/** The options, checked, complete, and safe from later changes. */
export function settingsFrom(options: Options | undefined): Settings {
  if (options === undefined) return DEFAULTS;
  const settings = {
    ...DEFAULTS,
    ...(checkOptions('hashema', options, ALLOWED) as Partial<Settings>),
  };
  settings.definitions = { ...settings.definitions };
  settings.rules = [...settings.rules];
  settings.messages &&= { ...settings.messages };
  return settings;
}
