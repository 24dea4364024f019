import type { JSONSchema } from '../../core/protocol';
import { forOpenAPI } from './openapi-3.0';
import { alsoAll } from './subschemas';

/** How a target differs from 2020-12, in which nodes write themselves. */
export interface Dialect {
  readonly name: string;
  /** What a `$ref` has before the definition's name. */
  readonly references: string;
  /** The keywords that it has no equivalent for. */
  readonly unsupported: readonly string[];
  /** Its main consumer, Fastify, coerces values to the schema's types. */
  readonly coerces?: boolean;
  /** It has no `if`, so each condition is written twice. */
  readonly repeatsConditions?: boolean;
  /** Converts one schema, whose sub-schemas have been converted already. */
  convert(schema: JSONSchema): JSONSchema;
  document(root: JSONSchema, definitions: JSONSchema | undefined): JSONSchema;
}

export type Target = 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | 'openapi-3.1';

export const DEFS = '#/$defs/';
export const COMPONENTS = '#/components/schemas/';

export const DIALECTS: Record<Target, Dialect> = {
  'draft-2020-12': {
    name: 'draft-2020-12',
    references: DEFS,
    unsupported: [],
    convert: (schema) => schema,
    document: (root, $defs) => ({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      ...root,
      ...($defs && { $defs }),
    }),
  },
  'draft-07': {
    name: 'draft-07',
    references: '#/definitions/',
    unsupported: [
      'minContains',
      'maxContains',
      'dependentSchemas',
      'unevaluatedItems',
      'unevaluatedProperties',
    ],
    coerces: true,
    convert({ prefixItems, dependentRequired, ...schema }) {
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
    references: COMPONENTS,
    unsupported: [
      'prefixItems',
      'patternProperties',
      'propertyNames',
      'contains',
      'dependentSchemas',
      'unevaluatedItems',
      'unevaluatedProperties',
    ],
    repeatsConditions: true,
    convert: (schema) => isolateReference(forOpenAPI(schema)),
    document: (root, schemas) => isolateReference(withComponents(root, schemas)),
  },
  'openapi-3.1': {
    name: 'openapi-3.1',
    references: COMPONENTS,
    unsupported: [],
    convert: (schema) => schema,
    document: withComponents,
  },
};

function withComponents(root: JSONSchema, schemas: JSONSchema | undefined): JSONSchema {
  return { ...root, ...(schemas && { components: { schemas } }) };
}

/** Before 2019, whatever stands beside a `$ref` is ignored. */
function isolateReference(schema: JSONSchema): JSONSchema {
  const { $ref, ...others } = schema;
  return $ref && Object.keys(others).length ? alsoAll(others, [{ $ref }]) : schema;
}

/** Why the dialect cannot have a schema's own keywords, if it cannot. */
export function problemIn(schema: JSONSchema, dialect: Dialect): string | undefined {
  const keyword = dialect.unsupported.find((each) => each in schema);
  return keyword && `${dialect.name} has no ${keyword}`;
}
