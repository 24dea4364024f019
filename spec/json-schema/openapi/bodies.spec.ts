import { fromOpenAPI } from '../../../lib';
import { accepts, rejects } from '../../support/expectations';
import { apiOf, content, NUMBER, record, ref, refusalOf, sourceOf, STRING } from './support';

const withOperation = (post, more = {}) => apiOf({ paths: { '/a': { post } }, ...more });
const withResponse = (response, more?) => withOperation({ responses: { 200: response } }, more);
const bodyOf = (api, options?) => api.response('POST', '/a', 200, options);

describe('a status', () => {
  const among = (...keys) =>
    withOperation({
      responses: Object.fromEntries(keys.map((key) => [key, content({ const: `${key}` })])),
    });

  test.each([
    [200, '200'],
    ['200', '200'],
    [201, '2XX'],
    ['2xx', '2XX'],
    [404, '4xx'],
    [500, 'default'],
    ['default', 'default'],
  ])('%j finds %s', (status, key) => {
    const api = among('default', '2XX', 200, '4xx');
    expect(sourceOf(api.response('POST', '/a', status))).toBe(`"${key}"`);
  });

  test('that is not documented is refused with those that are', () => {
    expect(refusalOf(() => among(200, 404, 'x-note').response('POST', '/a', 409))).toBe(
      'POST /a has no response 409; it has 404, 200',
    );
  });
});

describe('a content type', () => {
  const among = (types) =>
    withResponse({
      content: Object.fromEntries(types.map((type) => [type, { schema: { const: type } }])),
    });
  const [JSON_TYPE, PROBLEM] = ['application/json', 'application/problem+json'];

  test.each([
    [undefined, ['text/html', PROBLEM, JSON_TYPE], JSON_TYPE],
    [null, ['text/html', PROBLEM], PROBLEM],
    [
      undefined,
      ['text/html', 'application/json; charset=utf-8'],
      'application/json; charset=utf-8',
    ],
    [undefined, ['text/html'], 'text/html'],
    [undefined, ['text/html', '*/*'], '*/*'],
    ['Application/JSON ; charset=utf-8', ['*/*', JSON_TYPE], JSON_TYPE],
    ['text/csv', ['*/*', 'text/*', 'text/plain'], 'text/*'],
    ['image/png', ['*/*', 'text/*'], '*/*'],
    [PROBLEM, [JSON_TYPE, 'application/*', 'application/*+json'], 'application/*+json'],
    ['text/*', [JSON_TYPE, 'text/csv'], 'text/csv'],
    ['a/b;v=2', ['a/b; v=1', 'a/b', 'a/b; v=2'], 'a/b; v=2'],
    ['a/b;v=3', ['a/b; v=1', 'a/b'], 'a/b'],
  ])('%j among %j is %s', (contentType, types, picked) => {
    expect(sourceOf(bodyOf(among(types), { contentType }))).toBe(`"${picked}"`);
  });

  test('that is not documented, or not plain to see, is refused with those that are', () => {
    const api = among(['text/html', 'text/csv']);
    expect(refusalOf(() => bodyOf(api, { contentType: 'text/tsv' }))).toBe(
      'the response 200 of POST /a has no content of the type "text/tsv"; it has text/csv, text/html',
    );
    expect(refusalOf(() => bodyOf(api))).toContain('give the option contentType');
  });
});

test('no content matches only an absent body', () => {
  const api = withOperation({ responses: { 200: {}, 204: { content: {} } } });
  const contentType = 'text/plain';
  const templates = [bodyOf(api, { contentType }), api.response('POST', '/a', 204)];
  for (const template of [...templates, api.request('POST', '/a')]) {
    accepts(template, [undefined, null, '']);
    rejects(template, [{}, [], ' ', 0]);
  }
});

test('a schema that is empty or left out allows anything', () => {
  for (const media of [{}, { schema: {} }, { example: 1 }])
    accepts(bodyOf(withResponse({ content: { 'application/json': media } })), [1, {}]);
});

