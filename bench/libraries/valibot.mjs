import * as v from 'valibot';
import { EVENTS, SKU, SOURCES, STATUSES } from '../workloads.mjs';

const { strictObject: hash, string, number, boolean, optional } = v;

export const words = {
  hash,
  list: (item, min, max) => v.pipe(v.array(item), v.minLength(min), v.maxLength(max)),
  text: (min, max) => v.pipe(string(), v.minLength(min), v.maxLength(max)),
  integer: (min, max) => v.pipe(number(), v.integer(), v.minValue(min), v.maxValue(max)),
  number: (min, max) => v.pipe(number(), v.minValue(min), v.maxValue(max)),
  boolean,
  oneOf: v.picklist,
  nullable: v.nullable,
  optional,
  uuid: () => v.pipe(string(), v.uuid()),
  email: () => v.pipe(string(), v.email()),
  uri: () => v.pipe(string(), v.url()),
  dateTime: () => v.pipe(string(), v.isoTimestamp()),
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
      status: v.picklist(STATUSES),
      customer: hash({ name: string(), phone: optional(string()) }),
      lines: v.array(
        hash({
          sku: v.pipe(string(), v.regex(SKU)),
          quantity: v.pipe(number(), v.minValue(1), v.maxValue(100)),
          price: number(),
          note: optional(string()),
        }),
      ),
      coupon: optional(string()),
    }),
  union: () =>
    v.variant(
      'type',
      EVENTS.map((event) =>
        hash({
          type: v.literal(event.tag),
          id: number(),
          [event.text]: string(),
          [event.number]: number(),
        }),
      ),
    ),
  'nested-union': () =>
    v.variant(
      'type',
      EVENTS.map((event) =>
        hash({
          type: v.literal(event.tag),
          id: number(),
          [event.text]: string(),
          [event.detail]: hash({ [event.number]: number(), done: boolean() }),
        }),
      ),
    ),
  'mime-db': () =>
    v.record(
      string(),
      hash({
        source: optional(v.picklist(SOURCES)),
        charset: optional(string()),
        compressible: optional(boolean()),
        extensions: optional(v.array(string())),
      }),
    ),
  record: (fields) => hash(Object.fromEntries(fields.map(([key, type]) => [key, v[type]()]))),
};

const FIRST_ONLY = { abortEarly: true };

export const matcher = (schema) => (value) => v.is(schema, value);
export const check = (schema, value) => v.is(schema, value);
export const explainer = (schema) => (value) =>
  v.safeParse(schema, value, FIRST_ONLY).issues?.[0].message;
