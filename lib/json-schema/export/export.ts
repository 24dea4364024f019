import { checkerFor } from '../../compiler/checker-for';
import { settingsFrom } from '../../compiler/options';
import type { JSONSchema } from '../../core/protocol';
import type { Template } from '../../types/infer';
import { typeFinder } from './json-types';
import { attemptExport, converterFor, parseOptions, type JSONSchemaOptions } from './settings';
import { mapValues, type Resolve } from './subschemas';
import { SchemaWriter } from './writer';

export type { JSONSchemaOptions };

/**
 * Converts a template or schema to JSON Schema. `target` chooses the draft or OpenAPI version, and
 * `io` whether it describes the input or the output. What JSON Schema cannot express throws, unless
 * `unrepresentable` is `'any'`. To export under options such as `cast`, compile the template first.
 * @example toJSONSchema({ id: Integer }).properties; // => { id: { type: 'integer' } }
 */
export function toJSONSchema(template: Template, options?: JSONSchemaOptions): JSONSchema {
  const settings = parseOptions('toJSONSchema', options);
  const { root } = checkerFor(template, settingsFrom(undefined));
  return attemptExport(settings, (settings) => {
    const writer = new SchemaWriter(settings);
    const schema = writer.of(root);
    const { schemas, resolve } = writer.definitions;
    const convert = converterFor(writer);
    const definitions = Object.keys(schemas).length ? mapValues(schemas, convert) : undefined;
    const document = settings.dialect.document(convert(typedRoot(schema, resolve)), definitions);
    return [document, writer];
  });
}

/** Adds `type: 'object'` to a root that only accepts hashes, since MCP tools require it. */
function typedRoot(schema: JSONSchema, resolve: Resolve): JSONSchema {
  const types = typeFinder(resolve)(schema);
  if (types?.length !== 1 || types[0] !== 'object') return schema;
  const { type: _, ...others } = schema;
  return { type: 'object', ...others };
}
