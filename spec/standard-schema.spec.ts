import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { compile, Default, Integer, toJSONSchema } from '../lib';

const query = compile({ page: Default(Integer, 1), tag: Default([String], []) }, { cast: true });
const body = compile({ title: String, author: { name: String } });

test('validate gives the output, or one issue for each wrong key', () => {
  const { version, vendor, validate } = query['~standard'];
  expect([version, vendor, validate({ page: '2' })]).toEqual([
    1,
    'hashema',
    { value: { page: 2, tag: [] } },
  ]);
  expect(body['~standard'].validate({ author: { name: 1 }, a: 1, b: 1 }).issues).toEqual([
    { path: ['title'], message: 'expected /title to be present, but the key is missing' },
    { path: ['a'], message: 'expected /a to be absent, but it is an extra key' },
    { path: ['b'], message: 'expected /b to be absent, but it is an extra key' },
    { path: ['author', 'name'], message: 'expected /author/name to match\n\tString\nbut got\n\t1' },
  ]);
});

test('jsonSchema exports either side, and refuses an unknown target', () => {
  const { jsonSchema } = query['~standard'];
  for (const io of ['input', 'output'])
    expect(jsonSchema[io]({ target: 'draft-07' })).toEqual(
      toJSONSchema(query, { target: 'draft-07', io }),
    );
  expect(() => jsonSchema.input({ target: 'draft-04' })).toThrow('target must be one of');
});

describe('a Hono app', () => {
  const app = new Hono().post('/posts', sValidator('query', query), sValidator('json', body), (c) =>
    c.json({ ...c.req.valid('query'), ...c.req.valid('json') }),
  );
  const post = { title: 'Hello', author: { name: 'Ada' } };

  async function send(search, json) {
    const headers = { 'content-type': 'application/json' };
    const response = await app.request(`/posts${search}`, {
      method: 'POST',
      headers,
      body: JSON.stringify(json),
    });
    return [response.status, await response.json()];
  }

  test('gets its query parsed and its body checked', async () => {
    expect(await send('?page=2&tag=a', post)).toEqual([200, { page: 2, tag: ['a'], ...post }]);
    expect(await send('?tag=a&tag=b', post)).toEqual([200, { page: 1, tag: ['a', 'b'], ...post }]);
  });

  test.each([
    ['?page=two', post, [['page']]],
    ['', { author: { name: 1, age: 2 } }, [['title'], ['author', 'age'], ['author', 'name']]],
  ])('answers 400 with a path for each key', async (search, json, paths) => {
    const [status, { error }] = await send(search, json);
    expect([status, error.map(({ path }) => path)]).toEqual([400, paths]);
  });
});
