import { isAscii, isUtf8 } from 'node:buffer';
import { inMegabytes, MAX_BYTES } from '../limits';
import { badBytes, textOf } from './encoding';
import { parseJSON } from './json';
import { malformedLine, type InputEntry } from './records';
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
  *push(chunk: Buffer): Iterable<InputEntry> {
    if (!chunk.length) return;
    const bytes = this.endedWithCR && chunk[0] === LF ? chunk.subarray(1) : chunk;
    this.endedWithCR = chunk.at(-1) === CR;
    const first = bytes.findIndex((byte) => byte === LF || byte === CR);
    if (first < 0) return this.hold(bytes);

    this.hold(bytes.subarray(0, first));
    yield* this.end();
    const start = afterLineEnd(bytes, first);
    const end = Math.max(bytes.lastIndexOf(LF), bytes.lastIndexOf(CR)) + 1;
    for (const line of linesOf(bytes.subarray(start, end))) {
      const entry = this.parse(line);
      if (entry) yield entry;
    }
    this.hold(bytes.subarray(end));
  }

  /** Ends the current line, and gives its record. */
  *end(): Iterable<InputEntry> {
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

  private parse(line: string | Buffer): InputEntry | undefined {
    this.lines++;
    const text = typeof line === 'string' ? line : textOf(line);
    if (text === undefined) return badBytes(line as Buffer, this.lines);
    return text ? parseJSON(text, 'jsonl', this.lines) : undefined;
  }
}

/**
 * Whole lines. Beyond ASCII each is decoded on its own, since one wide character would double the
 * size of them all. Where some bytes are bad, the lines stay bytes.
 */
function linesOf(bytes: Buffer): (string | Buffer)[] {
  if (isAscii(bytes)) return split(bytes.toString('latin1'));
  const isValid = isUtf8(bytes);
  const lines = [];
  let [start, nextLF, nextCR] = [0, -1, -1];
  while (start < bytes.length) {
    if (nextLF < start) nextLF = indexOrEnd(bytes, LF, start);
    if (nextCR < start) nextCR = indexOrEnd(bytes, CR, start);
    const end = Math.min(nextLF, nextCR);
    lines.push(isValid ? bytes.toString('utf8', start, end) : bytes.subarray(start, end));
    start = afterLineEnd(bytes, end);
  }
  return lines;
}

function indexOrEnd(bytes: Buffer, byte: number, from: number): number {
  const index = bytes.indexOf(byte, from);
  return index < 0 ? bytes.length : index;
}

function split(text: string): string[] {
  return text.split(text.includes('\r') ? LINE_END : '\n').slice(0, -1);
}

function afterLineEnd(bytes: Buffer, index: number): number {
  return index + (bytes[index] === CR && bytes[index + 1] === LF ? 2 : 1);
}
