import { isHash } from '../values/kinds';
import { BOOLEAN, type AllowedValues } from './arguments';

/** What the options that `Using` can change may be. */
export const SCOPED_OPTIONS: Record<string, AllowedValues> = {
  indifferentAccess: [true, false, 'case'],
  extraKeys: ['reject', 'allow', 'strip'],
  cast: BOOLEAN,
  definitions: { is: 'a hash', test: isHash },
};
