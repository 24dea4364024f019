import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { fromJSONSchema, InvalidSchemaError } from '../../index';
import { Failure } from '../failure';
import { Transcoder } from '../input/encoding';
import { emptyFile, entriesIn, InputFile, Unreadable } from '../input/file';
import { jsonParser, parserFor, type FormatName } from '../input/formats';
import { Malformed, type InputEntry, type Parser } from '../input/records';
import { assertIsSchema } from './no-schema';
import { sizeOfFile, type Loaded, type SchemaArg } from './reference';

/** The fix that the library suggests for an unknown document, which does not suit the command. */
const UNKNOWN_DOCUMENT = /is unknown; give it in the option schemas$/;

/** The template of a JSON Schema, with the files that it refers to. */
export async function loadJSONSchema(reference: SchemaArg, asked?: FormatName): Promise<Loaded> {
  const file = new InputFile(reference.path, asked);
  const entries = [];
  for await (const batch of file.batches()) for (const entry of batch) entries.push(entry);
  const json = onlyValue(file, entries);
  try {
    return translate(json, reference, undefined);
  } catch (error) {
    if (!(error instanceof NeedsYAML)) throw error;
    return translate(json, reference, await parserFor('yaml'));
  }
}

/** References are followed synchronously, so the first to YAML loads the parser and starts over. */
class NeedsYAML extends Error {}

function translate(json: unknown, reference: SchemaArg, yaml: Parser | undefined): Loaded {
  const { path, fragment } = reference;
  const base = pathToFileURL(path);
  const schemas = (uri: string): unknown => {
    const url = URL.canParse(uri) ? new URL(uri) : undefined;
    if (url?.protocol !== 'file:' || url.host !== base.host) return undefined;
    try {
      return readDocument(new InputFile(relative('.', fileURLToPath(url)) || '.'), yaml);
    } catch (error) {
      throw error instanceof Failure
        ? new Failure(`${path} has a bad $ref: ${error.message}`)
        : error;
    }
  };
  try {
    const template = fromJSONSchema(json, { schemas, base: base.href, at: `#${fragment}` });
    assertIsSchema(json, reference, template);
    return { template };
  } catch (error) {
    if (!(error instanceof InvalidSchemaError)) throw error;
    throw new Failure(`${path}: ${rewordForCommand(error.message, path)}`);
  }
}

function rewordForCommand(message: string, path: string): string {
  return message
    .replace(
      UNKNOWN_DOCUMENT,
      'is not a file, and nothing is fetched; save it, and refer to its path',
    )
    .replace(/(?<=point to one, as in ")/, () => `${path}#`)
    .replace('fromJSONSchema: at', 'what follows #');
}

function readDocument(file: InputFile, yaml: Parser | undefined): unknown {
  file.checkSize(sizeOfFile(file.path));
  const parse = file.format === 'yaml' ? yaml : jsonParser(file.format);
  if (!parse) throw new NeedsYAML();
  try {
    const transcoder = new Transcoder();
    const bytes = Buffer.concat([transcoder.push(readFileSync(file.path)), transcoder.end()]);
    return onlyValue(file, [...entriesIn(bytes, parse)]);
  } catch (error) {
    if (error instanceof Malformed) return onlyValue(file, [error]);
    throw error instanceof Failure ? error : new Unreadable(file.name, error as Error);
  }
}

function onlyValue({ name }: InputFile, [entry = emptyFile(), ...more]: InputEntry[]): unknown {
  if (entry instanceof Malformed)
    throw new Failure(`${name}:${entry.position.line}:${entry.position.column}: ${entry.message}`);
  if (more.length) throw new Failure(`${name} holds several documents, but a schema is one`);
  return entry.value;
}
