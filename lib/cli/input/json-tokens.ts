import { createScanner, type JSONScanner } from 'jsonc-parser';
import type { Span } from './source';

type Punctuation = '{' | '}' | '[' | ']' | ':' | ',';

/** A `word` is a number, `true`, `false`, `null`, or anything that JSON does not have. */
export type TokenKind = Punctuation | 'string' | 'word' | 'comment' | 'end';

/** Steps through the tokens of JSON with comments. Those who read it keep their own stack. */
export class Tokens {
  private readonly scanner: JSONScanner;

  constructor(private readonly source: string) {
    this.scanner = createScanner(source);
  }

  next(): TokenKind {
    for (;;) {
      this.scanner.scan();
      const offset = this.scanner.getTokenOffset();
      const first = this.source[offset];
      if (first === undefined) return 'end';
      if (' \t\r\n'.includes(first)) continue;
      if ('{}[]:,'.includes(first)) return first as Punctuation;
      if (first === '"') return 'string';
      return first === '/' && this.scanner.getTokenLength() > 1 ? 'comment' : 'word';
    }
  }

  get span(): Span {
    return { offset: this.scanner.getTokenOffset(), length: this.scanner.getTokenLength() };
  }

  /** The token as it is written. */
  get text(): string {
    return this.source.slice(this.scanner.getTokenOffset(), this.scanner.getPosition());
  }

  /** What a string stands for. */
  get value(): string {
    return this.scanner.getTokenValue();
  }

  get isFaulty(): boolean {
    return this.scanner.getTokenError() !== 0;
  }
}
