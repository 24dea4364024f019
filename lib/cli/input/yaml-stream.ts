import { Composer, CST, Lexer, Parser, type Document, type YAMLError } from 'yaml';
import { assertHeapHasRoom } from '../heap';
import { MAX_DEPTH, TOO_DEEP } from '../limits';
import { Malformed } from './records';
import type { Source, Span } from './source';
import { Batches } from './yaml-batches';
import { WHOLE_FLOAT } from './yaml-tags';
import { unclosedBracket, unclosedQuote } from './yaml-unclosed';

/** YAML 1.2 whatever a file says, and only JSON's kinds of value. `ParsedYAML` sees to the keys. */
const OPTIONS = {
  schema: 'core',
  customTags: [WHOLE_FLOAT],
  resolveKnownTags: false,
  merge: false,
  uniqueKeys: false,
};

/** The parser's stack also holds the document, and the current scalar. */
const MAX_STACK = MAX_DEPTH + 2;

/** The heap that composing takes for a token, and for a character of text that is joined from pieces. */
const [TOKEN_BYTES, CHARACTER_BYTES] = [120, 32];

export interface StreamOptions {
  readonly maxTokens: number;
  /** After about this many tokens, the finished items are composed and the heap is checked. */
  readonly batchSize: number;
  /** Is told of each tag, comment and directive. */
  readonly onToken: (type: 'tag' | 'comment' | 'directive-line', span: Span) => void;
}

/** What has been found of a document ahead of composing it. */
interface Pending {
  readonly batches: Batches;
  tokens: number;
  /** The heap that composing will take. */
  bytesNeeded: number;
  unclosed?: YAMLError | undefined;
}

const pending = (): Pending => ({ batches: new Batches(OPTIONS), tokens: 0, bytesNeeded: 0 });

/** Drives the lexer, the parser and the composer over one file, within the limits. */
export class YAMLStream {
  /** Why the rest of the file was not read. */
  pastLimit: Malformed | undefined = undefined;
  private readonly parser = new Parser();
  private current = pending();
  /** The composer holds a document back until it has seen the next. */
  private readonly parsed: Pending[] = [];
  /** A batch cannot be composed on its own after a `%TAG` directive. */
  private definesTags = false;
  private bytesSinceBatch = 0;

  constructor(
    private readonly source: Source,
    private readonly options: StreamOptions,
  ) {}

  *documents(): Iterable<Document.Parsed> {
    // Forced, so that there is a document to hold the errors of a file with nothing else.
    const documents = new Composer(OPTIONS).compose(this.trees(), true, this.source.text.length);
    for (const document of documents) {
      const { batches, unclosed } = this.parsed.shift() ?? pending();
      batches.join(document.contents);
      document.errors = (unclosed ? [unclosed] : []).concat(batches.errors, document.errors);
      document.warnings = batches.warnings.concat(document.warnings);
      yield document;
    }
  }

  /** Stops ahead of a document that is too deep or too large. */
  private *trees(): Iterable<CST.Token> {
    const { parser } = this;
    let isScalar = false;
    for (const token of new Lexer().lex(this.source.text)) {
      const { offset } = parser;
      if (!isScalar) this.inspect(token, offset);
      isScalar = !isScalar && token === CST.SCALAR;
      this.makeRoomFor(token);
      for (const tree of parser.next(token)) yield this.finish(tree);
      const problem = this.countToken();
      if (!problem) continue;
      this.pastLimit = new Malformed(problem, this.source.positionAt({ offset, length: 1 }));
      return;
    }
    this.current.unclosed ??= unclosedBracket(parser.stack);
    for (const tree of parser.end()) yield this.finish(tree);
  }

  private inspect(token: string, offset: number): void {
    const type = CST.tokenType(token);
    if (type === 'single-quoted-scalar' || type === 'double-quoted-scalar')
      this.current.unclosed ??= unclosedQuote(token, offset);
    else if (type === 'flow-error-end')
      this.current.unclosed ??= unclosedBracket(this.parser.stack);
    else if (type === 'tag' || type === 'comment' || type === 'directive-line')
      this.options.onToken(type, { offset, length: token.length });
    this.definesTags ||= type === 'directive-line' && token.startsWith('%TAG');
  }

  private finish(tree: CST.Token): CST.Token {
    if (tree.type !== 'document') return tree;
    this.parsed.push(this.current);
    this.current = pending();
    return tree;
  }

  /** Gives the problem, once the document is past a limit. */
  private countToken(): string | undefined {
    const { current, parser, options } = this;
    if (parser.stack.length > MAX_STACK) return TOO_DEEP;
    if (++current.tokens > options.maxTokens)
      return `the document is too large: the limit is ${options.maxTokens} tokens`;
    return undefined;
  }

  private makeRoomFor(token: string): void {
    const { current } = this;
    const isJoined = token[0] === '"' || token.includes('\n');
    const bytes = TOKEN_BYTES + (isJoined ? token.length * CHARACTER_BYTES : 0);
    current.bytesNeeded += bytes;
    this.bytesSinceBatch += bytes;
    if (this.bytesSinceBatch < this.options.batchSize * TOKEN_BYTES) return;
    this.bytesSinceBatch = 0;
    assertHeapHasRoom(current.bytesNeeded);
    if (!this.definesTags && current.batches.takeFrom(this.parser.stack))
      current.bytesNeeded = bytes;
  }
}
