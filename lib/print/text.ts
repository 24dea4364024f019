/** Control characters, line separators, and the marks that reorder text on screen. */
const UNSAFE = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g; // eslint-disable-line no-control-regex

const SPACE = 32;
const QUOTE = 34;
const SLASH = 47;
const BACKSLASH = 92;
const TILDE = 126;

/** Whether text is short printable ASCII without either of two characters. Most keys and values are. */
function isPlainWithout(text: string, first: number, second: number): boolean {
  if (text.length > 80) return false;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < SPACE || unit > TILDE || unit === first || unit === second) return false;
  }
  return true;
}

/** Whether text can stand between quotes as it is. */
export function isSimple(text: string): boolean {
  return isPlainWithout(text, QUOTE, BACKSLASH);
}

/** Whether text can stand in a JSON Pointer, and that in a message, as it is. */
export function isSimpleStep(text: string): boolean {
  return isPlainWithout(text, SLASH, TILDE);
}

export function escape(text: string): string {
  return text.replace(UNSAFE, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function clip(text: string, limit: number): string {
  return text.length > limit
    ? `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`
    : text;
}

/** Text from outside, made fit for one line of a message. */
export function excerpt(text: string, limit = 300): string {
  return clip(isSimple(text) ? text : escape(clip(text, limit)), limit);
}
