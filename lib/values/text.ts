/** Whether a value is a string of nothing but white space. */
export function isBlank(value: unknown): value is string {
  if (typeof value !== 'string') return false;
  const first = value.charCodeAt(0);
  const startsVisibly = first > 32 && first < 127;
  return !startsVisibly && value.trim() === '';
}

/** The same expression without the flags `g` and `y`, under which `test` remembers a position. */
export function withoutState(regex: RegExp): RegExp {
  if (!regex.global && !regex.sticky) return regex;
  // A sticky expression matches at the start alone, and the lookbehind says the same.
  const source = regex.sticky ? `(?<![^])(?:${regex.source})` : regex.source;
  return new RegExp(source, regex.flags.replace(/[gy]/g, ''));
}
