import type { JSONSchema } from '../../core/protocol';
import { isArray } from '../../values/kinds';
import { asSchema, schemasIn, type Resolve } from './subschemas';

/** Names of JSON Schema's types. `undefined` stands for all of them. */
export type Types = readonly string[] | undefined;

export function typeOfValue(value: unknown): string {
  if (value === null) return 'null';
  return isArray(value) ? 'array' : typeof value;
}

/** The types that a schema's own `type` lists. */
export function listedTypes({ type }: JSONSchema): Types {
  return type === undefined ? undefined : ([type].flat() as string[]);
}

/** The value of a `type` keyword. */
export function typeKeyword(types: readonly string[]): string | string[] {
  return types.length === 1 ? types[0] : [...types];
}

export function commonTypes(a: Types, b: Types): Types {
  if (!a || !b) return a ?? b;
  const isIn = (types: readonly string[], type: string): boolean =>
    types.includes(type) || (type === 'integer' && types.includes('number'));
  return [...new Set([...a, ...b])].filter((type) => isIn(a, type) && isIn(b, type));
}

export function joinedTypes(lists: readonly Types[]): Types {
  if (lists.includes(undefined)) return undefined;
  const types = new Set(lists.flat() as string[]);
  if (types.has('number')) types.delete('integer');
  return [...types];
}

/** Makes a function that finds the types a schema can accept, through references and unions. */
export function typeFinder(resolve: Resolve): (schema: JSONSchema) => Types {
  const known = new Map<JSONSchema, Types>();
  const ofAny = (schemas: JSONSchema[]): Types =>
    schemas.length ? joinedTypes(schemas.map(typesOf)) : undefined;

  function typesOf(schema: JSONSchema): Types {
    if (known.has(schema)) return known.get(schema);
    known.set(schema, undefined);
    const parts = [asSchema(resolve(schema.$ref)), ...schemasIn(schema.allOf)];
    const types = [
      listedTypes(schema),
      ...(schema.$ref || schema.allOf ? parts.map(typesOf) : []),
      ofAny(schemasIn(schema.anyOf)),
      ofAny(schemasIn(schema.oneOf)),
      'if' in schema ? ofAny(schemasIn([schema.then, schema.else])) : undefined,
    ].reduce(commonTypes);
    known.set(schema, types);
    return types;
  }
  return typesOf;
}

const FOR_NUMBERS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'];

const KEYWORDS_BY_TYPE: Readonly<Record<string, readonly string[] | undefined>> = {
  number: FOR_NUMBERS,
  integer: FOR_NUMBERS,
  string: ['minLength', 'maxLength', 'pattern', 'format'],
  array: [
    'items',
    'prefixItems',
    'minItems',
    'maxItems',
    'uniqueItems',
    'contains',
    'minContains',
    'maxContains',
  ],
  object: [
    'properties',
    'required',
    'additionalProperties',
    'patternProperties',
    'propertyNames',
    'minProperties',
    'maxProperties',
    'dependentRequired',
  ],
};

/** The keywords that constrain values of these types, and let all others pass. */
export function keywordsFor(types: readonly string[]): string[] {
  return types.flatMap((type) => KEYWORDS_BY_TYPE[type] ?? []);
}
