import { fromOpenAPI } from '../../../lib';
import { answering, apiOf, refusalOf, sourceOf } from './support';

/** A document in which each of the paths answers a GET with its own name. */
const withPaths = (paths, more = {}) =>
  apiOf({
    paths: Object.fromEntries(paths.map((path) => [path, { get: answering(path) }])),
    ...more,
  });

const found = (api, url, method = 'GET') => JSON.parse(sourceOf(api.response(method, url, 200)));

describe('a URL', () => {
  const api = withPaths(
    [
      '/',
      '/{kind}/mine',
      '/pets',
      '/pets/{id}',
      '/pets/{id}.json',
      '/pets/{id}.{format}',
      '/pets/{id}:feed',
      '/pets/mine',
      '/pets/{id}/toys/{toy}',
      '/toys',
      '/toys/',
      '/caf%C3%A9',
      '/my pets',
      '/constructor',
      '/#Action=List',
    ],
    { servers: [{ url: 'https://api.test/v1/' }] },
  );

  test.each([
    ['/pets/{id}', '/pets/{id}'],
    ['/v1/pets/{other}', '/pets/{id}'],
    ['/pets/7', '/pets/{id}'],
    ['pets/7', '/pets/{id}'],
    ['/v1/pets/7/?full=1&next=/a/b#top', '/pets/{id}'],
    ['http://localhost:3000/v1/pets/7', '/pets/{id}'],
    ['//elsewhere.test/pets/7', '/pets/{id}'],
    [new URL('http://[::1]:80/v1/pets?a=1'), '/pets'],
    ['https://api.test', '/'],
    ['/v1', '/'],
    ['/pets/mine', '/pets/mine'],
    ['/pets/m%69ne', '/pets/mine'],
    ['/v1/toys/mine', '/{kind}/mine'],
    ['/pets/7.json', '/pets/{id}.json'],
    ['/pets/7.1.xml', '/pets/{id}.{format}'],
    ['/pets/.json', '/pets/{id}'],
    ['/pets/7:feed', '/pets/{id}:feed'],
    ['/pets/a%2Fb', '/pets/{id}'],
    ['/pets/100%', '/pets/{id}'],
    ['/pets/mine/toys/ball', '/pets/{id}/toys/{toy}'],
    ['/v1/toys', '/toys'],
    ['/v1/toys/', '/toys/'],
    ['/café', '/caf%C3%A9'],
    ['/my%20pets', '/my pets'],
    ['/constructor', '/constructor'],
    ['/#Action=List', '/#Action=List'],
  ])('%s finds %s', (url, path) => {
    expect(found(api, url)).toBe(path);
  });

  test.each(['/v2/pets', '/v1/v1/pets', '/pets//toys/ball', '/pets/7/toys', '/Pets', '/toString'])(
    '%s finds nothing',
    (url) => {
      expect(refusalOf(() => found(api, url))).toContain(`has no operation GET ${url}`);
    },
  );

  test('of great length, or with many parameters in a segment, is refused at once', () => {
    const many = withPaths([`/${'{a}-'.repeat(40)}{a}x`]);
    refusalOf(() => found(many, `/${'-'.repeat(100_000)}`));
    expect(refusalOf(() => found(api, '/a'.repeat(100_000))).length).toBeLessThan(1000);
  });
});

test('a literal wins only among the paths that have the method, in any letter case', () => {
  const api = apiOf({
    paths: { '/pets/mine': { get: answering(1) }, '/pets/{id}': { delete: answering(2) } },
  });
  expect([found(api, '/pets/mine', 'get'), found(api, '/pets/mine', 'Delete')]).toEqual([1, 2]);
});

test('3.2 has QUERY, and any other method under additionalOperations', () => {
  const item = { query: answering(1), additionalOperations: { COPY: answering(2) } };
  const api = apiOf({ openapi: '3.2.0', paths: { '/a': item } });
  expect([found(api, '/a', 'QUERY'), found(api, '/a', 'copy')]).toEqual([1, 2]);
  refusalOf(() => found(api, '/a', 'additionalOperations'));
});

