// Fastify's Ajv coerces a value into the first branch of an `anyOf` that can take it: `null` into
// `""`, and `1` into `"1"`. So a union is one schema with a list of types where possible.

import type { JSONSchema } from '../../core/protocol';
import { joinedTypes, keywordsFor, listedTypes, typeKeyword, type Types } from './json-types';
import { hasOnly, isEmpty, schemasIn } from './subschemas';
import { isNull, listedValues, primitivesOf, schemaOfValues } from './values';

/** The keywords, other than lists of values, that also apply to `null`. */
const FOR_ANY_TYPE = ['$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'if'];

const SCALARS: unknown[] = ['string', 'number', 'integer', 'boolean', 'null'];

/** Any of the schemas. */
export function union(schemas: JSONSchema[]): JSONSchema {
  if (schemas.length === 1) return schemas[0];
  const given = schemas.flatMap((schema) =>
    schema.anyOf && hasOnly(schema, 'anyOf') ? schemasIn(schema.anyOf) : [schema],
  );
  // The format `binary` checks nothing, so a file's schema already stands for every string.
  const branches = given.some(isFile) ? given.filter((each) => !isAnyString(each)) : given;
  if (branches.length === 1) return branches[0];
  if (branches.some(isEmpty)) return {};
  return (
    asValues(branches) ??
    asTypes(branches) ??
    asNullable(branches) ??
    asOneOfEachType(branches) ?? { anyOf: branches }
  );
}

function isFile(schema: JSONSchema): boolean {
  return (
    schema.type === 'string' && schema.format === 'binary' && hasOnly(schema, 'type', 'format')
  );
}

function isAnyString(schema: JSONSchema): boolean {
  return schema.type === 'string' && hasOnly(schema, 'type');
}

function asValues(branches: JSONSchema[]): JSONSchema | undefined {
  const lists = branches.map(primitivesOf);
  return lists.every(Boolean) ? schemaOfValues([...new Set(lists.flat())]) : undefined;
}

function asTypes(branches: JSONSchema[]): JSONSchema | undefined {
  const types = joinedTypes(branches.map(listedTypes));
  const bare = branches.every((branch) => hasOnly(branch, 'type'));
  return bare && types?.every((type) => SCALARS.includes(type))
    ? { type: typeKeyword(types) }
    : undefined;
}

function asNullable(branches: JSONSchema[]): JSONSchema | undefined {
  const others = branches.filter((branch) => !isNull(branch));
  if (others.length !== 1) return undefined;
  const { const: _, ...schema } = others[0];
  const types = joinedTypes([listedTypes(schema), ['null']]);
  if (!types || FOR_ANY_TYPE.some((keyword) => keyword in schema)) return undefined;
  if ('const' in others[0] && schema.enum) return undefined;
  const values = listedValues(others[0]);
  return {
    ...schema,
    type: typeKeyword(types),
    ...(values && { enum: [...new Set([...values, null])] }),
  };
}

/** Branches of different types, whose keywords can stand side by side. */
function asOneOfEachType(branches: JSONSchema[]): JSONSchema | undefined {
  const lists = branches.map((branch) => (isNull(branch) ? ['null'] : listedTypes(branch)));
  const types = joinedTypes(lists);
  if (!types) return undefined;
  const others = lists.flat().filter((type) => type !== 'null');
  const overlap = others.length > types.filter((type) => type !== 'null').length;
  // Nothing is coerced into a hash or out of one, so that reads better as a branch.
  if (overlap || others.filter((type) => type !== 'object').length < 2) return undefined;
  const nonNull = branches.filter((branch) => !isNull(branch));
  if (!nonNull.every((branch) => hasOnly(branch, 'type', ...keywordsFor(listedTypes(branch)!))))
    return undefined;
  // Fastify's serializer takes an array for a string, if it comes to that type first.
  const type = types.includes('array') ? [...new Set(['array', ...types])] : types;
  return Object.assign({}, ...nonNull, { type });
}

/**
 * Keeps `null` from being coerced in an `anyOf` that could not be avoided. It goes first, and lists
 * the types of the other branches, so that their `""` or `0` is not coerced to `null`.
 */
export function withNullFirst(
  schema: JSONSchema,
  typesOf: (schema: JSONSchema) => Types,
): JSONSchema {
  const branches = schemasIn(schema.anyOf);
  if (!branches.some(isNull)) return schema;
  const others = branches.filter((branch) => !isNull(branch));
  const types = joinedTypes(others.map(typesOf));
  if (!types || types.every((type) => type === 'object' || type === 'null')) return schema;
  const first = { type: typeKeyword(joinedTypes([types, ['null']])!), enum: [null] };
  return { ...schema, anyOf: [first, ...others] };
}
