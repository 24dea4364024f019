import { HashemaError, type InvalidSchemaError } from '../../index';
import { usageError, type Flags } from '../command-line';
import { Failure } from '../failure';
import type { Log } from '../input/file';
import { SchemaDocument } from './json-schema';
import { loadModule } from './module';
import type { Loaded, SchemaArg } from './reference';

const IMPORT_FLAGS = ['schemas', 'exact', 'strict', 'language'] as const;

const ALLOW_ANYTHING = 'pass --unrepresentable any to allow anything there';

export async function loadTemplate(reference: SchemaArg, flags: Flags, log: Log): Promise<Loaded> {
  if (!reference.isModule) return (await SchemaDocument.read(reference, flags, log)).load();
  const given = IMPORT_FLAGS.find((flag) => flag in flags);
  if (given) throw usageError(`--${given} is for a JSON Schema, but ${reference.path} is a module`);
  return loadModule(reference);
}

/** Prefixes the library's errors with the schema's name. */
export async function withErrorPrefix<Result>(
  name: string,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof HashemaError)) throw error;
    const { code, problem } = error as InvalidSchemaError;
    const message = code === 'unrepresentable' ? `${problem}; ${ALLOW_ANYTHING}` : error.message;
    throw new Failure(`${name}: ${message}`);
  }
}
