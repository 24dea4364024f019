import * as z from 'zod';
import { SORTS } from '../queries.mjs';
import { EVENTS, SKU, SOURCES, STATUSES } from '../workloads.mjs';

const { strictObject: hash, string, number, boolean } = z;

export const words = {
  hash,
  list: (item, min, max) => z.array(item).min(min).max(max),
  text: (min, max) => string().min(min).max(max),
  integer: (min, max) => z.int().min(min).max(max),
  number: (min, max) => number().min(min).max(max),
  boolean,
  oneOf: z.enum,
  nullable: z.nullable,
  optional: z.optional,
  // Like the others' UUIDs, `guid` may have any version.
  uuid: z.guid,
  email: z.email,
  uri: z.url,
  dateTime: () => z.iso.datetime({ offset: true }),
};

export const strippingWords = { ...words, hash: z.object };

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
      status: z.enum(STATUSES),
      customer: hash({ name: string(), phone: string().optional() }),
      lines: z.array(
        hash({
          sku: string().regex(SKU),
          quantity: number().min(1).max(100),
          price: number(),
          note: string().optional(),
        }),
      ),
      coupon: string().optional(),
    }),
  union: () =>
    z.discriminatedUnion(
      'type',
      EVENTS.map((event) =>
        hash({
          type: z.literal(event.tag),
          id: number(),
          [event.text]: string(),
          [event.number]: number(),
        }),
      ),
    ),
  query: () =>
    hash({
      search: string(),
      page: z.coerce.number(),
      limit: z.coerce.number().default(20),
      archived: z.stringbool(),
      sort: string().default('date'),
    }),
  filter: () =>
    hash({
      shopId: z.guid(),
      search: words.text(1, 100).optional(),
      page: z.coerce.number().int().min(1).max(10_000),
      limit: z.coerce.number().int().min(1).max(100).default(20),
      maxPrice: z.coerce.number().min(0).max(100_000).optional(),
      inStock: z.stringbool(),
      sort: z.enum(SORTS),
    }),
  'mime-db': () =>
    z.record(
      string(),
      hash({
        source: z.enum(SOURCES).optional(),
        charset: string().optional(),
        compressible: boolean().optional(),
        extensions: z.array(string()).optional(),
      }),
    ),
  record: (fields) => hash(Object.fromEntries(fields.map(([key, type]) => [key, z[type]()]))),
};

export const matcher = (schema) => (value) => schema.validate(value);
export const check = (schema, value) => schema.validate(value);
export const explainer = (schema) => (value) => schema.safeParse(value).error?.issues[0].message;
export const parser = (schema) => (value) => schema.parse(value);
export const stripper = (schemaIn) => parser(schemaIn(strippingWords));
