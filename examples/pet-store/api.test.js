// Tests a local server against its OpenAPI document. Run it with `npx jest --selectProjects examples`.
const { once } = require('node:events');
const { fromOpenAPI } = require('hashema');
require('hashema/jest');
const { document, server } = require('./server');

const api = fromOpenAPI(document, { exact: true });

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => once(server.close(), 'close'));

/** Sends a request, and checks the response by the document. */
async function send(method, path, data) {
  const url = `http://127.0.0.1:${server.address().port}${path}`;
  const response = await fetch(url, { method, body: JSON.stringify(data) });
  const contentType = response.headers.get('content-type');
  const body = contentType?.includes('json') ? await response.json() : await response.text();
  expect(body).toConformToSchema(api.response(method, url, response.status, { contentType }));
  return { status: response.status, body };
}

test('a pet can be added, read and removed', async () => {
  const { body } = await send('POST', '/v1/pets', { name: 'Tom', born: null, pin: '0000' });
  expect((await send('GET', `/v1/pets/${body.id}?full=1`)).body.name).toBe('Tom');
  expect((await send('DELETE', `/v1/pets/${body.id}`)).status).toBe(204);
});

test('errors are as documented too', async () => {
  expect((await send('GET', '/v1/pets/99')).status).toBe(404);
  expect((await send('POST', '/v1/pets', { name: '' })).status).toBe(422);
});

test('a response that leaked the PIN, or had an undocumented field, would fail', async () => {
  const { body } = await send('GET', '/v1/pets/7');
  const pet = api.response('GET', '/pets/{id}', 200);
  expect({ ...body, pin: '1234' }).not.toConformToSchema(pet);
  expect({ ...body, colour: 'brown' }).not.toConformToSchema(pet);
});
