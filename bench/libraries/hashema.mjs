import { compile, Default, Dictionary, Optional, Range, Validator } from '../../dist/index.mjs';
import { EVENTS, SKU, SOURCES, STATUSES } from '../workloads.mjs';

export const build = {
  object: () => ({
    id: Number,
    name: String,
    email: String,
    age: Number,
    score: Number,
    active: Boolean,
    city: String,
    zip: String,
    note: String,
    settings: { theme: String, volume: Number, beta: Boolean },
  }),
  order: () => ({
    id: Number,
    status: [...STATUSES],
    customer: { name: String, phone: Optional(String) },
    lines: [{ sku: SKU, quantity: Range(1, 100), price: Number, note: Optional(String) }],
    coupon: Optional(String),
  }),
  union: () =>
    EVENTS.map(({ tag, text, number }) => ({
      type: tag,
      id: Number,
      [text]: String,
      [number]: Number,
    })),
  query: () => ({
    search: String,
    page: Number,
    limit: Default(Number, 20),
    archived: Boolean,
    sort: Default(String, 'date'),
  }),
  'mime-db': () =>
    Dictionary({
      source: Optional(SOURCES),
      charset: Optional(String),
      compressible: Optional(Boolean),
      extensions: Optional([String]),
    }),
  record: (fields) =>
    Object.fromEntries(
      fields.map(([key, type]) => [
        key,
        { string: String, number: Number, boolean: Boolean }[type],
      ]),
    ),
};

export function matcher(template) {
  const schema = compile(template);
  return (value) => schema.matches(value);
}

export const check = (template, value) => new Validator(value, template).valid();

export function explainer(template) {
  const schema = compile(template);
  return (value) => schema.compare(value).failureMessage;
}

export function parser(template) {
  const schema = compile(template, { cast: true });
  return (value) => schema.parse(value);
}
