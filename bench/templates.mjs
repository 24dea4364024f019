import { SORTS } from './queries.mjs';
import { EVENTS, SKU, SOURCES, STATUSES } from './workloads.mjs';

/** The templates of the workloads, written with the helpers of `hashema` or of `hashema/mini`. */
export function templatesIn(entryPoint) {
  const { ArrayOf, Both, Default, Dictionary, Format, Integer, Length, Maybe, Optional, Range } =
    entryPoint;

  const words = {
    hash: (fields) => fields,
    list: (item, min, max) => ArrayOf(item, { min, max }),
    text: (min, max) => Both(String, Length(min, max)),
    integer: (min, max) => Both(Integer, Range(min, max)),
    number: (min, max) => Range(min, max),
    boolean: () => Boolean,
    oneOf: (values) => [...values],
    nullable: Maybe,
    optional: Optional,
    uuid: () => Format('uuid'),
    email: () => Format('email'),
    uri: () => Format('uri'),
    dateTime: () => Format('date-time'),
  };

  const build = {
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
    'nested-union': () =>
      EVENTS.map(({ tag, text, number, detail }) => ({
        type: tag,
        id: Number,
        [text]: String,
        [detail]: { [number]: Number, done: Boolean },
      })),
    query: () => ({
      search: String,
      page: Number,
      limit: Default(Number, 20),
      archived: Boolean,
      sort: Default(String, 'date'),
    }),
    filter: () => ({
      shopId: Format('uuid'),
      search: Optional(words.text(1, 100)),
      page: words.integer(1, 10_000),
      limit: Default(words.integer(1, 100), 20),
      maxPrice: Optional(Range(0, 100_000)),
      inStock: Boolean,
      sort: [...SORTS],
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

  return { words, build };
}
