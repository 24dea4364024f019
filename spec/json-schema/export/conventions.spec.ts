import * as h from '../../../lib';
import { agree, exported } from './support';

const { compile, Maybe, toJSONSchema } = h;
const string = { type: 'string' };

describe('a union', () => {
  test.each([
    [Maybe(Maybe(h.Integer)), { type: ['integer', 'null'] }],
    [[null, /a/], { type: ['string', 'null'], pattern: 'a' }],
    [Maybe([String]), { type: ['array', 'null'], items: string }],
    [Maybe(h.Hash), { type: ['object', 'null'], additionalProperties: {} }],
    [Maybe(['a', 'b']), { type: ['string', 'null'], enum: ['a', 'b', null] }],
    [
      Maybe(h.Describe('a', { title: 't' })),
      { type: ['string', 'null'], enum: ['a', null], title: 't' },
    ],
    [Maybe([String, h.Integer, Number]), { type: ['string', 'number', 'null'] }],
    [h.Both(Maybe(String), h.Length(1)), { type: 'string', minLength: 1 }],
    [h.Default(String, 'a', { forNull: true }), { type: ['string', 'null'], default: 'a' }],
  ])('such as %s lists its types', (template, schema) => {
    expect(exported(template)).toStrictEqual(schema);
  });

  test('takes null whatever else its one type has to match', () => {
    agree(Maybe(h.Both(String, h.Not(['a', null]))), [null, 'b'], ['a', 1]);
    agree(Maybe(h.Both(String, h.When(/a/, /b/, /c/))), [null, 'ab', 'c'], ['a', 1]);
    agree(Maybe([h.Value({ a: 1 }), h.Value([1])]), [null, { a: 1 }, [1]], [{}, '']);
    agree([String, Number, null], [null, '', 1], [true, []]);
  });

  test('has no null in the output where a default replaces it', () => {
    const template = h.Default(String, 'a', { forNull: true });
    expect(exported(template, { io: 'output' })).toStrictEqual({ ...string, default: 'a' });
  });
});

test.each([
  [1, { type: 'number', const: 1 }],
  [null, { type: 'null' }],
  [new Set(['a', true]), { type: ['string', 'boolean'], enum: ['a', true] }],
  [h.Value([1]), { type: 'array', const: [1] }],
  [{}, { type: 'object', properties: {}, additionalProperties: false }],
  [h.HashWith({}), { type: 'object', additionalProperties: {} }],
  [h.Both(h.Hash, h.Length(1)), { type: 'object', additionalProperties: {}, minProperties: 1 }],
  [h.Both(h.Hash, {}), { type: 'object', properties: {}, additionalProperties: false }],
  [h.Describe(/^a/, { format: 'sku' }), { ...string, pattern: '^a', format: 'sku' }],
])('%s says its type, and what becomes of other keys', (template, schema) => {
  expect(exported(template)).toStrictEqual(schema);
});

describe('a root', () => {
  const tree = { children: [h.Lazy(() => tree)] };

  test.each([
    ['alternatives', [{ a: 1 }, { b: 2 }]],
    ['ExactlyOne', h.ExactlyOne({ a: 1 }, h.Dictionary(String))],
    ['Both', h.Both(h.HashWith({ a: 1 }), h.HashWith({ b: 1 }))],
    ['When', h.When(h.HashWith({ a: 1 }), h.HashWith({ b: 1 }), h.Hash)],
    ['Ref', compile(h.Ref('a'), { definitions: { a: { b: 1 } } })],
    ['Lazy', [h.Lazy(() => tree), tree]],
  ])('of %s says so where it can only be a hash', (_, template) => {
    for (const target of ['draft-2020-12', 'draft-07', 'openapi-3.0', 'openapi-3.1'])
      expect(toJSONSchema(template, { target }).type).toBe('object');
  });

  test('that can be anything else does not', () => {
    expect(exported([{ a: 1 }, String]).type).toBeUndefined();
    expect(exported(h.When(h.Hash, { a: 1 })).type).toBeUndefined();
  });

  test('keeps its declared keys where the rules for others are lost', () => {
    const template = h.HashOf({ a: String }, { patterns: [[/^x/, Number]] });
    expect(exported(template, { target: 'openapi-3.0', unrepresentable: 'any' })).toEqual({
      type: 'object',
      properties: { a: string },
      required: ['a'],
      additionalProperties: {},
    });
  });
});

describe('a default under cast', () => {
  const double = (number) => number * 2;

  test.each([
    [Number, '5', 5],
    [Boolean, 'on', true],
    [[1, 2], '2', 2],
    [[String, Number], '5', '5'],
    [[h.Integer], '5', [5]],
    [Maybe(Number), '', null],
    [Date, new Date(0), '1970-01-01T00:00:00.000Z'],
    [Date, '1970-01-01', '1970-01-01T00:00:00.000Z'],
    [BigInt, 5n, '5'],
    [{ a: h.Renamed('b', Number), c: h.Default(1, 1) }, { b: '1' }, { b: 1 }],
    [h.Transform(Number, double), '5', 5],
  ])('of %s has the exported type', (template, fallback, wanted) => {
    const schema = compile(h.Default(template, fallback), { cast: true });
    expect(exported(schema).default).toStrictEqual(wanted);
  });

  test('has its output form in the output schema', () => {
    const output = (template) => exported(template, { io: 'output', unrepresentable: 'any' });
    expect(output(h.Cast(h.Default({ a: h.Renamed('b', Number) }, { b: '1' }))).default).toEqual({
      a: 1,
    });
    expect(output(h.Default(h.Transform(Number, double), 1))).toStrictEqual({});
  });

  test('is left out where it has no JSON form', () => {
    expect(exported(h.Cast(h.Default(h.Optional(Number), '')))).toStrictEqual({ type: 'number' });
  });

  test('is no different from an example', () => {
    expect(exported(h.Cast(h.Example('5', Number))).examples).toEqual([5]);
    expect(exported(h.Cast(h.Describe(Number, { examples: ['5', 6] }))).examples).toEqual([5, 6]);
  });
});

test('OpenAPI 3.1 is 2020-12, with its definitions among the components', () => {
  const schema = compile(h.Tuple([Maybe(String), h.Ref('n')]), { definitions: { n: Number } });
  expect(toJSONSchema(schema, { target: 'openapi-3.1' })).toStrictEqual({
    type: 'array',
    prefixItems: [{ type: ['string', 'null'] }, { $ref: '#/components/schemas/n' }],
    minItems: 2,
    maxItems: 2,
    items: false,
    components: { schemas: { n: { type: 'number' } } },
  });
});

describe('~standard.jsonSchema', () => {
  const { input } = compile({ a: (value) => value })['~standard'].jsonSchema;

  test('leaves out what cannot be expressed, unless it is told to throw', () => {
    expect(input({ target: 'draft-07' }).properties).toEqual({ a: {} });
    const libraryOptions = { unrepresentable: 'throw' };
    expect(() => input({ target: 'draft-07', libraryOptions })).toThrow(
      'at /a: JSON Schema cannot',
    );
  });

  test('loses nothing of a recursive template that can be expressed', () => {
    const list = h.ExactlyOne(null, { next: h.Lazy(() => list) });
    const schema = compile(list);
    expect(schema['~standard'].jsonSchema.input({ target: 'draft-2020-12' })).toEqual(
      toJSONSchema(schema),
    );
  });

  test('does not negate a recursive part that has lost something', () => {
    const odd = { other: h.Not(h.Lazy(() => odd)), text: /a/i };
    expect(JSON.stringify(exported(odd, { unrepresentable: 'any' }))).not.toContain('"not"');
  });
});
