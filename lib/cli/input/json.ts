import { assertRoomToParse } from './json-memory';
import { findInJSON } from './json-places';
import { plainJSON, SyntaxFault, type JSONDialect } from './json-syntax';
import { Malformed, type InputEntry, type Parsed, type RecordPlace } from './records';
import { Source, type Position } from './source';

class ParsedJSON implements Parsed {
  constructor(
    readonly value: unknown,
    private readonly text: string,
    private readonly line: number,
  ) {}

  locate(places: readonly RecordPlace[]): Position[] {
    const source = new Source(this.text, this.line);
    return findInJSON(this.text, places).map((span) => source.positionAt(span));
  }
}

/** The record in a text, unless that is blank. Plain JSON costs no more than `JSON.parse`. */
export function parseJSON(text: string, dialect: JSONDialect, line = 1): InputEntry | undefined {
  assertRoomToParse(text);
  try {
    return new ParsedJSON(JSON.parse(text), text, line);
  } catch {
    return parseByTokens(text, dialect, line);
  }
}

function parseByTokens(text: string, dialect: JSONDialect, line: number): InputEntry | undefined {
  // Files that have been joined keep their byte-order marks.
  if (text.startsWith('\ufeff')) return parseJSON(text.replace(/^\ufeff+/, ''), dialect, line);
  if (!text.trim()) return undefined;
  try {
    const plain = plainJSON(text, dialect);
    return plain.trim() ? new ParsedJSON(JSON.parse(plain), text, line) : undefined;
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    return new Malformed(
      error.message,
      new Source(text, line).positionAt(error.span),
      error.advice,
    );
  }
}
