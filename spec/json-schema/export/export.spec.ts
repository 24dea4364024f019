import Ajv from 'ajv';
import * as h from '../../../lib';

const { compile, toJSONSchema } = h;
const [string, number] = [{ type: 'string' }, { type: 'number' }];
const openAPI = { target: 'openapi-3.0' };

function exported(template, options?) {
  const { $schema: _, ...schema } = toJSONSchema(template, options);
  return schema;
}

test('a hash is plain and conventional', () => {
  expect(
    toJSONSchema({ n: h.Default(h.Integer, 1), s: String, o: h.Optional(Boolean) }),
  ).toStrictEqual({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    properties: { n: { type: 'integer', default: 1 }, s: string, o: { type: 'boolean' } },
    required: ['s'],
    additionalProperties: false,
  });
});

test.each([
  [['a', 'b'], { type: 'string', enum: ['a', 'b'] }],
  [Object, {}],
  [[/a/], { type: 'array', items: { type: 'string', pattern: 'a' } }],
  [h.Maybe(String), { type: ['string', 'null'] }],
  [
    h.Both(h.Integer, h.Range(1, 5, { excludeMax: true })),
    { type: 'integer', minimum: 1, exclusiveMaximum: 5 },
  ],
  [h.Both(String, h.Length(1, 2)), { type: 'string', minLength: 1, maxLength: 2 }],
  [h.Format('email'), { type: 'string', format: 'email' }],
  [h.Dictionary(Number), { type: 'object', additionalProperties: number }],
  [
    h.Describe(h.Example(1, Number), { title: 't', description: 'd' }),
    { ...number, examples: [1], title: 't', description: 'd' },
  ],
  [h.Like(['a']), { type: 'array', items: string }],
  [h.Cast(Number), number],
  [h.Cast(Date), { type: 'string', format: 'date-time' }],
])('%s', (template, schema) => {
  expect(exported(template)).toStrictEqual(schema);
});

test('io says which side of a conversion is described', () => {
  const schema = compile({ n: h.Default(Number, 1) }, { extraKeys: 'strip' });
  expect(Object.keys(exported(schema))).toEqual(['type', 'properties']);
  expect(exported(schema, { io: 'output' })).toMatchObject({
    required: ['n'],
    additionalProperties: false,
  });
  expect(exported(h.Transform(String, Number))).toEqual(string);
  expect(exported(h.Both(h.Transform(String, Number), Number), { io: 'output' })).toEqual(number);
  expect(() => exported(h.Transform(String, Number), { io: 'output' })).toThrow(
    'the output of a function',
  );
});

test('a key is required where a later part of Both rejects its absence', () => {
  const template = {
    a: h.Both(h.Optional(String), /a/),
    b: h.Both(h.Optional(String), h.Not('b')),
  };
  expect(exported(template).required).toEqual(['a']);
});

describe('recursion', () => {
  const schema = compile(h.Ref('node'), {
    definitions: { node: { next: h.Optional(h.Ref('node')) } },
  });

  test.each([
    ['draft-2020-12', '$defs'],
    ['draft-07', 'definitions'],
    ['openapi-3.0', 'components/schemas'],
  ])('in %s goes through %s', (target, home) => {
    const document = exported(schema, { target });
    const definitions = home.split('/').reduce((part, key) => part[key], document);
    expect(definitions.node.properties.next).toEqual({ $ref: `#/${home}/node` });
    const validate = new Ajv({ strict: false }).compile(document);
    expect([{ next: { next: {} } }, { next: { next: 1 } }].map((value) => validate(value))).toEqual(
      [true, false],
    );
  });
});

test.each([
  [h.Maybe(String), { type: 'string', nullable: true }],
  ['a', { type: 'string', enum: ['a'] }],
  [['a', null], { type: 'string', nullable: true, enum: ['a', null] }],
  [
    h.Range(0, 1, { excludeMin: true }),
    { type: 'number', minimum: 0, exclusiveMinimum: true, maximum: 1 },
  ],
  [h.Example(1, Number), { type: 'number', example: 1 }],
  [Array, { type: 'array', items: {} }],
])('OpenAPI 3.0 has its own syntax for %s', (template, schema) => {
  expect(toJSONSchema(template, openAPI)).toStrictEqual(schema);
});

describe('what JSON Schema cannot express', () => {
  test.each([
    [(value) => value, {}],
    [Date, {}],
    [/x/i, {}],
    [1n, {}],
    [new Map(), {}],
    [h.Range('a', 'b'), {}],
    [h.ObjectWith('a'), {}],
    [h.Not(/x/i), {}],
    [h.Tuple([1]), openAPI],
  ])('%s is refused with its place, or becomes {} on request', (part, options) => {
    expect(() => toJSONSchema({ a: [part] }, options)).toThrow(
      /^invalid template at \/a\/0: JSON Schema cannot say/,
    );
    expect(toJSONSchema([part], { ...options, unrepresentable: 'any' }).items).toEqual({});
  });

  test('a wrong option is refused too', () => {
    expect(() => toJSONSchema(1, { target: 'draft-04' })).toThrow(h.InvalidSchemaError);
  });
});

test('the result shares nothing with a later one', () => {
  toJSONSchema([String]).items.type = 'changed';
  expect(toJSONSchema([String]).items).toEqual(string);
});
