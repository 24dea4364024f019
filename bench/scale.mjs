// How time grows with rows and with keys. Equal figures along a row mean linear growth.
import assert from 'node:assert/strict';
import { compile, Optional } from '../dist/index.mjs';
import { printTable } from './table.mjs';

const ENGINES = { generated: {}, interpreted: { generateCode: false } };
const parsed = (value) => JSON.parse(JSON.stringify(value));

/** Nanoseconds for each of a value's `size` parts, in the fastest check of one second. */
function timePerPart(template, options, value, size) {
  const { matches } = compile(template, options);
  let fastest = Infinity;
  for (
    let count = 0, end = performance.now() + 1000;
    count < 8 || performance.now() < end;
    count++
  ) {
    const start = performance.now();
    assert(matches(value));
    fastest = Math.min(fastest, performance.now() - start);
  }
  return (fastest * 1e6) / size;
}

const byRows = Object.entries(ENGINES).map(([engine, options]) => [
  engine,
  ...[100_000, 1_000_000].map((length) => {
    const rows = Array.from({ length }, (_, id) => ({ id, name: 'a', tags: ['b'] }));
    const template = [{ id: Number, name: String, tags: [String], note: Optional(String) }];
    return timePerPart(template, options, parsed(rows), length);
  }),
]);
printTable('Nanoseconds per row', ['Engine', '100,000 rows', '1,000,000 rows'], byRows);

const ORDERS = {
  declared: (keys) => keys,
  reversed: (keys) => keys.toReversed(),
  shuffled: (keys) => keys.map((_, index) => keys[(index * 7919) % keys.length]),
};
const hashOf = (keys, value) => Object.fromEntries(keys.map((key) => [key, value]));

const byKeys = Object.entries(ENGINES).flatMap(([engine, options]) =>
  Object.entries(ORDERS).map(([order, arrange]) => [
    `${engine}, ${order}`,
    ...[500, 5000].map((length) => {
      const keys = Array.from({ length }, (_, index) => `key${index}`);
      return timePerPart(hashOf(keys, Number), options, parsed(hashOf(arrange(keys), 1)), length);
    }),
  ]),
);
printTable('Nanoseconds per key', ['Engine, order', '500 keys', '5,000 keys'], byKeys);
