import * as S from 'sury';
import { SORTS } from '../queries.mjs';
import { EVENTS, SKU, SOURCES, STATUSES } from '../workloads.mjs';

const { string, number, boolean, optional } = S;
const hash = (fields) => S.strict(S.schema(fields));

const sized = (schema, min, max) => S.maxLength(S.minLength(schema, min), max);
const bounded = (schema, min, max) => S.lte(S.gte(schema, min), max);

export const words = {
  hash,
  list: (item, min, max) => sized(S.array(item), min, max),
  text: (min, max) => sized(string, min, max),
  integer: (min, max) => bounded(S.int32, min, max),
  number: (min, max) => bounded(number, min, max),
  boolean: () => boolean,
  oneOf: (values) => S.union(values),
  nullable: (schema) => S.union([schema, null]),
  optional,
  uuid: () => S.uuid,
  email: () => S.email,
  uri: () => S.uri,
  dateTime: () => S.isoDateTime,
};

export const build = {
  object: () =>
    hash({
      id: number,
      name: string,
      email: string,
      age: number,
      score: number,
      active: boolean,
      city: string,
      zip: string,
      note: string,
      settings: hash({ theme: string, volume: number, beta: boolean }),
    }),
  order: () =>
    hash({
      id: number,
      status: S.union(STATUSES),
      customer: hash({ name: string, phone: optional(string) }),
      lines: S.array(
        hash({
          sku: S.pattern(string, SKU),
          quantity: S.lte(S.gte(number, 1), 100),
          price: number,
          note: optional(string),
        }),
      ),
      coupon: optional(string),
    }),
  union: () =>
    S.union(
      EVENTS.map((event) =>
        hash({ type: event.tag, id: number, [event.text]: string, [event.number]: number }),
      ),
    ),
  query: () =>
    hash({
      search: string,
      page: S.to(string, number),
      limit: optional(S.to(string, number), 20),
      archived: S.to(string, boolean),
      sort: optional(string, 'date'),
    }),
  filter: () =>
    hash({
      shopId: S.uuid,
      search: optional(words.text(1, 100)),
      page: S.to(string, words.integer(1, 10_000)),
      limit: optional(S.to(string, words.integer(1, 100)), 20),
      maxPrice: optional(S.to(string, words.number(0, 100_000))),
      inStock: S.to(string, boolean),
      sort: S.union(SORTS),
    }),
  'mime-db': () =>
    S.record(
      hash({
        source: optional(S.union(SOURCES)),
        charset: optional(string),
        compressible: optional(boolean),
        extensions: optional(S.array(string)),
      }),
    ),
  record: (fields) => hash(Object.fromEntries(fields.map(([key, type]) => [key, S[type]]))),
};

export const matcher = (schema) => S.isInput(schema);
export const parser = (schema) => S.parseOrThrow(schema);
export const stripper = (schemaIn) => parser(schemaIn({ ...words, hash: S.schema }));

export function explainer(schema) {
  const parse = S.parseAsResult(schema);
  return (value) => parse(value).error?.message;
}
