import { type } from 'arktype';
import { EVENTS, SKU, SOURCES, STATUSES } from '../workloads.mjs';

const hash = (fields) => ({ '+': 'reject', ...fields });

/** Definitions, which `finish` turns into a type at one go. */
export const words = {
  hash,
  list: (item, min, max) => [[item, '[]'], '&', `${min} <= unknown[] <= ${max}`],
  text: (min, max) => `${min} <= string <= ${max}`,
  integer: (min, max) => `${min} <= number.integer <= ${max}`,
  number: (min, max) => `${min} <= number <= ${max}`,
  boolean: () => 'boolean',
  oneOf: (values) => ['===', ...values],
  nullable: (definition) => `(${definition}) | null`,
  optional: (definition) => [definition, '?'],
  uuid: () => 'string.uuid',
  email: () => 'string.email',
  uri: () => 'string.url',
  dateTime: () => 'string.date.iso',
};

export const finish = (definition) => type(definition);

export const build = {
  object: () =>
    type(
      hash({
        id: 'number',
        name: 'string',
        email: 'string',
        age: 'number',
        score: 'number',
        active: 'boolean',
        city: 'string',
        zip: 'string',
        note: 'string',
        settings: hash({ theme: 'string', volume: 'number', beta: 'boolean' }),
      }),
    ),
  order: () =>
    type(
      hash({
        id: 'number',
        status: type.enumerated(...STATUSES),
        customer: hash({ name: 'string', 'phone?': 'string' }),
        lines: [
          hash({ sku: SKU, quantity: '1 <= number <= 100', price: 'number', 'note?': 'string' }),
          '[]',
        ],
        'coupon?': 'string',
      }),
    ),
  union: () =>
    type.or(
      ...EVENTS.map(({ tag, text, number }) =>
        hash({ type: `'${tag}'`, id: 'number', [text]: 'string', [number]: 'number' }),
      ),
    ),
  'mime-db': () =>
    type({
      '[string]': hash({
        'source?': type.enumerated(...SOURCES),
        'charset?': 'string',
        'compressible?': 'boolean',
        'extensions?': 'string[]',
      }),
    }),
  record: (fields) => type(hash(Object.fromEntries(fields))),
};

export const matcher = (schema) => (value) => schema.allows(value);
export const check = (schema, value) => schema.allows(value);
export const explainer = (schema) => (value) => {
  const result = schema(value);
  return result instanceof type.errors ? result.summary : undefined;
};
