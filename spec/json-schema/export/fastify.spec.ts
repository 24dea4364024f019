import { createRequire } from 'node:module';
import Fastify from 'fastify';
import * as z from 'zod';
import * as h from '../../../lib';
import { FORMATS } from '../../../lib/formats/formats';
import { requireESM } from '../../support/esm';

// `inject` loads this package at first use, and it has no CommonJS build.
const cookie = createRequire(require.resolve('light-my-request')).resolve('cookie');
jest.doMock(cookie, () => requireESM(cookie));

const { compile, Default, HashWith, Maybe, toJSONSchema } = h;
const forFastify = (template, io?) => toJSONSchema(template, { target: 'draft-07', io });

/** Sends each request to a route with the schema, and gives the bodies of the answers, or 400. */
async function answers(schema, handler, requests, ajv = {}) {
  const app = Fastify({
    ajv: { customOptions: { allowUnionTypes: true, strictTuples: false, ...ajv } },
  });
  app.post('/', { schema }, async (request) => handler(request));
  const responses = await Promise.all(
    requests.map((each) => app.inject({ method: 'POST', url: '/', ...each })),
  );
  await app.close();
  return responses.map((response) => (response.statusCode === 400 ? 400 : response.json()));
}

/** What becomes of each value on its way in, through `parse`, and out again. */
async function roundTrips(template, values) {
  const schema = compile({ value: template });
  const route = { body: forFastify(schema), response: { 200: forFastify(schema, 'output') } };
  const requests = values.map((value) => ({ payload: { value } }));
  const bodies = await answers(route, ({ body }) => schema.parse(body), requests);
  return bodies.map((body) => (Object.hasOwn(body, 'value') ? body.value : body));
}

const tree = { name: Maybe(String), children: [h.Lazy(() => tree)] };
const address = HashWith({ country: String, zip: h.Optional(String) });
const zipped = h.When(HashWith({ country: 'US' }), HashWith({ zip: /^\d{5}$/ }));

test.each([
  [Maybe(String), [null, '', 'a'], [{}]],
  [Maybe(Number), [null, 0], ['a']],
  [Maybe(Boolean), [null, false], ['a']],
  [Maybe(['', 'a']), [null, ''], ['b']],
  [Maybe([Maybe(String)]), [null, [], [null]], [[{}]]],
  [Maybe({ a: Maybe(h.Integer) }), [null, { a: null }], [{}]],
  [Maybe(h.Both(/^a*$/, /^.?$/)), [null, '', 'a'], ['aa']],
  [Maybe([/^a*$/, { a: 1 }]), [null, '', { a: 1 }], ['b']],
  [compile(Maybe(h.Ref('name')), { definitions: { name: String } }), [null, ''], [{}]],
  [[String, Number, Boolean], ['1', 1, true], [{}]],
  [[h.Range(0, 5), String], ['1', 1], [{}]],
  [[String, [String]], ['a', ['a'], ['a', 'b'], []], [{}]],
  [[Number, /^1/, { a: Number }, null], ['1', 1, { a: 1 }, null], [{}]],
  [
    h.fromJSONSchema({ type: ['string', 'integer', 'null'], maxLength: 5 }),
    ['1', 1, '', null],
    ['abcdef'],
  ],
  [['a', 1, null], ['a', 1, null], [2]],
  [HashWith({ a: Number }), [{ a: 1, b: { c: [2] } }], [{}]],
  [h.Hash, [{ a: { b: 1 } }], ['a']],
  [h.Both(h.Hash, h.Length(1)), [{ a: 1 }], [{}]],
  [h.Length(1), [{ a: 1 }, 'a'], [{}]],
  [[h.Value({ a: 1 }), h.Value({ b: 1 })], [{ b: 1 }], [{}]],
  [h.Dictionary(Maybe(Number)), [{ a: null, b: 0 }], [{ a: 'a' }]],
  [
    [{ type: 'a', a: 1 }, HashWith({ type: 'b' })],
    [
      { type: 'a', a: 1 },
      { type: 'b', c: 1 },
    ],
    [{ type: 'a' }],
  ],
  [h.Tuple([String, Maybe(Number)], { min: 1, rest: Boolean }), [['a'], ['a', null, true]], [[]]],
  [
    h.Both(address, zipped),
    [{ country: 'US', zip: '12345', a: 1 }, { country: 'DE' }],
    [{ country: 'US' }],
  ],
  [
    tree,
    [{ name: null, children: [{ name: '', children: [] }] }],
    [{ name: null, children: [{}] }],
  ],
  [new RegExp('^\\d\\-\\d$'), ['1-2'], ['12']],
  [h.Form({ a: String, n: Maybe(Number) }), [{ a: 'a', n: null }], [{ n: 1 }]],
  [h.Split(String), [['a', 'b']], [{}]],
  [h.Fields({ size: Number }), [{ size: 1, type: 'a' }], [{}]],
  [
    h.Patch({ a: { b: Default(Number, 1) }, c: Maybe(String) }),
    [{}, { a: {}, c: null }],
    [{ a: 'a' }],
  ],
  [Maybe(h.Enum({ A: 'a', B: 1 })), ['a', 1, null], ['b']],
  [h.HashOf({ b: Number }, { extends: [{ a: Maybe(String) }] }), [{ a: null, b: 1 }], [{ b: 1 }]],
  [z.object({ a: z.string().min(1) }), [{ a: 'a' }], [{ a: '' }]],
])('%s passes in and out unchanged', async (template, good, bad) => {
  expect(await roundTrips(template, [...good, ...bad])).toEqual([...good, ...bad.map(() => 400)]);
});

