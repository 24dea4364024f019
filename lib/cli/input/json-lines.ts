import { inMegabytes, MAX_BYTES } from '../limits';
import { badBytes, textOf } from './encoding';
import { parseJSON } from './json';
import { malformedLine, type Entry } from './records';
import { LINE_END } from './source';

const [LF, CR] = [10, 13];

const TOO_LONG = `the line is too long: the limit is ${inMegabytes(MAX_BYTES.line)}`;

/** Makes records of the chunks of a file. It holds no more than the line that is not yet whole. */
export class JSONLines {
  private lines = 0;
  private unfinished: Buffer[] = [];
  /** It goes on counting when the line is too long to be held. */
  private unfinishedSize = 0;
  private endedWithCR = false;

  /** The records that a chunk completes. It must be smaller than the longest line. */
  *push(chunk: Buffer): Iterable<Entry> {
    if (!chunk.length) return;
    const bytes = this.endedWithCR && chunk[0] === LF ? chunk.subarray(1) : chunk;
    this.endedWithCR = chunk.at(-1) === CR;
    const first = bytes.findIndex((byte) => byte === LF || byte === CR);
    if (first < 0) return this.hold(bytes);

    this.hold(bytes.subarray(0, first));
    yield* this.end();
    const start = first + (bytes[first] === CR && bytes[first + 1] === LF ? 2 : 1);
    const end = Math.max(bytes.lastIndexOf(LF), bytes.lastIndexOf(CR)) + 1;
    for (const line of linesOf(bytes.subarray(start, end))) {
      const entry = this.parse(line);
      if (entry) yield entry;
    }
    this.hold(bytes.subarray(end));
  }

  /** Ends the line in hand, and gives its record. */
  *end(): Iterable<Entry> {
    const entry =
      this.unfinishedSize > MAX_BYTES.line
        ? malformedLine(TOO_LONG, ++this.lines)
        : this.parse(Buffer.concat(this.unfinished));
    this.unfinished = [];
    this.unfinishedSize = 0;
    if (entry) yield entry;
  }

  private hold(bytes: Buffer): void {
    this.unfinishedSize += bytes.length;
    if (this.unfinishedSize <= MAX_BYTES.line) this.unfinished.push(bytes);
  }

  private parse(line: string | Buffer): Entry | undefined {
    this.lines++;
    const text = typeof line === 'string' ? line : textOf(line);
    if (text === undefined) return badBytes(line as Buffer, this.lines);
    return text ? parseJSON(text, 'jsonl', this.lines) : undefined;
  }
}

/** Whole lines, decoded all at once. Where some bytes are bad, each line is left to be decoded. */
function linesOf(bytes: Buffer): (string | Buffer)[] {
  const text = textOf(bytes);
  if (text !== undefined) return split(text);
  return split(bytes.toString('latin1')).map((line) => Buffer.from(line, 'latin1'));
}

function split(text: string): string[] {
  return text.split(text.includes('\r') ? LINE_END : '\n').slice(0, -1);
}
