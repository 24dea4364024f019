/** One character, as a class, an escape or itself, and how many times it comes. */
const ATOM = /(\[[^[\]\\]*\]|\\[dw\W]|[\w :/-])(?:{(\d\d?)})?/gy;

/**
 * For an anchored pattern of fixed width, such as /^[A-Z]{3}-\d{4}$/, a test of each character
 * against one run of ASCII, which costs less than a call to the regex engine. A no is not final.
 */
export function emitFixedWidth({ source, flags }: RegExp, value: string): string | false {
  const body = /^\^(.+)\$$/.exec(source)?.[1];
  if (!body || body.replace(ATOM, '')) return false;
  const ascii = String.fromCharCode(...Array(128).keys());
  const tests: string[] = [];
  for (const [, atom, count = 1] of body.matchAll(ATOM)) {
    const [run, other] = ascii.match(new RegExp(`${atom}+`, `${flags}g`)) ?? [];
    if (!run || other) return false;
    for (let left = +count; left--;)
      tests.push(`&&${value}.charCodeAt(${tests.length})-${run.charCodeAt(0)}>>>0<${run.length}`);
  }
  return tests.length < 40 && `${value}.length===${tests.length}${tests.join('')}`;
}