test('every format is one that Fastify takes', async () => {
  const shape = Object.fromEntries(Object.keys(FORMATS).map((name) => [name, h.Format(name)]));
  const good = h.exampleOf(shape);
  const bad = Object.keys(shape).map((name) => ({ ...good, [name]: 'not so' }));
  expect(await roundTrips(shape, [good, ...bad])).toEqual([good, ...bad.map(() => 400)]);
});

test('a renamed key comes in under one name and goes out under the other', async () => {
  const template = HashWith({
    id: h.Renamed('ID', Number),
    n: Default(Number, 1, { forNull: true }),
  });
  const values = [
    { ID: 1, n: null, a: 2 },
    { ID: 1, id: 2 },
  ];
  expect(await roundTrips(template, values)).toEqual([{ id: 1, n: 1, a: 2 }, 400]);
});

test('the defaults of a query are filled in with their types', async () => {
  const query = h.Cast({ page: Default(h.Integer, '1'), tags: Default([String], 'a') });
  const route = { querystring: forFastify(query) };
  expect(
    await answers(route, (request) => request.query, [{}, { query: 'page=2&tags=b' }]),
  ).toEqual([
    { page: 1, tags: ['a'] },
    { page: 2, tags: ['b'] },
  ]);
});

test("a response under 'strip' loses the keys that are not declared", async () => {
  const user = compile({ name: String }, { extraKeys: 'strip' });
  for (const io of ['input', 'output']) {
    const route = { response: { 200: forFastify(user, io) } };
    expect(await answers(route, () => ({ name: 'a', password: 'b' }), [{}])).toEqual([
      { name: 'a' },
    ]);
  }
});

test('alternatives keep their keys and may have defaults, once Ajv is told to leave them', async () => {
  const template = [
    { type: 'a', n: Default(Number, 1) },
    { type: 'b', m: h.Optional(Number) },
  ];
  const [route, payload] = [{ body: forFastify(template) }, { type: 'b', m: 2 }];
  const ajv = { removeAdditional: false, strict: false };
  expect(await answers(route, ({ body }) => body, [{ payload }], ajv)).toEqual([payload]);
});

test('a root that is a reference passes in and out', async () => {
  const schema = forFastify(compile(h.Ref('tree'), { definitions: { tree } }));
  const payload = { name: null, children: [{ name: 'a', children: [] }] };
  const route = { body: schema, response: { 200: schema } };
  expect(await answers(route, ({ body }) => body, [{ payload }, { payload: {} }])).toEqual([
    payload,
    400,
  ]);
});

test('branches share a list of types only where their keywords stay apart', () => {
  expect(forFastify([h.Range(0, 5), /a/])).toMatchObject({
    type: ['number', 'string'],
    maximum: 5,
    pattern: 'a',
  });
  for (const other of [h.Integer, h.Range(7, 9), 'a'])
    expect(forFastify([h.Range(0, 5), other, Boolean]).anyOf).toHaveLength(3);
  expect(toJSONSchema([/a/, [Number]], { target: 'openapi-3.0' })).toEqual({
    anyOf: [
      { type: 'array', items: { type: 'number' } },
      { type: 'string', pattern: 'a' },
    ],
  });
});
