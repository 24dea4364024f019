import type { JSONSchema } from '../../core/protocol';
import { copy } from '../../values/copy';
import { isObject } from '../../values/kinds';
import { typeKeyword, typeOfValue } from './json-types';
import { hasOnly } from './subschemas';

/** A schema for exactly these JSON values. OpenAI's API requires a `type` beside them. */
export function schemaOfValues(values: readonly unknown[]): JSONSchema {
  if (!values.length) return { not: {} };
  if (values.length === 1 && values[0] === null) return { type: 'null' };
  const types = [...new Set(values.map(typeOfValue))];
  return {
    type: typeKeyword(types),
    ...(values.length === 1 ? { const: copy(values[0]) } : { enum: copy(values) }),
    ...(types.includes('object') && { additionalProperties: {} }),
  };
}

/** Whether a value has, at any depth, a key that JSON would leave out. */
export function hasSymbolKeys(value: unknown): boolean {
  let found = false;
  copy(value, (part) => (found ||= Object.getOwnPropertySymbols(part).length > 0));
  return found;
}

/** The values that a schema lists, if it does. */
export function listedValues(schema: JSONSchema): unknown[] | undefined {
  return 'const' in schema ? [schema.const] : (schema.enum as unknown[] | undefined);
}

/** The primitives that a schema accepts, where listing them is all that it does. */
export function primitivesOf(schema: JSONSchema): unknown[] | undefined {
  if (isNull(schema)) return [null];
  if (!hasOnly(schema, 'type', 'const') && !hasOnly(schema, 'type', 'enum')) return undefined;
  const values = listedValues(schema);
  const types = [schema.type].flat();
  const fits = (value: unknown): boolean =>
    !isObject(value) && (!schema.type || types.includes(typeOfValue(value)));
  return values?.every(fits) ? values : undefined;
}

export function isNull(schema: JSONSchema): boolean {
  return schema.type === 'null' && hasOnly(schema, 'type');
}
