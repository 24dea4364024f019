import type { JSONSchema } from '../../core/protocol';
import { copy } from '../../values/copy';
import { isArray } from '../../values/kinds';
import { joinedTypes, keywordsFor, listedTypes, typeOfValue } from './json-types';
import { alsoAll, asSchema, isEmpty } from './subschemas';

/** Converts one schema from 2020-12 to OpenAPI 3.0, whose keywords are roughly draft 4's. */
export function forOpenAPI(schema: JSONSchema): JSONSchema {
  const steps = [example, constant, bounds, dependencies, condition, oneType];
  return steps.reduce((converted, step) => step(converted), schema);
}

function example({ examples, ...schema }: JSONSchema): JSONSchema {
  return isArray(examples) && examples.length ? { ...schema, example: examples[0] } : schema;
}

function constant(schema: JSONSchema): JSONSchema {
  if (!('const' in schema)) return schema;
  const { const: value, ...others } = schema;
  return schema.enum ? alsoAll(others, [{ enum: [value] }]) : { ...others, enum: [value] };
}

function bounds(schema: JSONSchema): JSONSchema {
  for (const [exclusive, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ]) {
    if (!(exclusive in schema)) continue;
    if (bound in schema) schema = alsoAll(schema, [{ [bound]: schema[bound] }]);
    schema = { ...schema, [bound]: schema[exclusive], [exclusive]: true };
  }
  return schema;
}

function dependencies({ dependentRequired = {}, ...schema }: JSONSchema): JSONSchema {
  const rules = Object.entries(dependentRequired as Record<string, string[]>)
    .filter(([, needs]) => needs.length)
    .map(([key, needs]) => ({ anyOf: [{ not: { required: [key] } }, { required: needs }] }));
  return rules.length ? alsoAll(schema, rules) : schema;
}

/** Either the condition fails or `then` holds; and either it holds or `else` does. */
function condition({ if: test, then, else: otherwise, ...schema }: JSONSchema): JSONSchema {
  if (test === undefined) return schema;
  const rules = [
    [{ not: asSchema(test) }, asSchema(then)],
    [copy(asSchema(test)), asSchema(otherwise)],
  ].flatMap((anyOf) => (isEmpty(anyOf[1]) ? [] : [{ anyOf }]));
  return rules.length ? alsoAll(schema, rules) : schema;
}

/** OpenAPI 3.0 has no type lists and no null type, only `nullable`, which needs a `type`. */
function oneType(schema: JSONSchema): JSONSchema {
  const values = isArray(schema.enum) ? schema.enum : undefined;
  const ofValues = values && joinedTypes([values.map(typeOfValue)]);
  const types = listedTypes(schema) ?? ofValues;
  if (!types) return schema;
  const { type: _, ...others } = schema;
  const nullable = types.includes('null') && { nullable: true };
  const [first, ...more] = types.filter((type) => type !== 'null');
  if (!first) return { ...others, type: 'string', nullable: true, enum: [null] };
  if (!more.length) return { ...typed(first), ...nullable, ...others };
  if (ofValues?.every((type) => types.includes(type))) return others;
  const branch = (type: string): JSONSchema => ({
    ...typed(type),
    ...only(others, (keyword) => keywordsFor([type]).includes(keyword)),
  });
  const anyOf = [{ ...branch(first), ...nullable }, ...more.map(branch)];
  const common = only(others, (keyword) => !keywordsFor(types).includes(keyword));
  return common.anyOf ? alsoAll(common, [{ anyOf }]) : { ...common, anyOf };
}

function only(schema: JSONSchema, keeps: (keyword: string) => boolean): JSONSchema {
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => keeps(keyword)));
}

function typed(type: string): JSONSchema {
  return type === 'array' ? { type, items: {} } : { type };
}
