// Another library's schema exports itself, as a document of its own. Its definitions move to ours.

import type { SchemaNode } from '../../core/node';
import type { JSONSchema } from '../../core/protocol';
import { print } from '../../print/print';
import { copy } from '../../values/copy';
import { isFunction, isHash, isObject } from '../../values/kinds';
import type { Definition } from './definitions';
import { problemIn } from './dialects';
import type { ExportState } from './state';
import { asSchema, hasOnly, mapSubschemas } from './subschemas';

/** Standard JSON Schema v1, as far as it is used here. */
interface Exporter {
  readonly jsonSchema?: Partial<Record<'input' | 'output', (options: object) => unknown>>;
}

/** Keywords that only have a meaning in their original document. */
const UNMOVABLE = ['$id', '$dynamicRef', '$recursiveRef'];

/** For each export, the documents that have been moved in, by their text. */
const moved = /* @__PURE__ */ new WeakMap<ExportState, Map<string, JSONSchema>>();

export function writeForeign(json: ExportState, standard: Exporter, node: SchemaNode): JSONSchema {
  json.reshapes++;
  if (!isFunction(standard.jsonSchema?.[json.io]))
    return json.refuse(node, 'it has no ~standard.jsonSchema');
  try {
    return moveIn(json, documentOf(json, standard));
  } catch (error) {
    json.refuse(node, reasonOf(error));
  }
  try {
    return moveIn(json, documentOf(json, standard, { libraryOptions: { unrepresentable: 'any' } }));
  } catch {
    return {};
  }
}

function reasonOf(error: unknown): string {
  return isObject(error) && typeof error.message === 'string' ? error.message : print(error);
}

function documentOf(json: ExportState, standard: Exporter, options?: object): JSONSchema {
  const document = standard.jsonSchema![json.io]!({ target: 'draft-2020-12', ...options });
  if (!isHash(document)) throw new TypeError(`its export is ${print(document)}`);
  const { $id: _, ...anonymous } = document;
  return anonymous;
}

function moveIn(json: ExportState, document: JSONSchema): JSONSchema {
  const known = moved.get(json) ?? new Map<string, JSONSchema>();
  moved.set(json, known);
  const text = JSON.stringify(document);
  if (!known.has(text)) {
    // A first run, which defines nothing, finds any fault before a name is taken.
    new DocumentMover(json, document, () => ({})).root();
    const refer = (definition: Definition, name?: string): JSONSchema =>
      json.definitions.refer(definition, name);
    known.set(text, new DocumentMover(json, document, refer).root());
  }
  return copy(known.get(text)!);
}

/** Copies a document, and makes a definition of each part that it refers to. */
class DocumentMover {
  private readonly definitions = new Map<unknown, Definition>();

  constructor(
    private readonly json: ExportState,
    private readonly document: JSONSchema,
    private readonly refer: (definition: Definition, name?: string) => JSONSchema,
  ) {}

  root(): JSONSchema {
    return this.move(this.document);
  }

  private move(original: JSONSchema): JSONSchema {
    const { $schema: _a, $defs: _b, definitions: _c, $anchor: _d, $ref, ...schema } = original;
    if (isAnyString(schema.propertyNames)) delete schema.propertyNames;
    const keyword = UNMOVABLE.find((each) => each in schema);
    const fault = keyword
      ? `its export has ${keyword}`
      : problemIn(schema, this.json.settings.dialect);
    if (fault) throw new TypeError(fault);
    return {
      ...($ref !== undefined && this.follow(String($ref))),
      ...mapSubschemas(schema, (part) => this.move(part)),
    };
  }

  private follow(reference: string): JSONSchema {
    const steps = reference.split('/').map(unescapeStep);
    const target = steps[0] === '#' ? steps.slice(1).reduce(stepInto, this.document) : undefined;
    if (target === undefined) throw new TypeError(`its export refers to ${print(reference)}`);
    const name = steps.length > 1 ? steps.at(-1) : undefined;
    if (!this.definitions.has(target)) {
      const definition: Definition = {};
      this.definitions.set(target, definition);
      definition.schema = this.move(asSchema(target));
    }
    return this.refer(this.definitions.get(target)!, name);
  }
}

/** Every key is a string anyway, and OpenAPI 3.0 has no `propertyNames`. */
function isAnyString(part: unknown): boolean {
  return isObject(part) && part.type === 'string' && hasOnly(part, 'type');
}

function unescapeStep(step: string): string {
  return decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~');
}

function stepInto(part: unknown, step: string): unknown {
  return isObject(part) && Object.hasOwn(part, step) ? part[step] : undefined;
}
