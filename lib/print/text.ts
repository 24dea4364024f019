/** Control characters, line separators, and the marks that reorder text on screen. */
const UNSAFE = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g; // eslint-disable-line no-control-regex

/** Short printable ASCII, with nothing that a string or a pointer escapes. Most keys and values are. */
export function isSimple(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (index > 40 || unit < 32 || unit > 125 || unit === 34 || unit === 47 || unit === 92)
      return false;
  }
  return true;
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
  return clip(escape(clip(text, limit)), limit);
}
