import { fromJSONSchema } from '../../../lib';
import { resolveAddress } from '../../../lib/json-schema/import/locate/uri';
import { accepts, errorFrom } from '../../support/expectations';
import { judges, NUMBER, record, ref, refusalOf, STRING } from './support';

test.each([
  ['https://a.example/b/c.json', 'd.json#/e', 'https://a.example/b/d.json'],
  ['https://a.example/b/c.json', '../../d', 'https://a.example/d'],
  ['https://a.example/b/c.json', '/d/./e/..', 'https://a.example/d/'],
  ['https://a.example/b?c', '?d', 'https://a.example/b?d'],
  ['https://a.example', 'b', 'https://a.example/b'],
  ['https://a.example/b', '//C.example/D', 'https://c.example/D'],
  ['file:///c:/b/c.json', 'd.json', 'file:///c:/b/d.json'],
  ['urn:example:a', '#b', 'urn:example:a'],
  ['a/b.json', '../../c.json', '../c.json'],
  ['', './a.json', 'a.json'],
])('from %j, %j is %j', (base, reference, address) => {
  expect(resolveAddress(base, reference)).toBe(address);
});

test('a pointer is unescaped', () => {
  judges({ ...ref('a~1b~0%20c'), $defs: { 'a/b~ c': STRING } }, ['a'], [1]);
  judges({ ...ref('100%'), $defs: { '100%': STRING } }, ['a'], [1]);
});

test.each(['#', '#/'])('%s is the root', ($ref) => {
  judges({ type: 'array', items: { $ref } }, [[[], [[]]]], [[[1]]]);
});

test('an $id changes what references below it mean', () => {
  const inner = {
    $id: 'inner/',
    ...ref('a'),
    $defs: { a: NUMBER, b: { $id: 'b', $anchor: 'c', ...STRING } },
  };
  const json = record({ n: { $ref: 'inner/' }, s: { $ref: 'inner/b#c' } });
  const root = { $id: 'https://example.com/root', ...json, $defs: { a: STRING, inner } };
  judges(
    root,
    [{ n: 1, s: '' }],
    [
      { n: '', s: '' },
      { n: 1, s: 1 },
    ],
  );
});

test('odd $ids do no harm', () => {
  const a = { $id: '#/properties/a', ...ref('text') };
  const b = { $id: 'a name with spaces', ...ref('text') };
  const json = { $id: 'my schema#', properties: { a, b, $id: STRING }, $defs: { text: STRING } };
  judges(json, [{ a: '', b: '' }], [{ a: 1 }, { b: 1 }, { $id: 1 }]);
});

test('an $id within data identifies nothing', () => {
  expect(refusalOf({ $ref: 'a', default: { $id: 'a' } })).toContain('"a" is unknown');
  judges({ $ref: 'a', $defs: { default: { $id: 'a', ...STRING } } }, ['a'], [1]);
});

test('only what is reached is read', () => {
  const broken = { type: 'text', $ref: 'nowhere', $id: 'broken', $schema: 'urn:example:unknown' };
  const $defs = { good: { $anchor: 'good', ...STRING }, broken, worse: 7 };
  judges({ $ref: '#good', $defs }, ['a'], [1]);
  expect(refusalOf({ $ref: 'broken', $defs })).toContain('/$defs/broken/$schema');
});

describe('other documents', () => {
  const owner = record({ pets: { type: 'array', items: { $ref: '../pet.json' } } });
  const pet = { properties: { name: STRING, owner: { $ref: 'people/owner.json' } } };
  const [good, bad] = ['Rex', 1].map((name) => [{ owner: { pets: [{ name }] } }]);
  const base = 'file:///api/pet.json';

  test('come from a hash, by key or by $id, and may refer back', () => {
    judges(pet, good, bad, { base, schemas: { 'file:///api/people/owner.json#': owner } });
    judges(pet, good, bad, { base: 'pet.json', schemas: { './people/owner.json': owner } });
    judges(pet, good, bad, {
      base,
      schemas: { any: { $id: 'file:///api/people/owner.json', ...owner } },
    });
  });

  test('come from a function, which is asked once for each', () => {
    const schemas = jest.fn(() => owner);
    judges({ ...pet, items: { $ref: 'people/owner.json#/properties/pets' } }, good, bad, {
      base,
      schemas,
    });
    expect(schemas.mock.calls).toEqual([['file:///api/people/owner.json']]);
  });

  test('are looked for beside the document, where its $id does not find them', () => {
    const schemas = { 'file:///api/people/owner.json': owner };
    judges({ $id: 'https://example.com/pet.json', ...pet }, good, bad, { base, schemas });
  });

  test('are named in an error message', () => {
    expect(refusalOf(pet)).toContain(
      '/properties/owner/$ref: the document "people/owner.json" is unknown',
    );
    expect(refusalOf({ $ref: 'a' }, { schemas: { a: { type: 1 } } })).toContain('at /type of a:');
  });
});

test.each(['#/$defs/b', '#b', '#/constructor', '#/allOf/length', '#/allOf/01'])(
  '%s does not resolve',
  ($ref) => {
    expect(refusalOf({ allOf: [{ $ref }, true], $defs: {} })).toContain(
      `/allOf/0/$ref: "${$ref}" leads nowhere`,
    );
  },
);

describe.each([
  ['draft-2020-12', { $dynamicAnchor: 'node' }, { $dynamicRef: '#node' }],
  ['draft-2019-09', { $recursiveAnchor: true }, { $recursiveRef: '#' }],
])('a dynamic reference of %s', (draft, anchor, reference) => {
  const tree = { ...anchor, type: 'object', properties: { child: reference } };
  const named = { ...anchor, $ref: 'tree', required: ['name'] };
  const options = { draft, schemas: { tree, named } };
  const nameless = { name: 'a', child: {} };

  test('leads to the outermost anchor', () => {
    judges({ $ref: 'tree' }, [nameless], [{ child: 1 }], options);
    judges({ $ref: 'named' }, [{ name: 'a', child: { name: 'b' } }], [nameless], options);
  });

  test('is refused where that depends on the path', () => {
    expect(refusalOf(record({ a: { $ref: 'tree' }, b: { $ref: 'named' } }), options)).toMatch(
      /child\/\$\w+Ref of tree: what it leads to depends on the path taken/,
    );
  });
});

test('an object that contains itself is a recursive schema', () => {
  const list = { type: 'array' };
  list.items = list;
  judges(list, [[[[]]]], [[[1]]]);
});

test('two imports with the same names stay apart in one template', () => {
  const [text, number] = [STRING, NUMBER].map((a) => fromJSONSchema({ ...ref('a'), $defs: { a } }));
  accepts({ text, number }, [{ text: 'a', number: 1 }]);
});

test.each([
  ['unknown_document', { $ref: 'lost.json' }, {}],
  ['unknown_draft', { $schema: 'urn:example:meta' }, {}],
  ['bad_pointer', {}, { at: 'a' }],
  ['bad_pointer', {}, { at: '/a' }],
  ['not_a_schema', { openapi: '3.1.0' }, {}],
])('an error that advises an option has the code %s, and its problem', (code, json, options) => {
  const error = errorFrom(() => fromJSONSchema(json, options));
  expect(error.code).toBe(code);
  expect(error.message.split('; ')).toEqual([error.problem, expect.any(String)]);
});
