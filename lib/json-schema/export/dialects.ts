import type { JSONSchema } from '../../core/protocol';
import { copy } from '../../values/copy';
import { isArray, isObject } from '../../values/kinds';

/** How a target differs from 2020-12, in which nodes write themselves. */
export interface Dialect {
  readonly name: string;
  /** What a `$ref` has before the definition's name. */
  readonly references: string;
  /** The keywords that it has no equivalent for. */
  readonly lacks: readonly string[];
  /** Respells one schema, whose sub-schemas have been respelled already. */
  respell(schema: JSONSchema): JSONSchema;
  document(root: JSONSchema, definitions: JSONSchema | undefined): JSONSchema;
}

export type Target = 'draft-2020-12' | 'draft-07' | 'openapi-3.0';

export const DIALECTS: Record<Target, Dialect> = {
  'draft-2020-12': {
    name: 'draft-2020-12',
    references: '#/$defs/',
    lacks: [],
    respell: (schema) => schema,
    document: (root, $defs) => ({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      ...root,
      ...($defs && { $defs }),
    }),
  },
  'draft-07': {
    name: 'draft-07',
    references: '#/definitions/',
    lacks: ['minContains', 'maxContains'],
    respell({ prefixItems, dependentRequired, ...schema }) {
      if (dependentRequired) schema.dependencies = dependentRequired;
      if (prefixItems)
        Object.assign(schema, { items: prefixItems, additionalItems: schema.items ?? true });
      return isolateReference(schema);
    },
    document: (root, definitions) =>
      isolateReference({
        $schema: 'http://json-schema.org/draft-07/schema#',
        ...root,
        ...(definitions && { definitions }),
      }),
  },
  'openapi-3.0': {
    name: 'openapi-3.0',
    references: '#/components/schemas/',
    lacks: ['prefixItems', 'patternProperties', 'propertyNames', 'contains'],
    respell: (schema) => isolateReference(forOpenAPI(schema)),
    document: (root, schemas) =>
      isolateReference({ ...root, ...(schemas && { components: { schemas } }) }),
  },
};

/** Before 2019, whatever stands beside a `$ref` is ignored. */
function isolateReference(schema: JSONSchema): JSONSchema {
  const { $ref, ...others } = schema;
  return $ref && Object.keys(others).length ? alsoAll(others, [{ $ref }]) : schema;
}

function alsoAll(schema: JSONSchema, parts: JSONSchema[]): JSONSchema {
  return { ...schema, allOf: [...parts, ...((schema.allOf as JSONSchema[]) ?? [])] };
}

function forOpenAPI({ examples, dependentRequired, ...given }: JSONSchema): JSONSchema {
  let schema = given;
  if (isArray(examples)) schema.example = examples[0];
  if ('const' in schema) {
    const { const: value, ...others } = schema;
    schema = schema.enum ? alsoAll(others, [{ enum: [value] }]) : { ...others, enum: [value] };
  }
  for (const [exclusive, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ]) {
    if (!(exclusive in schema)) continue;
    if (bound in schema) schema = alsoAll(schema, [{ [bound]: schema[bound] }]);
    Object.assign(schema, { [bound]: schema[exclusive], [exclusive]: true });
  }
  if (schema.type === 'array') schema.items ??= {};
  for (const [key, needs] of Object.entries(
    (dependentRequired ?? {}) as Record<string, string[]>,
  )) {
    if (needs.length)
      schema = alsoAll(schema, [{ anyOf: [{ not: { required: [key] } }, { required: needs }] }]);
  }
  return withNullable(schema);
}

/** OpenAPI 3.0 has no type for null. It has `nullable`, which counts only beside a type. */
function withNullable(schema: JSONSchema): JSONSchema {
  if (schema.type === 'null') return { ...schema, type: 'string', nullable: true, enum: [null] };
  if (isArray(schema.enum) && !schema.type) {
    const types = new Set(
      schema.enum.filter((value) => value !== null).map((value) => typeof value),
    );
    const [type = 'string'] = types;
    if (types.size > 1 || type === 'object') return schema;
    return { type, ...(schema.enum.includes(null) && { nullable: true }), ...schema };
  }
  const { anyOf, ...others } = schema as { anyOf?: JSONSchema[] };
  if (anyOf?.length !== 2) return schema;
  const [first, second] = anyOf;
  const onlyNull =
    second.nullable && isArray(second.enum) && second.enum.every((value) => value === null);
  const blocking = ['enum', 'allOf', 'anyOf', 'oneOf', 'not'].some((keyword) => keyword in first);
  const onlyNotes = Object.keys(others).every((keyword) =>
    ['title', 'description', 'default', 'example'].includes(keyword),
  );
  return onlyNull && first.type && !blocking && onlyNotes
    ? { ...first, nullable: true, ...others }
    : schema;
}

const ONE = ['items', 'contains', 'not', 'additionalProperties', 'propertyNames'];
const LIST = ['prefixItems', 'anyOf', 'allOf', 'oneOf'];
const BY_NAME = ['properties', 'patternProperties'];

/** A fresh copy of a 2020-12 schema in the dialect's spelling. */
export function translate(schema: JSONSchema, dialect: Dialect): JSONSchema {
  const part = (each: unknown): unknown => (isObject(each) ? translate(each, dialect) : each);
  const entries = Object.entries(schema).map(([keyword, value]) => {
    if (ONE.includes(keyword)) return [keyword, part(value)];
    if (LIST.includes(keyword)) return [keyword, (value as unknown[]).map(part)];
    if (!BY_NAME.includes(keyword)) return [keyword, copy(value)];
    return [
      keyword,
      Object.fromEntries(
        Object.entries(value as JSONSchema).map(([name, each]) => [name, part(each)]),
      ),
    ];
  });
  return dialect.respell(Object.fromEntries(entries));
}
