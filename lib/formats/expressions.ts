// What the formats' regular expressions share.
//
// Most formats first try one expression, without captures, for their common spelling. It accepts
// only what is surely valid, and leaves the rest to an exact check.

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

/** Whether an expression that repeats a group is safe on the text: each turn takes up stack. */
export function isShort(text: string): boolean {
  return text.length <= 1024;
}
