import Type from 'typebox';
import { Compile } from 'typebox/compile';
import Value from 'typebox/value';
import { EVENTS, SKU, SOURCES, STATUSES } from '../workloads.mjs';

const { String: string, Number: number, Boolean: boolean, Optional: optional } = Type;
const hash = (fields) => Type.Object(fields, { additionalProperties: false });

export const words = {
  hash,
  list: (item, minItems, maxItems) => Type.Array(item, { minItems, maxItems }),
  text: (minLength, maxLength) => string({ minLength, maxLength }),
  integer: (minimum, maximum) => Type.Integer({ minimum, maximum }),
  number: (minimum, maximum) => number({ minimum, maximum }),
  boolean,
  oneOf: (values) => Type.Enum(values),
  nullable: (schema) => Type.Union([schema, Type.Null()]),
  optional,
  uuid: () => string({ format: 'uuid' }),
  email: () => string({ format: 'email' }),
  uri: () => string({ format: 'uri' }),
  dateTime: () => string({ format: 'date-time' }),
};

export const build = {
  object: () =>
    hash({
      id: number(),
      name: string(),
      email: string(),
      age: number(),
      score: number(),
      active: boolean(),
      city: string(),
      zip: string(),
      note: string(),
      settings: hash({ theme: string(), volume: number(), beta: boolean() }),
    }),
  order: () =>
    hash({
      id: number(),
      status: Type.Enum(STATUSES),
      customer: hash({ name: string(), phone: optional(string()) }),
      lines: Type.Array(
        hash({
          sku: string({ pattern: SKU.source }),
          quantity: number({ minimum: 1, maximum: 100 }),
          price: number(),
          note: optional(string()),
        }),
      ),
      coupon: optional(string()),
    }),
  union: () =>
    Type.Union(
      EVENTS.map((event) =>
        hash({
          type: Type.Literal(event.tag),
          id: number(),
          [event.text]: string(),
          [event.number]: number(),
        }),
      ),
    ),
  'mime-db': () =>
    Type.Object(
      {},
      {
        additionalProperties: hash({
          source: optional(Type.Enum(SOURCES)),
          charset: optional(string()),
          compressible: optional(boolean()),
          extensions: optional(Type.Array(string())),
        }),
      },
    ),
  record: (fields) =>
    hash(
      Object.fromEntries(fields.map(([key, type]) => [key, { string, number, boolean }[type]()])),
    ),
};

export function matcher(schema) {
  const validator = Compile(schema);
  return (value) => validator.Check(value);
}

export const check = (schema, value) => Value.Check(schema, value);
