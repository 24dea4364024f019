import { print } from '../../print/print';
import { attempt, isArray, isDate, isFunction, isObject } from '../../values/kinds';
import type { DataEntry } from './container';
import { UNREADABLE } from './words';

const SHORT = 40;

/** Keys that tend to say which record this is. */
const IDENTIFYING = /^(_?id|uuid|key|code|slug|name|title|type|kind)$/i;

/** Up to `count` of the entries, which are short and help a reader to find the place. */
export function chooseSiblings(entries: readonly DataEntry[], count: number): Set<DataEntry> {
  const short = entries.filter(({ value }) => attempt(() => isShort(value)));
  const identifying = short.filter(({ key }) => typeof key === 'string' && IDENTIFYING.test(key));
  return new Set([...new Set([...identifying, ...short])].slice(0, count));
}

/** A hash never counts as short, since finding its size means listing every key. */
function isShort(value: unknown): boolean {
  const flat = isArray(value) ? value.length < SHORT && value.every(isScalar) : isScalar(value);
  return flat && print(value, SHORT + 1).length <= SHORT;
}

function isScalar(value: unknown): boolean {
  return isObject(value) ? isDate(value) : !isFunction(value) && value !== UNREADABLE;
}
