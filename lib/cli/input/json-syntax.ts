// For text that `JSON.parse` has rejected: says where and why, or finds that it is valid JSONC.

import { clip } from '../failure';
import { Tokens, type TokenKind } from './json-tokens';
import type { Span } from './source';

export type JSONDialect = 'json' | 'jsonc' | 'jsonl';

export class SyntaxFault {
  constructor(
    readonly message: string,
    readonly span: Span,
    readonly advice: string,
  ) {}
}

type Wanted = 'value' | 'key' | 'colon' | 'comma' | 'end';

const USE_JSON_LINES = '; for JSON Lines, use .jsonl or --input jsonl';

const LITERAL = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;

/** The text without comments and trailing commas. It throws a `SyntaxFault` at the first fault. */
export function plainJSON(text: string, dialect: JSONDialect): string {
  const kept = [];
  let from = 0;
  const extras = new Grammar(text, dialect).read().sort((a, b) => a.offset - b.offset);
  for (const { offset, length } of extras) {
    kept.push(text.slice(from, offset));
    from = offset + length;
  }
  return kept.join('') + text.slice(from);
}

class Grammar {
  private readonly tokens: Tokens;
  private readonly extras: Span[] = [];
  /** What ends each of the open containers. */
  private readonly closers: TokenKind[] = [];
  private wanted: Wanted = 'value';
  private last: { kind: TokenKind; span: Span } | undefined = undefined;

  constructor(
    text: string,
    private readonly dialect: JSONDialect,
  ) {
    this.tokens = new Tokens(text);
  }

  /** Gives the comments and the trailing commas. */
  read(): Span[] {
    for (let kind = this.tokens.next(); kind !== 'end'; kind = this.tokens.next()) {
      if (kind === 'comment') this.comment();
      else {
        this.wanted = this.step(kind);
        this.last = { kind, span: this.tokens.span };
      }
    }
    if (this.last && this.wanted !== 'end') this.endsEarly(this.last.span);
    return this.extras;
  }

  private endsEarly({ offset, length }: Span): never {
    const isOnlyOpening = this.dialect === 'jsonl' && offset === 0;
    const fix = isOnlyOpening ? '; a value on several lines needs .json or --input json' : '';
    const end = { offset: offset + length, length: 0 };
    this.fail(`it ends where ${this.expectation()} is expected`, end, fix);
  }

  /** Takes a token, and gives what has to follow it. */
  private step(kind: TokenKind): Wanted {
    const { wanted, closers } = this;
    if (kind === closers.at(-1) && this.mayClose()) {
      closers.pop();
      return this.afterValue();
    }
    if (wanted === 'value') return this.value(kind);
    if (wanted === 'key' && kind === 'string') return this.string('colon');
    if (wanted === 'colon' && kind === ':') return 'value';
    if (wanted === 'comma' && kind === ',') return closers.at(-1) === '}' ? 'key' : 'value';
    return this.unexpected(kind);
  }

  private mayClose(): boolean {
    const { kind, span } = this.last!;
    if (kind === ',') this.extra('a trailing comma', span);
    return this.wanted === 'comma' || ['{', '[', ','].includes(kind);
  }

  private value(kind: TokenKind): Wanted {
    if (kind === '{' || kind === '[') {
      this.closers.push(kind === '{' ? '}' : ']');
      return kind === '{' ? 'key' : 'value';
    }
    if (kind === 'string') return this.string(this.afterValue());
    return LITERAL.test(this.tokens.text) ? this.afterValue() : this.unexpected(kind);
  }

  private afterValue(): Wanted {
    return this.closers.length ? 'comma' : 'end';
  }

  private string(next: Wanted): Wanted {
    if (!this.tokens.isFaulty) return next;
    const { text, span } = this.tokens;
    for (const { 0: piece, index } of text.matchAll(/\\u[\da-fA-F]{4}|\\.?|[^ -\uffff]/g)) {
      const place = { offset: span.offset + index, length: piece.length };
      if (piece[0] !== '\\') this.fail('a control character in a string must be escaped', place);
      if (!/^\\(["\\/bfnrt]|u....)$/.test(piece))
        this.fail(`${piece} is no escape; a backslash is written \\\\`, place);
    }
    return this.fail('the string is not closed on its line');
  }

  private comment(): void {
    this.extra('a comment', this.tokens.span);
    if (this.tokens.isFaulty) this.fail('the comment is not closed');
  }

  private extra(what: string, span: Span): void {
    if (this.dialect === 'jsonc') return void this.extras.push(span);
    const fix = this.dialect === 'json' ? ', or with --input jsonc' : '';
    this.fail(`${what} is allowed only in a .jsonc file`, span, fix);
  }

  private unexpected(kind: TokenKind): never {
    const { text } = this.tokens;
    if (this.wanted === 'end' && this.dialect !== 'jsonl' && (kind === '{' || kind === '['))
      this.fail('a second value follows the first', this.tokens.span, USE_JSON_LINES);
    this.fail(`expected ${this.expectation()}, but got ${describe(text)}`);
  }

  private expectation(): string {
    return {
      value: 'a value',
      key: 'a key in double quotes',
      colon: 'a colon',
      comma: `a comma or ${this.closers.at(-1)}`,
      end: 'nothing more',
    }[this.wanted];
  }

  private fail(problem: string, span = this.tokens.span, advice = ''): never {
    throw new SyntaxFault(`malformed JSON: ${problem}`, span, advice);
  }
}

function describe(token: string): string {
  if (/^['‘’“”„]/.test(token))
    return `${clip(token, 40)}, whose quotes are not the plain double ones`;
  const invisible = /[\p{Z}\p{Cf}\p{Cc}]/u.exec(token)?.[0];
  if (invisible === undefined || token[0] === '"') return clip(token, 40);
  const code = invisible.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return `the invisible character U+${code}`;
}
