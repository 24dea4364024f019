import { findInJSON } from './json-places';
import { plainJSON, SyntaxFault, type Dialect } from './json-syntax';
import { Malformed, type Entry, type Parsed, type Place } from './records';
import { Source, type Spot } from './source';

class ParsedJSON implements Parsed {
  constructor(
    readonly value: unknown,
    private readonly text: string,
    private readonly line: number,
  ) {}

  locate(places: readonly Place[]): Spot[] {
    const source = new Source(this.text, this.line);
    return findInJSON(this.text, places).map((span) => source.spotAt(span));
  }
}

/** The record in a text, unless that is blank. Plain JSON costs no more than `JSON.parse`. */
export function parseJSON(text: string, dialect: Dialect, line = 1): Entry | undefined {
  try {
    return new ParsedJSON(JSON.parse(text), text, line);
  } catch {
    return parseWithCare(text, dialect, line);
  }
}

function parseWithCare(text: string, dialect: Dialect, line: number): Entry | undefined {
  // Files that have been joined keep their byte-order marks.
  if (text.startsWith('\ufeff')) return parseJSON(text.replace(/^\ufeff+/, ''), dialect, line);
  if (!text.trim()) return undefined;
  try {
    const plain = plainJSON(text, dialect);
    return plain.trim() ? new ParsedJSON(JSON.parse(plain), text, line) : undefined;
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    return new Malformed(error.message, new Source(text, line).spotAt(error.span));
  }
}
