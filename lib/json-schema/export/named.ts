import { checkArgument } from '../../core/arguments';
import { isNode } from '../../core/node';
import type { JSONSchema } from '../../core/protocol';
import type { Template } from '../../types/infer';
import { isPlain } from '../../values/kinds';
import { COMPONENTS, DEFS } from './dialects';
import { findDuplicates, inferNames } from './duplicates';
import { NamedTemplates } from './named-templates';
import { NamingWriter } from './naming-writer';
import { attemptExport, converterFor, parseOptions, type JSONSchemaOptions } from './settings';
import { mapValues } from './subschemas';

/**
 * Converts named templates to JSON Schemas that refer to one another by those names: an OpenAPI
 * document's `components.schemas` under an OpenAPI target, and else a JSON Schema's `$defs`. The
 * options are those of `toJSONSchema`: `target`, `io` and `unrepresentable`.
 * @example toJSONSchemas({ Id: Integer }, { target: 'openapi-3.1' }); // => { Id: { type: 'integer' } }
 */
export function toJSONSchemas<const Named extends Readonly<Record<string, Template>>>(
  templates: Named,
  options?: JSONSchemaOptions,
): Record<keyof Named & string, JSONSchema> & Record<string, JSONSchema> {
  const usable = isPlain(templates) && !isNode(templates);
  checkArgument(usable, 'toJSONSchemas: the templates', 'a hash of them by name', templates);
  const { dialect, ...others } = parseOptions('toJSONSchemas', options);
  const references = dialect.references === COMPONENTS ? COMPONENTS : DEFS;
  if (references === COMPONENTS) Object.keys(templates).forEach(checkComponentName);
  const named = new NamedTemplates(templates);
  return attemptExport({ ...others, dialect: { ...dialect, references } }, (settings) => {
    const first = new NamingWriter(settings, named, new Map(), new Map()).writeAll();
    const [inferredNames, duplicates] = [inferNames(first), findDuplicates(first)];
    const writer =
      inferredNames.size || duplicates.size
        ? new NamingWriter(settings, named, inferredNames, duplicates).writeAll()
        : first;
    return [mapValues(writer.definitions.schemas, converterFor(writer)), writer];
  });
}

function checkComponentName(name: string): void {
  const wanted = 'made of letters, digits, ".", "-" and "_" for OpenAPI';
  checkArgument(/^[\w.-]+$/.test(name), 'toJSONSchemas: a name', wanted, name);
}
