import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Failure } from '../failure';
import { Transcoder } from '../input/encoding';
import { emptyFile, InputFile, STANDARD_INPUT, Unreadable, type Log } from '../input/file';
import { jsonParser, parserFor, type Format, type FormatName } from '../input/formats';
import { Malformed, type InputEntry, type Parser } from '../input/records';
import { sizeOfFile } from './reference';

/** A file of one document, whose JSON may have comments. */
class SchemaFile extends InputFile {
  override get format(): Format {
    return super.format === 'json' ? 'jsonc' : super.format;
  }

  onlyValueOf([entry = emptyFile(), ...more]: InputEntry[]): unknown {
    if (entry instanceof Malformed) {
      const { line, column } = entry.position;
      throw new Failure(`${this.name}:${line}:${column}: ${entry.problem}${this.advice(entry)}`);
    }
    if (more.length) throw new Failure(`${this.name} holds several documents, but a schema is one`);
    return entry.value;
  }

  /** `--input` is for the data, and applies to a schema only on standard input. */
  private advice({ advice }: Malformed): string {
    if (!advice || !this.isFormatAssumed) return '';
    return `; a schema in YAML needs ${this.path === STANDARD_INPUT ? '--input yaml' : 'the extension .yaml'}`;
  }
}

class NeedsYAML extends Error {}

/** Reads the documents of JSON Schemas from disk, each of them once. */
export class SchemaFiles {
  private readonly documents = new Map<string, unknown>();
  private yaml: Parser | undefined = undefined;

  constructor(private readonly log: Log) {}

  /** For the operand SCHEMA, which may be standard input or a pipe. */
  async readOperand(path: string, input?: FormatName): Promise<unknown> {
    const file = new SchemaFile(path, this.log, path === STANDARD_INPUT ? input : undefined);
    const entries = [];
    for await (const batch of file.batches()) for (const entry of batch) entries.push(entry);
    const document = file.onlyValueOf(entries);
    this.documents.set(resolve(path), document);
    return document;
  }

  /** Runs work that reads. That is synchronous, so the first YAML file loads the parser and starts over. */
  async reading<Result>(work: () => Result): Promise<Result> {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof NeedsYAML)) throw error;
      this.yaml = await parserFor('yaml');
      return work();
    }
  }

  read(path: string): unknown {
    const key = resolve(path);
    if (!this.documents.has(key)) this.documents.set(key, this.parse(path, this.log));
    return this.documents.get(key);
  }

  /** For a file that may turn out to be no schema: it is not kept, and gives no warnings. */
  peek(path: string): unknown {
    return this.documents.get(resolve(path)) ?? this.parse(path, () => {});
  }

  private parse(path: string, log: Log): unknown {
    const file = new SchemaFile(path, log);
    file.checkFormat();
    file.checkSize(sizeOfFile(path));
    const parse = file.format === 'yaml' ? this.yaml : jsonParser(file.format);
    if (!parse) throw new NeedsYAML();
    let entries;
    try {
      const transcoder = new Transcoder();
      const bytes = Buffer.concat([transcoder.push(readFileSync(path)), transcoder.end()]);
      entries = [...file.entriesIn(bytes, parse)];
    } catch (error) {
      if (error instanceof Malformed) entries = [error];
      else throw error instanceof Failure ? error : new Unreadable(file.name, error as Error);
    }
    return file.onlyValueOf(entries);
  }
}
