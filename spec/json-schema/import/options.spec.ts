import { compile, fromJSONSchema, toJSONSchema } from '../../../lib';
import { outputOf } from '../../support/expectations';
import { judges, NUMBER, record, ref, sourceOf, STRING } from './support';

describe('exact', () => {
  const exact = { exact: true };
  const [A, B] = [record({ a: NUMBER }), record({ b: NUMBER })];

  test('closes a hash that lists properties, at any depth', () => {
    const json = record({ list: { type: 'array', items: A }, free: { type: 'object' } });
    expect(sourceOf(json, exact)).toBe('{ list: [{ a: Number }], free: Hash }');
    const data = { list: [{ a: 1, b: 2 }], free: { c: 3 }, d: 4 };
    expect(outputOf(fromJSONSchema(json, exact), data, { extraKeys: 'strip' })).toEqual({
      list: [{ a: 1 }],
      free: { c: 3 },
    });
  });

  test.each([
    { additionalProperties: true },
    { unevaluatedProperties: true },
    { patternProperties: { '^z': STRING } },
    { propertyNames: { maxLength: 1 } },
    { allOf: [{ additionalProperties: NUMBER }] },
    { properties: {} },
  ])('leaves one with %j open', (more) => {
    judges({ ...A, ...more }, [{ a: 1, x: 1 }], [], exact);
  });

  test('allows a key that is only required or depended on', () => {
    const json = { ...A, required: ['b'], dependentRequired: { a: ['c'] } };
    judges(json, [{ a: 1, b: 1, c: 1 }], [{ b: 1, x: 1 }], exact);
  });

  test('merges allOf first, and a base is still exact by itself', () => {
    const json = { ...record({ base: ref('A'), all: { allOf: [ref('A'), B] } }), $defs: { A } };
    const [base, all] = [{ a: 1 }, { a: 1, b: 2 }];
    judges(
      json,
      [{ base, all }],
      [
        { base: all, all },
        { base, all: { ...all, x: 1 } },
      ],
      exact,
    );
  });

  test('merges what the parts of allOf say of one key', () => {
    const json = { allOf: [record({ key: A }), record({ key: ref('B') })], $defs: { B } };
    judges(json, [{ key: { a: 1, b: 1 } }], [{ key: { a: 1, b: 1, x: 1 } }], exact);
    const data = { key: { a: 1, b: 1, x: 1 } };
    expect(outputOf(fromJSONSchema(json, exact), data, { extraKeys: 'strip' })).toEqual({
      key: { a: 1, b: 1 },
    });
  });

  test('closes the branches of a union that stands alone', () => {
    const json = { type: 'object', oneOf: [ref('A'), B], $defs: { A } };
    judges(json, [{ a: 1 }, { b: 1 }], [{ a: 1, x: 1 }], exact);
  });

  test('closes them beside a required key that they all list', () => {
    const json = { required: ['a'], oneOf: [record({ a: STRING }), A] };
    judges(json, [{ a: 1 }], [{ a: 1, x: 1 }], exact);
    judges({ ...json, required: ['x'] }, [{ a: 1, x: 1 }], [], exact);
  });

  test('closes the branches of an anyOf together, since a hash may match several', () => {
    const json = { anyOf: [ref('A'), B, STRING], $defs: { A } };
    judges(json, [{ a: 1 }, { a: 1, b: 1 }, 'a'], [{ a: 1, x: 1 }], exact);
    judges({ anyOf: [A, B, { type: 'object' }] }, [{ x: 1 }], [], exact);
  });

  test('leaves the parts of a whole open, and closes the hashes within them', () => {
    const json = {
      ...record({ own: ref('A') }),
      oneOf: [ref('A'), record({ inner: B })],
      $defs: { A },
    };
    const own = { a: 1 };
    const good = [
      { own, a: 1, x: 1 },
      { own, inner: { b: 1 } },
    ];
    judges(
      json,
      good,
      [
        { own: { a: 1, x: 1 }, a: 1 },
        { own, inner: { b: 1, x: 1 } },
      ],
      exact,
    );
  });

  test('leaves open what two parts of a whole say of one key', () => {
    const json = { ...record({ key: A }), anyOf: [record({ key: B }), record({ c: true })] };
    judges(json, [{ key: { a: 1, b: 1 } }], [], exact);
  });

  test('reads conditions by the letter', () => {
    const wide = { a: 1, x: 1 };
    judges({ if: record({ key: A }), then: false }, [{}], [{ key: wide, x: 1 }], exact);
    judges({ not: ref('A'), $defs: { A } }, [{}], [wide], exact);
    judges({ contains: A }, [[wide]], [[{}]], exact);
  });
});

describe('defaults', () => {
  const defaults = { defaults: true };
  const filled = (json, data) => outputOf(fromJSONSchema(json, defaults), data);
  const size = { ...NUMBER, default: 20 };

  test('fills in keys, required ones and the root too, from a definition too', () => {
    const json = { properties: { a: size, b: ref('size'), c: { default: null } }, $defs: { size } };
    expect(filled({ ...json, required: ['a'] }, {})).toEqual({ a: 20, b: 20, c: null });
    expect(filled({ ...json, default: { a: 1 } }, undefined)).toEqual({ a: 1, b: 20, c: null });
    expect(outputOf(fromJSONSchema(json), {})).toEqual({});
  });

  test.each([
    { properties: { a: { ...STRING, default: 1 } } },
    { properties: { a: { ...ref('size'), default: 'large' } }, $defs: { size } },
    { allOf: [{ properties: { a: size } }, { properties: { a: { maximum: 5 } } }] },
    { properties: { a: { $ref: '#', default: {} } } },
  ])('passes over one that does not match, or would never end: %j', (json) => {
    expect(filled(json, {})).toEqual({});
  });

  test('does not decide between branches', () => {
    const needs = (key) => ({ required: [key] });
    const json = { properties: { b: size }, oneOf: [needs('a'), needs('b')] };
    expect(filled(json, { a: 1 })).toEqual({ a: 1, b: 20 });
    expect(filled({ oneOf: [record({ a: size }), record({ b: size })] }, { b: 1 })).toEqual({
      b: 1,
    });
  });
});

describe('notes', () => {
  const id = { ...NUMBER, format: 'int64', readOnly: true, default: 1, 'x-order': [1] };
  const json = { ...record({ id, day: { ...STRING, format: 'date' } }), deprecated: true };
  const again = (options) => toJSONSchema(fromJSONSchema(json, options));

  test('survive a round trip where they are asked for', () => {
    expect(again({ notes: true })).toMatchObject(json);
    expect(again({}).properties.id).toEqual(NUMBER);
  });

  test('that are malformed are passed over', () => {
    const odd = { ...NUMBER, readOnly: 'yes', 'x-since': new Date(0), default: NaN };
    expect(String(compile(fromJSONSchema(odd, { notes: true })))).toBe('Number');
  });
});
