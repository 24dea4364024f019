/** Stands for the `[]` in a name. No key of a name that nests is empty. */
export const APPEND = '';

const DOT = 46;
const OPEN = 91;
const CLOSE = 93;

/** Where the key that starts at `start` ends: at a dot, a bracket or the end of the name. */
function endOfKey(name: string, start: number): number {
  let end = start;
  for (; end < name.length; end++) {
    const code = name.charCodeAt(end);
    if (code === DOT || code === OPEN || code === CLOSE) break;
  }
  return end;
}

/**
 * The keys of a name such as `items[0].qty`, or `undefined` where it is one key as it stands: where
 * it has no dot or bracket, or they make no sense, as in `a[b` or `a..b`.
 */
export function keysOf(name: string): string[] | undefined {
  let position = endOfKey(name, 0);
  if (position === name.length || name.charCodeAt(0) === DOT) return undefined;
  const keys = position > 0 ? [name.slice(0, position)] : [];
  while (position < name.length) {
    const mark = name.charCodeAt(position);
    const start = position + 1;
    const end = mark === OPEN ? name.indexOf(']', start) : endOfKey(name, start);
    const wellFormed = mark === OPEN ? end >= 0 : mark === DOT && end > start;
    if (!wellFormed) return undefined;
    keys.push(name.slice(start, end));
    position = mark === OPEN ? end + 1 : end;
  }
  return keys;
}

const INDEX = /^(?:0|[1-9]\d*)$/;

export function isIndex(key: unknown): key is string {
  return typeof key === 'string' && INDEX.test(key);
}

/** Orders indexes by their text, since they may be too great for a number. */
export function compareIndexes(a: string, b: string): number {
  return a.length - b.length || (a < b ? -1 : 1);
}
