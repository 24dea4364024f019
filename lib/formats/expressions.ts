// What the formats' regular expressions share.
//
// Most formats first try one expression, without captures, for their common spelling. It accepts
// only what is surely valid, and leaves the rest to an exact check.
//
// An exact check takes text of any length, so it has no `*` or `+`. Each turn of those takes up
// stack, even for one character once V8 has stopped optimising expressions, as it does in a process
// that has compiled many. It searches for a character that does not belong instead.

/** An expression for a whole text that is these parts. Here and below, flags are dropped. */
export function whole(...parts: RegExp[]): RegExp {
  return inSequence(/^/, ...parts, /$/);
}

export function inSequence(...parts: RegExp[]): RegExp {
  return new RegExp(parts.map((part) => part.source).join(''));
}

export function anyOf(...choices: RegExp[]): RegExp {
  return new RegExp(`(?:${choices.map((choice) => choice.source).join('|')})`);
}

/** Whether an expression with a `*` or `+` is safe on the text. */
export function isShort(text: string): boolean {
  return text.length <= 1024;
}

/** The text before the first match, or else all of it. */
export function upTo(end: RegExp, text: string): string {
  const index = text.search(end);
  return index < 0 ? text : text.slice(0, index);
}
