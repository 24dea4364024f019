import { isArray, isHash, isMap, isSet } from './kinds';

/** `NaN` for what has no length. */
export function lengthOf(value: unknown): number {
  if (typeof value === 'string') return codePointsIn(value);
  if (isArray(value)) return value.length;
  if (isHash(value)) return Object.keys(value).length;
  return isMap(value) || isSet(value) ? value.size : NaN;
}

function codePointsIn(text: string): number {
  let count = text.length;
  for (let index = 0; index < text.length; index++) {
    if (text.codePointAt(index)! > 0xffff) count--;
  }
  return count;
}

/** What the length of a value counts. */
export function unitOf(value: unknown): 'characters' | 'items' | 'keys' {
  if (typeof value === 'string') return 'characters';
  return isArray(value) || isSet(value) ? 'items' : 'keys';
}
