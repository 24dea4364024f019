import * as S from 'sury';
import { EVENTS, SKU, SOURCES, STATUSES } from '../workloads.mjs';

const { string, number, boolean, optional } = S;
const hash = (fields) => S.strict(S.schema(fields));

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

export function explainer(schema) {
  const parse = S.parseAsResult(schema);
  return (value) => parse(value).error?.message;
}
