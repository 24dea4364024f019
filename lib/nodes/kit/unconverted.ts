// For `Fields` and `AllOf`, whose output is the value itself, so that nothing within may convert.

import type { Modes } from '../../core/modes';
import type { CompileContext } from '../../core/protocol';
import { scopeWith } from './scope';

/** Only the outputs show whether a part behind a `Lazy` converts. No `Both` around it strips a key. */
export const WITH_OUTPUTS: Modes = { building: true, strippedKeys: null };

/** The context without the options that convert. `forStrip` takes the place of `'strip'`. */
export function withoutConversions(
  context: CompileContext,
  forStrip: 'allow' | 'reject',
): CompileContext {
  const { extraKeys } = context.options;
  return scopeWith(context, {
    cast: false,
    indifferentAccess: false,
    extraKeys: extraKeys === 'strip' ? forStrip : extraKeys,
  });
}
