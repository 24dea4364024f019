import { assertHeapHasRoom, heapHasRoom } from '../heap';
import { findInJSON } from './json-places';
import { plainJSON, SyntaxFault, type JSONDialect } from './json-syntax';
import { Malformed, type InputEntry, type Parsed, type RecordPlace } from './records';
import { Source, type Position } from './source';

/** In characters. */
const ALWAYS_FITS = 100_000;

/** The most heap that a character takes once it is parsed, as in `[[[[]]]]`. */
const MOST_BYTES_EACH = 32;
/** The heap that a container takes, and that each value within it adds. */
const [CONTAINER_BYTES, VALUE_BYTES] = [56, 32];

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
  if (text.length > ALWAYS_FITS) assertRoomToParse(text);
  try {
    return new ParsedJSON(JSON.parse(text), text, line);
  } catch {
    return parseByTokens(text, dialect, line);
  }
}

function assertRoomToParse(text: string): void {
  if (heapHasRoom(text.length * MOST_BYTES_EACH)) return;
  const containers = countOf('{', text) + countOf('[', text);
  assertHeapHasRoom(text.length + containers * CONTAINER_BYTES + countOf(',', text) * VALUE_BYTES);
}

function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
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
