import type { JSONSchema } from '../../core/protocol';

/** The keywords whose meaning depends on their neighbours of the same group. */
const GROUPS = [
  ['properties', 'patternProperties', 'additionalProperties'],
  ['prefixItems', 'items'],
];

function hasOnly(schema: JSONSchema, keyword: string): boolean {
  return Object.keys(schema).length === 1 && keyword in schema;
}

/** Any of the schemas, as an `enum` where they are all values. */
export function union(schemas: JSONSchema[]): JSONSchema {
  if (schemas.length === 1) return schemas[0];
  if (schemas.every((schema) => hasOnly(schema, 'const') || hasOnly(schema, 'enum'))) {
    const values = schemas.flatMap((schema) => (schema.enum as unknown[]) ?? [schema.const]);
    if (values.every((value) => typeof value !== 'object' || !value))
      return { enum: [...new Set(values)] };
  }
  const parts = schemas.map((schema) =>
    schema.const === null && hasOnly(schema, 'const') ? { type: 'null' } : schema,
  );
  return { anyOf: parts };
}

/** All of the schemas, as one where their keywords do not get in each other's way. */
export function intersection(schemas: JSONSchema[]): JSONSchema {
  const type = schemas.find((schema) => schema.type)?.type;
  const narrowed = schemas.map((schema) => branchOf(schema, type));
  const merged = narrowed.reduce<JSONSchema | undefined>(
    (all, next) => all && merge(all, next),
    {},
  );
  return merged ?? { allOf: narrowed };
}

/** Of a choice between types, the one branch that the known type leaves. */
function branchOf(schema: JSONSchema, type: unknown): JSONSchema {
  const branches = hasOnly(schema, 'anyOf') ? (schema.anyOf as JSONSchema[]) : [];
  const possible = branches.filter(
    (branch) => !type || !branch.type || commonType(branch.type, type),
  );
  return possible.length === 1 ? possible[0] : schema;
}

function commonType(a: unknown, b: unknown): unknown {
  if (a === b) return a;
  return [a, b].every((type) => type === 'number' || type === 'integer') ? 'integer' : undefined;
}

function merge(a: JSONSchema, b: JSONSchema): JSONSchema | undefined {
  const type = a.type && b.type ? commonType(a.type, b.type) : (a.type ?? b.type);
  const clash =
    (a.type && !type) ||
    Object.keys(b).some((keyword) => keyword !== 'type' && keyword in a) ||
    GROUPS.some((group) => [a, b].every((schema) => group.some((keyword) => keyword in schema)));
  return clash ? undefined : { ...a, ...b, ...(type ? { type } : {}) };
}
