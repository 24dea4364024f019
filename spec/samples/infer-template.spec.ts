import fc from 'fast-check';
import database from 'mime-db';
import lock from '../../package-lock.json';
import { compile, inferTemplate, InvalidSchemaError } from '../../lib';
import { runs } from '../support/arbitraries';
import { accepts, readBack } from '../support/expectations';

test.each([
  [[{ a: 1, b: 'b' }, { a: 2 }], '{ a: Number, b: Optional(String) }'],
  [[{ a: null }, { a: true }, {}], '{ a: Optional(Maybe(Boolean)) }'],
  [[1, 'a', { a: 1 }], '[Number, String, { a: Number }]'],
  [[[1, 'a'], []], '[[Number, String]]'],
  [[[{ a: 1 }, { b: 1 }]], '[{ a: Optional(Number), b: Optional(Number) }]'],
  [[[]], 'Array'],
  [[null], 'null'],
  [[new Date(), 1n, NaN, new Map()], '[Date, BigInt, NaN, Map]'],
])('%p gives %s', (samples, source) => {
  const template = inferTemplate(samples);
  expect(String(compile(template))).toBe(source);
  accepts(template, samples);
});

test.each([
  ['mime-db', Object.values(database)],
  ['a lock file', Object.values(lock.packages)],
])('the irregular entries of %s give source that reads back to the same verdicts', (_, samples) => {
  const schema = compile(inferTemplate(samples));
  const pasted = compile(readBack(String(schema)));
  const damaged = samples.flatMap((sample) =>
    Object.keys(sample).map((key) => ({ ...sample, [key]: 0 })),
  );
  expect(String(schema)).toMatch('Optional(');
  for (const each of [schema, pasted]) {
    expect(samples.filter(each.matches)).toHaveLength(samples.length);
    expect(damaged.filter(each.matches)).toEqual([]);
  }
});

test('any JSON samples match their template, once it is printed and read back too', () => {
  const property = fc.property(fc.array(fc.jsonValue(), { minLength: 1 }), (samples) => {
    const pasted = compile(readBack(String(compile(inferTemplate(samples)))));
    expect(samples.filter(pasted.matches)).toHaveLength(samples.length);
  });
  fc.assert(property, runs(300));
});

test('no samples, and cyclic ones, get a clear error', () => {
  const cycle = { a: [] };
  cycle.a.push(cycle);
  expect(() => inferTemplate([])).toThrow('an array of one or more values');
  expect(() => inferTemplate({ a: 1 })).toThrow(InvalidSchemaError);
  expect(() => inferTemplate([cycle])).toThrow('cyclic or too deep at /a/0');
});
