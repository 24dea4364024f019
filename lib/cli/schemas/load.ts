import { HashemaError } from '../../index';
import { Failure } from '../failure';
import { STANDARD_INPUT } from '../input/file';
import type { FormatName } from '../input/formats';
import { loadJSONSchema } from './json-schema';
import { loadModule } from './module';
import type { Loaded, SchemaArg } from './reference';

/** `input` is the data's format. It applies to a schema only on standard input (no extension). */
export function loadTemplate(reference: SchemaArg, input?: FormatName): Promise<Loaded> {
  if (reference.isModule) return loadModule(reference);
  return loadJSONSchema(reference, reference.path === STANDARD_INPUT ? input : undefined);
}

/** Prefixes the library's errors with the schema's name. */
export async function withErrorPrefix(name: string, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof HashemaError)) throw error;
    const message = error.message.replace("unrepresentable: 'any'", '--unrepresentable any');
    throw new Failure(`${name}: ${message}`);
  }
}
