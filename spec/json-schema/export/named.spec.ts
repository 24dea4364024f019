import * as z from 'zod';
import * as h from '../../../lib';
import { checkOf, exported, TARGETS } from './support';

const { compile, Lazy, Maybe, Optional, Ref, toJSONSchemas } = h;
const ref = (name) => ({ $ref: `#/$defs/${name}` });
const same = (template) => template;

describe.each([
  ['literals', same, same],
  ['helpers', h.HashOf, (shape) => h.Describe(shape, { title: 'An owner' })],
  ['compiled schemas', compile, compile],
  ['a literal and a compiled schema', same, compile],
  ['a compiled schema and a literal', compile, same],
])('%s', (_, makePet, makeOwner) => {
  const pet = makePet({ name: String, owner: Optional(Lazy(() => owner)) });
  const owner = makeOwner({ pets: [pet], best: Maybe(pet) });

  test('refer to one another by their names', () => {
    const schemas = toJSONSchemas({ Pet: pet, Owner: owner });
    expect(Object.keys(schemas)).toEqual(['Pet', 'Owner']);
    expect(schemas.Pet.properties).toEqual({ name: { type: 'string' }, owner: ref('Owner') });
    expect(schemas.Owner.properties).toEqual({
      pets: { type: 'array', items: ref('Pet') },
      best: { anyOf: [ref('Pet'), { type: 'null' }] },
    });
  });

  test.each(TARGETS)('are ready for a document of %s', (target) => {
    const schemas = toJSONSchemas({ Owner: owner, Pet: pet }, { target });
    const document = target.startsWith('openapi')
      ? { $ref: '#/components/schemas/Owner', components: { schemas } }
      : { allOf: [ref('Owner')], $defs: schemas };
    const data = (name) => ({
      pets: [{ name: 'a', owner: { pets: [], best: { name } } }],
      best: null,
    });
    expect([data('b'), data(1)].map(checkOf(document, target))).toEqual([true, false]);
  });
});

test('a literal is recognised within compiled schemas, and one that only looks alike is not', () => {
  const pet = { name: String };
  const schemas = toJSONSchemas({ Pet: pet, A: compile({ pet }), B: { city: { name: String } } });
  expect(schemas.A.properties.pet).toEqual(ref('Pet'));
  expect(schemas.B.properties.city).toEqual(exported(pet));
  expect(toJSONSchemas({ Pet: compile(pet), A: [pet] }).A.items).toEqual(ref('Pet'));
});

test('schemas of one shape stay apart', () => {
  const [cat, dog] = [compile({ name: String }), compile({ name: String })];
  const schemas = toJSONSchemas({ Cat: cat, Dog: dog, Home: compile({ cat, dog }) });
  expect(schemas.Home.properties).toEqual({ cat: ref('Cat'), dog: ref('Dog') });
  expect([schemas.Cat, schemas.Dog]).toEqual([exported(cat), exported(dog)]);
});

test('any template can have a name, but a type does not lend it to every use', () => {
  const [id, tags, zip] = [h.Format('uuid'), Optional([String]), z.string()];
  const user = { id, tags, zip, name: String, age: h.Integer };
  const schemas = toJSONSchemas({ id, tags, zip, user, alias: user, text: String, n: h.Integer });
  expect(schemas.user).toMatchObject({
    properties: {
      id: ref('id'),
      tags: ref('tags'),
      zip: ref('zip'),
      name: schemas.text,
      age: schemas.n,
    },
    required: ['id', 'zip', 'name', 'age'],
  });
  expect([schemas.alias, schemas.n]).toEqual([ref('user'), { type: 'integer' }]);
});

test('Ref finds the names, and definitions that are named are not repeated', () => {
  const definitions = {
    Pet: { owner: Ref('Owner') },
    Owner: { pets: [Ref('Pet')] },
    Id: String,
    Ids: [Ref('Id')],
  };
  const schemas = toJSONSchemas(definitions);
  expect(Object.keys(schemas)).toEqual(Object.keys(definitions));
  expect([schemas.Pet.properties.owner, schemas.Ids.items]).toEqual([ref('Owner'), ref('Id')]);
  const [Pet, Owner] = ['Pet', 'Owner'].map((name) => compile(Ref(name), { definitions }));
  expect(toJSONSchemas({ Pet, Owner })).toEqual({ Pet: schemas.Pet, Owner: schemas.Owner });
});

