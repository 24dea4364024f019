// Tests a JSON API on a local server. Run it with `npx jest --selectProjects examples`.
const { once } = require('node:events');
const { createServer } = require('node:http');
const { Format, Integer, Maybe } = require('hashema');
const { anObjectConformingToSchema } = require('hashema/jest');

const POSTS = [
  { id: 1, title: 'Hello', tags: ['intro'], publishedAt: '2024-01-31T12:00:00Z' },
  { id: 2, title: 'Draft', tags: [], publishedAt: null },
];

const server = createServer((request, response) => {
  const found = request.url === '/posts';
  response.writeHead(found ? 200 : 404, { 'content-type': 'application/json' });
  response.end(JSON.stringify(found ? { posts: POSTS } : { error: { code: 'not_found' } }));
});

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => once(server.close(), 'close'));

async function get(path) {
  const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`);
  return { status: response.status, body: await response.json() };
}

const post = {
  id: Integer,
  title: String,
  tags: [String],
  publishedAt: Maybe(Format('date-time')),
};

test('GET /posts lists the posts', async () => {
  const { body } = await get('/posts');
  expect(body).toConformToSchema({ posts: [post] });
});

test('an unknown path answers with an error', async () => {
  const response = await get('/nowhere');
  expect(response.body).not.toConformToSchema({ posts: [post] });
  expect(response).toEqual({
    status: 404,
    body: anObjectConformingToSchema({ error: { code: /^\w+$/ } }),
  });
});
