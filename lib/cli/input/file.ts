import { createReadStream, fstatSync, statSync } from 'node:fs';
import { attempt, codeOf, Failure } from '../failure';
import { assertHeapHasRoom, HeapFull } from '../heap';
import { inMegabytes, MAX_BYTES } from '../limits';
import { badBytes, textOf, Transcoder } from './encoding';
import { formatOf, parserFor, unsupportedFormatOf, type Format, type FormatName } from './formats';
import { JSONLines } from './json-lines';
import { Malformed, malformedLine, type InputEntry, type Parser, type Warn } from './records';

export const STANDARD_INPUT = '-';

export const A_FOLDER = 'it is a folder, not a file';

const NAME_THE_FORMAT = '; if it is YAML, pass --input yaml';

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

/** Writes a line to standard error. */
export type Log = (message: string) => void;

/** A file of records, or standard input. */
export class InputFile {
  readonly name: string;
  /** What `--input` or its name says. */
  private readonly statedFormat: Format | undefined;
  /** How much has been read, as UTF-8. */
  bytesRead = 0;

  constructor(
    readonly path: string,
    private readonly log: Log,
    asked?: FormatName,
  ) {
    this.name = path === STANDARD_INPUT ? '<stdin>' : path;
    this.statedFormat = formatOf(path, asked);
  }

  get format(): Format {
    return this.statedFormat ?? 'json';
  }

  get isFormatAssumed(): boolean {
    return !this.statedFormat;
  }

  /** The records as they arrive. Each batch must be read to its end before the next is asked for. */
  async *batches(): AsyncIterable<Iterable<InputEntry>> {
    this.checkFormat();
    try {
      if (this.format === 'jsonl') yield* this.lines();
      else yield this.entriesIn(await this.whole(), await parserFor(this.format));
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      yield [error];
    }
  }

  /** The records in the UTF-8 of the whole file. */
  entriesIn(bytes: Buffer, parse: Parser): Iterable<InputEntry> {
    return this.withinHeap(this.parseWhole(bytes, parse));
  }

  /** Throws for a well-known format that the command does not read. */
  checkFormat(): void {
    const format = this.isFormatAssumed && unsupportedFormatOf(this.path);
    if (format)
      throw new Unreadable(this.name, `${format} is not supported; convert it to JSON or YAML`);
  }

  /** Throws for a size that is too much to parse at once. */
  checkSize(size: number): void {
    const limit = this.format === 'yaml' ? MAX_BYTES.yaml : MAX_BYTES.json;
    if (size <= limit) return;
    const problem = `it is too large: the limit is ${inMegabytes(limit)}, but none for JSON Lines`;
    throw new Unreadable(this.name, problem);
  }

  private *withinHeap(entries: Iterable<InputEntry>): Iterable<InputEntry> {
    try {
      yield* entries;
    } catch (error) {
      throw error instanceof HeapFull ? new Unreadable(this.name, error) : error;
    }
  }

  private *parseWhole(bytes: Buffer, parse: Parser): Iterable<InputEntry> {
    if (bytes.length > CHUNK_SIZE) assertHeapHasRoom(2 * bytes.length);
    const text = textOf(bytes);
    if (text === undefined) return yield badBytes(bytes);
    const warned = new Set<string>();
    const warn: Warn = (message, { line, column }) => {
      if (!warned.has(message)) this.log(`${this.name}:${line}:${column}: warning: ${message}`);
      warned.add(message);
    };
    for (const entry of parse(text, warn)) {
      const mayBeOtherFormat = this.isFormatAssumed && entry instanceof Malformed && !entry.advice;
      yield mayBeOtherFormat
        ? new Malformed(entry.problem, entry.position, NAME_THE_FORMAT)
        : entry;
    }
  }

  private async *lines(): AsyncIterable<Iterable<InputEntry>> {
    const lines = new JSONLines();
    for await (const chunk of this.chunks()) yield this.withinHeap(lines.push(chunk));
    yield this.withinHeap(lines.end());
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

export function isFolder(path: string): boolean {
  return attempt(() => statSync(path).isDirectory()) ?? false;
}

export const emptyFile = (): Malformed => malformedLine('the file is empty: it holds no data');