describe('references', () => {
  const components = {
    schemas: { Pet: record({ name: STRING }) },
    responses: { Pet: content(ref('Pet')), Alias: { $ref: '#/components/responses/Pet' } },
    requestBodies: { Pet: content(ref('Pet')) },
    mediaTypes: { Pet: { schema: ref('Pet') } },
  };
  const to = (path) => ({ $ref: `#/components/${path}` });

  test('are followed for responses, bodies and media types', () => {
    const media = { content: { 'application/json': to('mediaTypes/Pet') } };
    const api = withOperation(
      {
        requestBody: to('requestBodies/Pet'),
        responses: { 200: to('responses/Alias'), 201: media },
      },
      { components },
    );
    for (const template of [
      bodyOf(api),
      api.response('POST', '/a', 201),
      api.request('POST', '/a'),
    ]) {
      accepts(template, [{ name: 'Rex' }]);
      rejects(template, [{}]);
    }
  });

  test.each([
    [content(to('responses/Pet')), '/components/responses/Pet: this part of an OpenAPI document'],
    [content(to('schemas/Pet/properties')), '/Pet/properties: this part'],
    [to('schemas/Pet'), '/200: a schema cannot stand here; it belongs under "content"'],
    [{ content: { 'a/b': to('schemas/Pet') } }, 'it belongs under "schema"'],
    [{ content: { 'a/b': STRING } }, 'it belongs under "schema"'],
    [{ schema: STRING }, '/200/schema: only Swagger 2.0'],
    [to('responses/Lost'), '/200/$ref: "#/components/responses/Lost" leads nowhere'],
    [{ content: [] }, '/200/content: it must be a hash'],
    [content(null), '/schema: it must be a schema'],
  ])('and bodies that would check nothing are refused: %j', (response, words) => {
    expect(refusalOf(() => bodyOf(withResponse(response, { components })))).toContain(words);
  });
});

test('the same question gives the same template', () => {
  const components = { schemas: { Pet: record({ name: STRING }), Id: NUMBER } };
  const api = withResponse(content({ type: 'array', items: ref('Pet') }), { components });
  expect(api.response('post', 'http://a.test/a/?b', '200')).toBe(bodyOf(api));
  expect(api.schema('Pet')).toBe(api.schemas().Pet);
  expect(api.schemas().Id).toBe(api.schema('Id'));
  expect(api.schemas()).toBe(api.schemas());
});

test('a mistake elsewhere does no harm, before or after it is found', () => {
  const api = withResponse(content(STRING), { components: { schemas: { Bad: { type: 1 } } } });
  expect(refusalOf(() => api.schemas())).toContain('/components/schemas/Bad/type');
  rejects(bodyOf(api), [1]);
});

test('a schema is found by its name or a pointer, and an unknown name gets the nearest', () => {
  const schemas = JSON.parse('{ "Order": true, "__proto__": false, "Pet": { "type": "string" } }');
  const api = withResponse(content(NUMBER), { components: { schemas } });
  expect(Object.keys(api.schemas())).toEqual(['Order', '__proto__', 'Pet']);
  expect(refusalOf(() => api.schema('pets'))).toContain('no schema "pets"; the nearest are Pet, ');
  refusalOf(() => api.schema('constructor'));
  const media = '#/paths/~1a/post/responses/200/content/application~1json';
  expect(sourceOf(api.schema(`${media}/schema`))).toBe('Number');
  expect(refusalOf(() => api.schema(media))).toContain('is no schema');
});

test('a stream with an itemSchema is the array of its items', () => {
  const media = { itemSchema: NUMBER, schema: { maxItems: 2 } };
  const api = withResponse({ content: { 'application/jsonl': media } }, { openapi: '3.2.0' });
  accepts(bodyOf(api), [[], [1, 2]]);
  rejects(bodyOf(api), [1, ['a'], [1, 2, 3]]);
});

describe('Swagger', () => {
  const field = (name, more) => ({ name, in: 'formData', ...more });
  const api = fromOpenAPI({
    swagger: '2.0',
    produces: ['application/json'],
    definitions: { Pet: record({ name: { ...STRING, 'x-nullable': true } }) },
    parameters: { pet: { name: 'pet', in: 'body', schema: { $ref: '#/definitions/Pet' } } },
    paths: {
      '/pets': {
        parameters: [{ $ref: '#/parameters/pet' }],
        post: { responses: { 200: { schema: { $ref: '#/definitions/Pet' } }, 204: {} } },
      },
      '/photos': {
        parameters: [field('size', STRING), { name: 'q', in: 'query', required: true }],
        post: {
          consumes: ['multipart/form-data'],
          parameters: [field('photo', { type: 'file', required: true }), field('size', NUMBER)],
        },
      },
    },
  });

  test('has bodies in parameters, and schemas in responses', () => {
    for (const template of [api.request('POST', '/pets'), api.response('POST', '/pets', 200)]) {
      accepts(template, [{ name: null }]);
      rejects(template, [{ name: 1 }]);
    }
    rejects(api.response('POST', '/pets', 204), [{}]);
    expect(Object.keys(api.schemas())).toEqual(['Pet']);
  });

  test("has a form's fields as one hash", () => {
    const form = api.request('POST', '/photos', { contentType: 'multipart/form-data; boundary=a' });
    accepts(form, [{ photo: new Blob([]), size: 1 }, { photo: 'bytes' }]);
    rejects(form, [{}, { photo: 1 }, { photo: '', size: 'large' }]);
  });

  test('lists its content types', () => {
    const contentType = 'text/html';
    expect(refusalOf(() => api.response('POST', '/pets', 200, { contentType }))).toContain(
      'it has application/json',
    );
  });
});
