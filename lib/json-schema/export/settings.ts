// What `toJSONSchema` and `toJSONSchemas` have in common.

import { checkOptions } from '../../core/arguments';
import { invalidTemplate, isStackOverflow } from '../../core/errors';
import type { JSONSchema } from '../../core/protocol';
import { DIALECTS, type Target } from './dialects';
import { typeFinder } from './json-types';
import type { ExportState, ExportSettings } from './state';
import { mapSubschemas } from './subschemas';
import { withNullFirst } from './union';

export interface JSONSchemaOptions {
  /** The draft of JSON Schema or the version of OpenAPI to write. Default: `'draft-2020-12'`. */
  readonly target?: Target | undefined;
  /** Describe what the template takes (the default), or what `parse` gives. */
  readonly io?: 'input' | 'output' | undefined;
  /** What cannot be expressed throws by default. With `'any'` it becomes `{}`. */
  readonly unrepresentable?: 'throw' | 'any' | undefined;
}

export function parseOptions(owner: string, options?: JSONSchemaOptions): ExportSettings {
  const {
    target = 'draft-2020-12',
    io = 'input',
    unrepresentable,
  } = checkOptions(owner, options, {
    target: Object.keys(DIALECTS),
    io: ['input', 'output'],
    unrepresentable: ['throw', 'any'],
  });
  return { io, dialect: DIALECTS[target], lenient: unrepresentable === 'any' };
}

/** Exports assuming that recursive parts are lossless, and again if that may have been wrong. */
export function attemptExport<Result>(
  settings: ExportSettings,
  write: (settings: ExportSettings) => [Result, ExportState],
): Result {
  try {
    const [result, { losses, definitions }] = write(settings);
    const settled = losses === 0 || Object.keys(definitions.schemas).length === 0;
    return settled ? result : write({ ...settings, assumeLossy: true })[0];
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw invalidTemplate(
      [],
      'it is nested too deeply to export; a Lazy should return the same template each time',
    );
  }
}

/** Makes a function that copies a written schema and converts it to the target dialect. */
export function converterFor(json: ExportState): (schema: JSONSchema) => JSONSchema {
  const { convert, coerces } = json.settings.dialect;
  const typesOf = typeFinder(json.definitions.resolve);
  const convertDeep = (schema: JSONSchema): JSONSchema =>
    convert(mapSubschemas(coerces ? withNullFirst(schema, typesOf) : schema, convertDeep));
  return convertDeep;
}