test('a recursive schema refers to itself, and unnamed ones get names that are free', () => {
  const [tree, list] = [{}, { next: Optional(Lazy(() => list)) }];
  tree.children = [tree];
  for (const Tree of [tree, compile(tree), Lazy(() => tree)])
    expect(toJSONSchemas({ Tree }).Tree.properties.children.items).toEqual(ref('Tree'));
  const schemas = toJSONSchemas({ A: { tree, list }, schema: Number });
  expect(Object.keys(schemas)).toEqual(['A', 'schema', 'schema2', 'schema3']);
  expect(schemas.schema).toEqual({ type: 'number' });
});

test('a name is not used where the template means something else', () => {
  const page = { size: h.Default(Number, 1) };
  const open = h.Using({ extraKeys: 'allow' }, [page]);
  const schemas = toJSONSchemas({ page, open, other: h.Not(page) }, { io: 'output' });
  expect(schemas.page.required).toEqual(['size']);
  expect(schemas.open.items.additionalProperties).toEqual({});
  expect(schemas.other.not).toEqual(exported(page));
});

test('the only exportable part of a schema is not a $ref to that schema', () => {
  const even = compile(h.Both({ n: Number }, ({ n }) => n % 2 === 0));
  expect(toJSONSchemas({ even }, { unrepresentable: 'any' }).even).toEqual(exported({ n: Number }));
});

test('any text is a name in $defs', () => {
  for (const name of ['a/b ~%', '__proto__']) {
    const id = /a/;
    const schemas = toJSONSchemas({ [name]: id, list: [id] });
    const { matches } = compile(h.fromJSONSchema({ ...ref('list'), $defs: schemas }));
    expect(Object.keys(schemas)).toEqual([name, 'list']);
    expect([['a'], ['b']].map(matches)).toEqual([true, false]);
  }
});

test('mistakes are refused with their place', () => {
  const date = { at: Date };
  expect(() => toJSONSchemas({ A: [date], B: date })).toThrow('at /B/at: JSON Schema cannot say');
  expect(toJSONSchemas({ date }, { unrepresentable: 'any' }).date.properties).toEqual({ at: {} });
  expect(() => toJSONSchemas({ A: { b: undefined } })).toThrow('at /A/b: undefined is no template');
  expect(() => toJSONSchemas([String])).toThrow('a hash of them by name');
  expect(() => toJSONSchemas(compile({}))).toThrow('a hash of them by name');
  expect(() => toJSONSchemas({}, { draft: 7 })).toThrow('toJSONSchemas: unknown option');
  expect(() => toJSONSchemas({ 'a b': 1 }, { target: 'openapi-3.1' })).toThrow('for OpenAPI');
});

describe('imports from one document', () => {
  const $defs = {
    Pet: {
      type: 'object',
      properties: { id: ref('Id'), owner: ref('Owner'), alias: ref('Alias') },
    },
    Owner: {
      type: 'object',
      properties: { id: ref('Id'), pets: { type: 'array', items: ref('Pet') } },
    },
    Alias: ref('Id'),
    Id: { type: 'integer' },
  };
  const imported = (name) => h.fromJSONSchema({ $defs }, { at: `/$defs/${name}` });

  test.each([[Object.keys($defs)], [Object.keys($defs).reverse()]])(
    'share their definitions: %j',
    (names) => {
      const schemas = toJSONSchemas(
        Object.fromEntries(names.map((name) => [name, imported(name)])),
      );
      expect(Object.keys(schemas)).toEqual(names);
      expect(schemas).toMatchObject($defs);
    },
  );

  test('keep a definition that only has the name of another', () => {
    const schemas = toJSONSchemas({ Pet: imported('Pet'), Id: String });
    expect(schemas).toMatchObject({ Pet: { properties: { id: ref('Id2') } }, Id2: $defs.Id });
  });
});
