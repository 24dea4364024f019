import { checkArgument } from '../../core/arguments';
import { isNode } from '../../core/node';
import type { JSONSchema } from '../../core/protocol';
import type { Template } from '../../types/infer';
import { isPlain } from '../../values/kinds';
import { Catalogue } from './catalogue';
import { COMPONENTS, DEFS } from './dialects';
import { lookalikesIn, twinsIn } from './lookalikes';
import { NamingWriter } from './naming-writer';
import { mapValues } from './subschemas';
import { attemptExport, termsFrom, translator, type JSONSchemaOptions } from './terms';

/**
 * Named schemas that refer to one another by those names: an OpenAPI document's
 * `components.schemas` under an OpenAPI target, and else a JSON Schema's `$defs`.
 */
export function toJSONSchemas<const Named extends Readonly<Record<string, Template>>>(
  templates: Named,
  options?: JSONSchemaOptions,
): Record<keyof Named & string, JSONSchema> & Record<string, JSONSchema> {
  const usable = isPlain(templates) && !isNode(templates);
  checkArgument(usable, 'toJSONSchemas: the templates', 'a hash of them by name', templates);
  const { dialect, ...others } = termsFrom('toJSONSchemas', options);
  const references = dialect.references === COMPONENTS ? COMPONENTS : DEFS;
  if (references === COMPONENTS) Object.keys(templates).forEach(demandComponentName);
  const catalogue = new Catalogue(templates);
  return attemptExport({ ...others, dialect: { ...dialect, references } }, (terms) => {
    const first = new NamingWriter(terms, catalogue, new Map(), new Map()).writeAll();
    const [lookalikes, twins] = [lookalikesIn(first), twinsIn(first)];
    const writer =
      lookalikes.size || twins.size
        ? new NamingWriter(terms, catalogue, lookalikes, twins).writeAll()
        : first;
    return [mapValues(writer.definitions.schemas, translator(writer)), writer];
  });
}

function demandComponentName(name: string): void {
  const wanted = 'made of letters, digits, ".", "-" and "_" for OpenAPI';
  checkArgument(/^[\w.-]+$/.test(name), 'toJSONSchemas: a name', wanted, name);
}
