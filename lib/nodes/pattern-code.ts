import type { CodeWriter } from '../core/protocol';

/** One character, as a class, an escape or itself, and how many times it comes. */
const ATOM = /(\[[^[\]\\]*\]|\\[dw\W]|[\w :/-])(?:{(\d\d?)})?/gy;

/**
 * For an anchored pattern of fixed width, such as /^[A-Z]{3}-\d{4}$/, a test by table look-ups,
 * which costs less than a call to the regex engine. It knows only ASCII, so a no is not final.
 */
export function emitFixedWidth(code: CodeWriter, regex: RegExp, value: string): string | undefined {
  const body = /^\^(.+)\$$/.exec(regex.source)?.[1];
  if (!body || body.replace(ATOM, '')) return undefined;
  const tests: string[] = [];
  for (const [, atom, count = 1] of body.matchAll(ATOM)) {
    const one = new RegExp(`^${atom}$`, regex.flags.replace('m', ''));
    const table = code.constant(
      new Uint8Array(128).map((_, unit) => +one.test(String.fromCharCode(unit))),
    );
    for (let left = +count; left--;)
      tests.push(`&&${table}[${value}.charCodeAt(${tests.length})]===1`);
  }
  return tests.length < 40 ? `${value}.length===${tests.length}${tests.join('')}` : undefined;
}
