import { compile, fromJSONSchema, toSource } from '../../../lib';
import { placesOf, readBack } from '../../support/expectations';
import { judges, NUMBER, record, ref, refusalOf, STRING } from './support';

const nested = (depth, wrap, innermost) => Array.from({ length: depth }).reduce(wrap, innermost);

/** Definitions of which each is made of the next. */
function chain(length, link, last = STRING) {
  const entries = Array.from({ length }, (_, index) => [index, link(ref(index + 1))]);
  return { ...ref(0), $defs: { ...Object.fromEntries(entries), [length]: last } };
}

test.each([
  { $ref: '#' },
  { allOf: [{ $ref: '#' }] },
  { anyOf: [STRING, { not: { $ref: '#' } }] },
  { if: { $ref: '#' }, then: STRING },
  { dependentSchemas: { a: { $ref: '#' } } },
  { $dynamicAnchor: 'a', $dynamicRef: '#a' },
  { items: ref('a'), $defs: { a: ref('b'), b: ref('a') } },
])('%j never descends', (json) => {
  expect(refusalOf(json)).toContain('refers to itself without descending');
});

test.each([
  ['allOf', nested(20_000, (inner) => ({ allOf: [inner] }), STRING)],
  ['not', nested(20_000, (inner) => ({ not: inner }), STRING)],
  ['$ref', chain(20_000, (next) => next)],
])('thousands of %s around one value are refused', (_, json) => {
  expect(refusalOf(json)).toContain('schemas in a row apply to the same value');
});

test.each([
  ['inline', nested(5000, (inner) => record({ a: inner }), STRING)],
  ['through references', chain(5000, (next) => record({ a: next }))],
  ['through allOf', chain(5000, (next) => record({ a: { allOf: [next, { minProperties: 1 }] } }))],
])('thousands of levels %s get an answer', (_, json) => {
  expect(placesOf(fromJSONSchema(json), { a: { a: 1 } })).toEqual(['/a/a type']);
});

test('a value that nests thousands deep is refused', () => {
  expect(refusalOf({ const: nested(20_000, (inner) => [inner], 1) })).toContain(
    '/const: it must be JSON',
  );
});

describe('a part that is shared at each of 40 levels is read once:', () => {
  test.each(['allOf', 'anyOf'])('%s', (keyword) => {
    judges(
      chain(40, (next) => ({ [keyword]: [next, { ...next }] })),
      ['a'],
      [1],
    );
    judges(
      nested(40, (inner) => ({ [keyword]: [inner, inner] }), STRING),
      ['a'],
      [1],
    );
  });

  test('conditions', () => {
    judges(
      chain(40, (next) => ({ if: next, then: { ...next }, else: { ...next } })),
      ['a'],
      [1],
    );
  });

  test('properties', () => {
    const json = chain(40, (next) => ({ type: 'object', properties: { a: next, b: { ...next } } }));
    judges(json, [nested(40, (a) => ({ a }), 'end')], [nested(40, (b) => ({ b }), 1)]);
  });

  test('properties that are merged', () => {
    const json = chain(40, (next) => ({
      allOf: [record({ a: next }), record({ a: { ...next } })],
    }));
    judges(json, [nested(40, (a) => ({ a }), 'end')], [nested(40, (a) => ({ a }), 1)]);
  });

  test('what is evaluated', () => {
    const json = chain(40, (next) => ({ allOf: [next, { ...next }] }), record({ a: NUMBER }));
    judges({ ...json, unevaluatedProperties: false }, [{ a: 1 }], [{ a: 1, b: 1 }]);
  });

  test('a value', () => {
    const value = nested(40, (inner) => [inner, inner], 1);
    judges({ const: value }, [], [[], 1]);
  });
});

test('long lists are supported', () => {
  const names = Array.from({ length: 20_000 }, (_, index) => `name${index}`);
  judges({ enum: names }, ['name19999'], ['name']);
  judges({ oneOf: names.map((name) => ({ const: name })) }, ['name19999'], ['name']);
  judges(
    { allOf: names.map((name) => ({ properties: { [name]: STRING } })) },
    [{}],
    [{ name7: 1 }],
  );
});

test.each([
  '"+(globalThis.ran=true)+"',
  "'+(globalThis.ran=true)+'",
  '`${(globalThis.ran=true)}`',
  '*/globalThis.ran=true/*',
  '\n\u2028globalThis.ran=true//\\',
])('%j stays text', (text) => {
  const pattern = text.replace(/[$()*+.\\{}]/g, '\\$&');
  const json = {
    ...record({ [text]: ref(encodeURIComponent(text.replaceAll('/', '~1'))) }, { title: text }),
    dependentRequired: { [text]: [text] },
    patternProperties: { [pattern]: { pattern } },
    $defs: { [text]: { enum: [text, 1], description: text } },
  };
  judges(json, [{ [text]: text }], [{ [text]: 'other' }]);
  const source = toSource(fromJSONSchema(json));
  const body = source.replace(/^import [^;]*;/, '').replace('export const schema =', 'return');
  expect(compile(readBack(`(() => {${body}})()`)).matches({ [text]: text })).toBe(true);
  expect(globalThis.ran).toBeUndefined();
});

test('a thousand definitions that refer to one another compile', () => {
  const link = (index) => ({ anyOf: [STRING, ref(index % 1000)] });
  const definitions = Array.from({ length: 1000 }, (_, index) => [
    index,
    record({ a: link(index + 1), b: link(index * 7) }),
  ]);
  const json = { ...ref(0), $defs: Object.fromEntries(definitions) };
  const deep = (b) => nested(200, (a) => ({ a, b: '' }), { a: '', b });
  judges(json, [deep('')], [deep(1)]);
});
