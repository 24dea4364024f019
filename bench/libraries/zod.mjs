import * as z from 'zod';
import { EVENTS, SKU, SOURCES, STATUSES } from '../workloads.mjs';

const { strictObject: hash, string, number, boolean } = z;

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
