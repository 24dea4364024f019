import { createReadStream, fstatSync } from 'node:fs';
import { codeOf, Failure } from '../failure';
import { inMegabytes, MAX_BYTES } from '../limits';
import { badBytes, textOf, Transcoder } from './encoding';
import { formatOf, parserFor, type Format, type FormatName } from './formats';
import { JSONLines } from './json-lines';
import { Malformed, malformedLine, type InputEntry, type Parser } from './records';

export const STANDARD_INPUT = '-';

export const A_FOLDER = 'it is a folder, not a file';

/** Just under the size from which V8 gives a string pages of its own, at a high price. */
const CHUNK_SIZE = 120_000;

const REASONS = new Map<unknown, string>([
  ['ENOENT', 'there is no such file'],
  ['ENOTDIR', 'there is no such file'],
  ['EISDIR', A_FOLDER],
  ['EACCES', 'there is no permission to read it'],
  ['ELOOP', 'its symbolic links go in a circle'],
  ['ENAMETOOLONG', 'its name is too long'],
]);

/** A file that cannot be read. Others still may. */
export class Unreadable extends Failure {
  constructor(name: string, cause: string | Error) {
    const reason =
      typeof cause === 'string' ? cause : (REASONS.get(codeOf(cause)) ?? cause.message);
    super(`cannot read ${name}: ${reason}`);
  }
}

/** A file of records, or standard input. */
export class InputFile {
  readonly name: string;
  readonly format: Format;
  /** How much has been read, as UTF-8. */
  bytesRead = 0;

  constructor(
    readonly path: string,
    asked?: FormatName,
  ) {
    this.name = path === STANDARD_INPUT ? '<stdin>' : path;
    this.format = formatOf(path, asked);
  }

  /** The records as they arrive. Each batch must be read to its end before the next is asked for. */
  async *batches(): AsyncIterable<Iterable<InputEntry>> {
    try {
      if (this.format === 'jsonl') yield* this.lines();
      else yield entriesIn(await this.whole(), await parserFor(this.format));
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      yield [error];
    }
  }

  /** Throws for a size that is too much to parse at once. */
  checkSize(size: number): void {
    const limit = this.format === 'yaml' ? MAX_BYTES.yaml : MAX_BYTES.json;
    if (size <= limit) return;
    const problem = `it is too large: the limit is ${inMegabytes(limit)}, but none for JSON Lines`;
    throw new Unreadable(this.name, problem);
  }

  private async *lines(): AsyncIterable<Iterable<InputEntry>> {
    const lines = new JSONLines();
    for await (const chunk of this.chunks()) yield lines.push(chunk);
    yield lines.end();
  }

  private async whole(): Promise<Buffer> {
    const chunks = [];
    for await (const chunk of this.chunks()) {
      this.checkSize(this.bytesRead);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  }

  private async *chunks(): AsyncIterable<Buffer> {
    const transcoder = new Transcoder();
    const counted = (chunk: Buffer): Buffer => {
      this.bytesRead += chunk.length;
      return chunk;
    };
    try {
      for await (const chunk of this.open()) yield counted(transcoder.push(chunk));
    } catch (error) {
      throw error instanceof Malformed ? error : new Unreadable(this.name, error as Error);
    }
    yield counted(transcoder.end());
  }

  private open(): AsyncIterable<Buffer> {
    if (this.path !== STANDARD_INPUT)
      return createReadStream(this.path, { highWaterMark: CHUNK_SIZE });
    if (fstatSync(0).isDirectory()) throw new Error(A_FOLDER);
    return process.stdin;
  }
}

/** The records in the UTF-8 of a whole file. */
export function entriesIn(bytes: Buffer, parse: Parser): Iterable<InputEntry> {
  const text = textOf(bytes);
  return text === undefined ? [badBytes(bytes)] : parse(text);
}

export const emptyFile = (): Malformed => malformedLine('the file is empty: it holds no data');
