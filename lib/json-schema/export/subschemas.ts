import type { JSONSchema } from '../../core/protocol';
import { copy } from '../../values/copy';
import { isObject } from '../../values/kinds';

/** The keywords of 2020-12 that hold one schema, a list of them, and a hash of them. */
const ONE = [
  'items',
  'contains',
  'not',
  'if',
  'then',
  'else',
  'additionalProperties',
  'propertyNames',
  'unevaluatedItems',
  'unevaluatedProperties',
];
const LIST = ['prefixItems', 'anyOf', 'allOf', 'oneOf'];
const BY_NAME = ['properties', 'patternProperties', 'dependentSchemas'];

/** The schema that a `$ref` leads to, where it has been written. */
export type Resolve = (reference: unknown) => JSONSchema | undefined;

/** A copy of a schema, in which each schema directly within is what `change` makes of it. */
export function mapSubschemas(
  schema: JSONSchema,
  change: (part: JSONSchema) => JSONSchema,
): JSONSchema {
  const part = (each: unknown): unknown => (isObject(each) ? change(each) : each);
  return mapValues(schema, (value, keyword) => {
    if (ONE.includes(keyword)) return part(value);
    if (LIST.includes(keyword)) return (value as unknown[]).map(part);
    return BY_NAME.includes(keyword) ? mapValues(value as JSONSchema, part) : copy(value);
  });
}

export function mapValues<From, To>(
  hash: Readonly<Record<string, From>>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(hash).map(([key, value]) => [key, change(value, key)]));
}

/** A sub-schema as a hash: `true` and `undefined` allow anything. */
export function asSchema(part: unknown): JSONSchema {
  if (isObject(part)) return part;
  return part === false ? { not: {} } : {};
}

export function schemasIn(list: unknown): JSONSchema[] {
  return ((list ?? []) as unknown[]).map(asSchema);
}

export function isEmpty(part: unknown): boolean {
  return isObject(part) && Object.keys(part).length === 0;
}

export function hasOnly(schema: JSONSchema, ...keywords: string[]): boolean {
  return Object.keys(schema).every((keyword) => keywords.includes(keyword));
}

/** The schema, with more that a value has to match. */
export function alsoAll(schema: JSONSchema, parts: JSONSchema[]): JSONSchema {
  return { ...schema, allOf: [...parts, ...schemasIn(schema.allOf)] };
}

/** The sub-schema for the value under a key, unless that depends on `patternProperties`. */
export function schemaOfKey(schema: JSONSchema, key: string): unknown {
  const { properties = {}, patternProperties, additionalProperties } = schema;
  if (Object.hasOwn(properties as JSONSchema, key)) return (properties as JSONSchema)[key];
  return patternProperties ? undefined : additionalProperties;
}

/** The sub-schema for the element at an index. */
export function schemaOfIndex(schema: JSONSchema, index: number): unknown {
  return (schema.prefixItems as unknown[] | undefined)?.[index] ?? schema.items;
}
