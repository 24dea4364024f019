import type { Template } from './infer';

/**
 * Returns its argument with its exact type kept, as `as const` would. Use it for a template that is
 * stored in a variable, so that types are inferred correctly from it.
 * @example const user = template({ tags: [String] }); compile(user).matches({ tags: [] }); // => true
 */
export function template<const T extends Template>(literal: T): T {
  return literal;
}