describe('a server', () => {
  const variables = {
    host: { default: 'api.test' },
    version: { default: 'v1', enum: ['v1', 'v2'] },
    tenant: { default: 'demo' },
    root: { default: 'https://api.test/a/b' },
  };

  test.each([
    ['/api', '/api/pets', '/apipets'],
    ['./api', '/api/pets', '/other/pets'],
    ['https://{host}/{version}', '/v2/pets', '/v3/pets'],
    ['{scheme}://{host}:{port}/t/{tenant}', '/t/acme/pets', '/t/pets'],
    ['{root}', '/a/b/pets', '/a/pets'],
    ['https://{tenant}.test', '/pets', '/demo/pets'],
  ])('at %s has %s, and not %s', (url, good, bad) => {
    const api = withPaths(['/pets'], { servers: [{ url: '/first' }, { url, variables }] });
    expect(found(api, good)).toBe('/pets');
    refusalOf(() => found(api, bad));
  });

  test('of a path or an operation counts for that alone', () => {
    const get = { ...answering('a'), servers: [{ url: '/own' }] };
    const api = apiOf({
      paths: { '/a': { get, servers: [{ url: '/item' }] }, '/b': { get: answering('b') } },
    });
    expect([found(api, '/own/a'), found(api, '/item/a')]).toEqual(['a', 'a']);
    refusalOf(() => found(api, '/own/b'));
  });

  test('has a literal path, which wins over a parameter', () => {
    const api = withPaths(['/{owner}/{name}', '/{name}'], { servers: [{ url: '/v1' }] });
    expect([found(api, '/v1/rex'), found(api, '/ada/rex')]).toEqual(['/{name}', '/{owner}/{name}']);
  });

  test("is Swagger's basePath", () => {
    const paths = { '/a': { get: { responses: { 200: { schema: { const: 1 } } } } } };
    expect(found(fromOpenAPI({ swagger: '2.0', basePath: '/v1', paths }), '/v1/a')).toBe(1);
  });
});

test('a path item may refer to another, in another document too, and add to it', () => {
  const schemas = { 'pets.yaml': { get: answering('there') } };
  const paths = { '/a': { $ref: 'pets.yaml', put: answering('here') }, '/b': { $ref: 'lost' } };
  const api = apiOf({ paths }, { schemas });
  expect([found(api, '/a'), found(api, '/a', 'PUT')]).toEqual(['there', 'here']);
  expect(refusalOf(() => found(api, '/b'))).toContain('/paths/~1b/$ref: the document "lost"');
});

test('an unknown operation is refused with the nearest ones', () => {
  const others = ['/a', '/b/c', '/owners', '/owners/{id}', '/stores/{id}/orders', '/toys/{id}'];
  const api = withPaths([...others, '/pets/{id}'], { servers: [{ url: '/api/v1' }] });
  expect(refusalOf(() => found(api, 'http://a.test/api/v1/pet/7?key=secret'))).toMatch(
    /^the OpenAPI document has no operation GET \/api\/v1\/pet\/7; the nearest are GET \/pets\/{id}, /,
  );
  expect(refusalOf(() => found(api, '/pets/7', 'POST'))).toContain('are GET /pets/{id}, ');
  expect(refusalOf(() => found(apiOf({}), '/a'))).toContain('it has none');
});

test('finding an operation reads no other path item', () => {
  const read = [];
  const watched = (path) =>
    new Proxy(
      { get: answering(path) },
      {
        getOwnPropertyDescriptor: (item, key) => (
          read.push(path),
          Object.getOwnPropertyDescriptor(item, key)
        ),
      },
    );
  const names = Array.from({ length: 500 }, (_, index) => `/r${index}/{id}`);
  const paths = Object.fromEntries(names.map((path) => [path, watched(path)]));
  expect(found(fromOpenAPI({ openapi: '3.1.0', paths }), '/r321/7')).toBe('/r321/{id}');
  expect(new Set(read)).toEqual(new Set(['/r321/{id}']));
});

test.each([
  [{ paths: [] }, '/paths: it must be a hash'],
  [{ paths: { '/a': 'text' } }, '/paths/~1a: it must be a hash'],
  [{ paths: { '/a': { get: null } } }, '/paths/~1a/get: it must be a hash'],
  [{ paths: { '/a': { $ref: '#/paths/~1a' } } }, '/paths/~1a/$ref: it leads back to itself'],
  [{ paths: { '/a': { get: {} } }, servers: {} }, '/servers: it must be a list'],
  [{ paths: { '/a': { get: {} } }, servers: [{}] }, '/servers/0: it has no url'],
  [{ paths: { '/a': { get: { responses: 1, servers: [{ url: '/v1' }] } } } }, '/get/responses: it'],
])('%j is refused with the place', (document, words) => {
  const url = 'servers' in document || words.includes('responses') ? '/v1/a' : '/a';
  const message = refusalOf(() => found(apiOf(document), url));
  expect(message).toContain('cannot import the OpenAPI document at /');
  expect(message).toContain(words);
});

test.each([
  [() => fromOpenAPI('openapi: 3.1.0'), 'must be a parsed document'],
  [() => fromOpenAPI({ openapi: '4.0.0' }), 'must be a parsed document'],
  [() => apiOf({}, { at: '/a' }), 'unknown option "at"'],
  [() => apiOf({}).response(undefined, '/a', 200), 'the method must be a string'],
  [() => apiOf({}).response('GET', undefined, 200), 'the URL must be'],
  [() => apiOf({}).response('GET', '/a', undefined), 'the status must be'],
  [() => apiOf({}).response('GET', '/a', 20), 'the status must be'],
  [() => apiOf({}).request('GET', '/a', 'text/plain'), 'options must be a hash'],
  [() => apiOf({}).schema('A', { direction: 'in' }), 'direction must be one of'],
])('a wrong argument is refused (%#)', (action, words) => {
  expect(refusalOf(action)).toContain(words);
});
