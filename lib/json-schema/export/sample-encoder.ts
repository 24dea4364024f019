import type { JSONSchema } from '../../core/protocol';
import { getOrCreate } from '../../values/collections';
import { Equality } from '../../values/equality';
import { isJSON } from '../../values/json';
import { attempt, isArray, isDate, isPlain } from '../../values/kinds';
import { READERS } from '../../values/readers';
import { commonTypes, listedTypes, typeOfValue } from './json-types';
import { asSchema, schemaOfIndex, schemaOfKey, schemasIn, type Resolve } from './subschemas';
import { listedValues } from './values';

/** Encodes values as JSON of the types that a schema has, or gives `undefined` if it cannot. */
export class SampleEncoder {
  private readonly cache = new Map<JSONSchema, Map<unknown, unknown>>();

  constructor(private readonly resolve: Resolve) {}

  encode(value: unknown, schema: JSONSchema): unknown {
    const cache = getOrCreate(this.cache, schema, () => new Map());
    if (!cache.has(value)) {
      cache.set(value, undefined);
      const encoded = this.byType(this.byParts(value, schema), schema);
      cache.set(value, isJSON(encoded) ? encoded : undefined);
    }
    return cache.get(value);
  }

  private byParts(value: unknown, schema: JSONSchema): unknown {
    const target = this.resolve(schema.$ref);
    for (const part of [...(target ? [target] : []), ...schemasIn(schema.allOf)])
      value = this.encode(value, part);
    const choice = schema.anyOf ?? schema.oneOf ?? ('if' in schema && [schema.then, schema.else]);
    if (!choice) return value;
    const found = schemasIn(choice).map((branch) => this.encode(value, branch));
    return found.some((each) => areEqual(each, value))
      ? value
      : found.find((each) => each !== undefined);
  }

  private byType(value: unknown, schema: JSONSchema): unknown {
    if (value === undefined || !schema.type) return value;
    const encoded = equivalentsOf(value).find((each) => fits(each, schema));
    if (isArray(encoded))
      return Array.from(encoded, (item, index) => this.part(item, schemaOfIndex(schema, index)));
    return isPlain(encoded) ? this.byKeys(encoded, schema) : encoded;
  }

  private byKeys(hash: object, schema: JSONSchema): unknown {
    const entries = Object.entries(hash).filter(([, item]) => item !== undefined);
    const encoded = Object.fromEntries(
      entries.map(([key, item]) => [key, this.part(item, schemaOfKey(schema, key))]),
    );
    const required = (schema.required ?? []) as string[];
    return required.every((key) => Object.hasOwn(encoded, key)) ? encoded : undefined;
  }

  private part(item: unknown, schema: unknown): unknown {
    return schema === false ? undefined : this.encode(item, asSchema(schema));
  }
}

/** The value itself, and then the others that `cast` treats as the same. */
function equivalentsOf(value: unknown): unknown[] {
  const casts = typeof value === 'string' ? READERS.map(({ read }) => read(value)) : [];
  const asJSON = (each: unknown): unknown => {
    if (typeof each === 'bigint') return `${each}`;
    return isDate(each) ? (each as Date).toJSON() : each;
  };
  return [value, ...casts, [value]].filter((each) => each !== undefined).map(asJSON);
}

function fits(value: unknown, schema: JSONSchema): boolean {
  const type = Number.isInteger(value) ? 'integer' : typeOfValue(value);
  if (!commonTypes([type], listedTypes(schema))!.includes(type)) return false;
  if (listedValues(schema)?.every((listed) => !areEqual(listed, value))) return false;
  if (typeof value !== 'string') return true;
  const { format, pattern = '' } = schema;
  if (format === 'date-time' && !/^\S{10}T\S+$/i.test(value)) return false;
  return attempt(() => new RegExp(pattern as string, 'u').test(value)) !== false;
}

export function areEqual(a: unknown, b: unknown): boolean {
  return attempt(() => new Equality(() => {}).equal(a, b)) === true;
}
