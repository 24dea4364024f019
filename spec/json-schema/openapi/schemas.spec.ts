import { compile, toJSONSchema } from '../../../lib';
import { accepts, messageOf, placesOf, rejects } from '../../support/expectations';
import { apiOf, componentOf, NUMBER, record, ref, refusalOf, STRING } from './support';

const Name = { ...STRING, minLength: 2 };

describe.each(['nullable', 'x-nullable'])('%s', (keyword) => {
  const flag = { [keyword]: true };
  const Nullable = { ...NUMBER, ...flag };

  describe.each(['3.0.3', '3.1.0'])('in %s', (version) => {
    test.each([
      { ...ref('Name'), ...flag },
      { allOf: [ref('Name')], ...flag },
      { allOf: [ref('Name'), { description: 'a name', ...flag }] },
      { ...STRING, allOf: [ref('Name')], not: { const: 'no' }, ...flag },
      { anyOf: [ref('Name'), NUMBER], ...flag },
      { oneOf: [ref('Name'), NUMBER], ...flag },
      { oneOf: [{ ...Name, ...flag }, ref('Nullable')] },
      { ...STRING, enum: ['Al'], ...flag },
      { const: 'Al', ...flag },
    ])('admits null to %j, unless strict', (A) => {
      const template = componentOf({ A, Name, Nullable }, {}, version);
      accepts(template, ['Al', null]);
      rejects(template, ['a', true]);
      rejects(componentOf({ A, Name, Nullable }, { strict: true }, version), [null]);
    });
  });

  test('does not reach the schema that is referred to', () => {
    const A = record({ a: { ...ref('Name'), ...flag }, b: ref('Name') });
    expect(placesOf(componentOf({ A, Name }), { a: null, b: null })).toEqual(['/b type']);
  });
});

test('an exclusive bound is a flag or a number in any version, unless strict', () => {
  const flags = { A: { minimum: 0, exclusiveMinimum: true, maximum: 2, exclusiveMaximum: false } };
  const numbers = { A: { exclusiveMinimum: 0, maximum: 2 } };
  for (const template of [componentOf(flags, {}, '3.1.0'), componentOf(numbers)]) {
    accepts(template, [1, 2]);
    rejects(template, [0, 3]);
  }
  expect(refusalOf(() => componentOf(flags, { strict: true }, '3.1.0'))).toContain('a number');
});

test('a binary string is a Blob or a string', () => {
  const A = { ...STRING, format: 'binary', maxLength: 2, nullable: true };
  for (const options of [{}, { strict: true }, { formats: false }]) {
    accepts(componentOf({ A }, options), [new Blob(['abc']), new File([], 'a'), 'ab', null]);
    rejects(componentOf({ A }, options), ['abc', {}, 1]);
  }
  const image = { ...STRING, contentMediaType: 'image/png' };
  accepts(componentOf({ image }, {}, '3.1.0'), [new Blob([])]);
  rejects(componentOf({ image: { ...image, contentEncoding: 'base64' } }, {}, '3.1.0'), [
    new Blob([]),
  ]);
  const file = { ...STRING, format: 'binary' };
  expect(toJSONSchema(componentOf({ file }), { target: 'openapi-3.0' })).toEqual(file);
});

describe('a discriminator', () => {
  const pet = (more) => ({ type: 'object', properties: { kind: STRING, ...more } });
  const [Cat, Dog] = [pet({ lives: NUMBER }), pet({ bark: STRING })];
  const union = (
    discriminator,
    keyword = 'oneOf',
    branches: object[] = [ref('Cat'), ref('Dog')],
  ) => ({
    [keyword]: branches,
    discriminator: { propertyName: 'kind', ...discriminator },
  });

  test.each(['oneOf', 'anyOf'])('beside %s picks by name, unless strict', (keyword) => {
    const schemas = { Pet: union({}, keyword), Cat, Dog };
    const template = componentOf(schemas);
    accepts(template, [
      { kind: 'Cat', lives: 9 },
      { kind: 'Dog', lives: 'one' },
    ]);
    rejects(template, [1, null]);
    expect(placesOf(template, { kind: 'Cat', lives: 'nine' })).toEqual(['/lives type']);
    expect(placesOf(template, { kind: 'Eel' })).toEqual(['/kind alternatives']);
    expect(placesOf(template, {})).toEqual(['/kind alternatives']);
    const strict = compile(componentOf(schemas, { strict: true }));
    expect(strict.matches({ kind: 'Eel' })).toBe(keyword === 'anyOf');
  });

  test('picks by its mapping of names and references', () => {
    const mapping = { cat: 'Cat', lion: ref('Cat').$ref, Cat: 'Dog' };
    const template = componentOf({ Pet: union({ mapping }), Cat, Dog });
    accepts(template, [{ kind: 'cat', bark: 1 }, { kind: 'lion' }, { kind: 'Cat', lives: '' }]);
    rejects(template, [{ kind: 'lion', lives: '' }, { kind: 'Cat', bark: 1 }, { kind: 'dog' }]);
  });

  test.each([
    ['a pattern', pet({ kind: { ...STRING, pattern: '^[A-Z]', maxLength: 9, description: 'a' } })],
    ['no type', { properties: { lives: NUMBER } }],
    ['a union', { ...Cat, anyOf: [{ required: ['lives'] }, { required: ['name'] }] }],
    ['null', { allOf: [Cat], nullable: true }],
  ])('points at the key for a branch with %s', (_, Cat) => {
    const template = componentOf({ Pet: union({}), Cat, Dog });
    accepts(template, [{ kind: 'Cat', lives: 1 }]);
    expect(placesOf(template, { kind: 'Eel', lives: 1 })).toEqual(['/kind alternatives']);
  });

  test('is ignored where a branch has no name, or one that its own tag rules out', () => {
    const inline = componentOf({ Pet: union({}, 'anyOf', [ref('Cat'), Dog]), Cat });
    accepts(inline, [{ kind: 'Eel' }]);
    const tagged = (tag) => record({ kind: { const: tag } });
    accepts(componentOf({ Pet: union({}), Cat: tagged('cat'), Dog: tagged(2) }), [{ kind: 'cat' }]);
    accepts(componentOf({ Pet: union({ mapping: { a: 'Lost' } }, 'anyOf'), Cat, Dog }), [{}]);
  });

  test('may lead to a union that has one too', () => {
    const Dogs = union({}, 'oneOf', [ref('Dog'), ref('Wolf')]);
    for (const discriminator of [{}, { mapping: { Dog: 'Dog', Wolf: 'Wolf' } }]) {
      const Pet = union(discriminator, 'oneOf', [ref('Dogs'), ref('Cat')]);
      const template = componentOf({
        Pet,
        Dogs,
        Dog,
        Wolf: pet({}),
        Cat: { ...Cat, required: ['lives'] },
      });
      accepts(template, [{ kind: 'Wolf' }, { kind: 'Cat', lives: 1 }]);
      rejects(template, [{ kind: 'Dog', bark: 1 }]);
    }
  });

  test('may stand on a parent that its branches extend', () => {
    const Pet = { ...record({ kind: STRING, name: STRING }), ...union({}) };
    const schemas = { Pet, Cat: { allOf: [ref('Pet'), Cat] }, Dog: { allOf: [ref('Pet'), Dog] } };
    const api = apiOf({ components: { schemas } });
    for (const template of [api.schema('Pet'), api.schema('Cat'), api.schemas().Pet]) {
      accepts(template, [{ kind: 'Cat', name: 'Tom', lives: 9 }]);
      rejects(template, [{ kind: 'Cat' }, { kind: 'Cat', name: 'Tom', lives: '' }]);
    }
  });

  test('needs no name for null, and takes numbers and booleans', () => {
    const Pet = union({}, 'oneOf', [ref('Cat'), ref('Dog'), { type: 'null' }]);
    accepts(componentOf({ Pet, Cat, Dog }, {}, '3.1.0'), [null, { kind: 'Cat' }]);
    const numbered = componentOf({
      Pet: union({ mapping: { 1: 'Cat', false: 'Dog' } }),
      Cat: pet({ kind: NUMBER }),
      Dog: pet({ kind: { type: 'boolean' } }),
    });
    accepts(numbered, [{ kind: 1 }, { kind: false }]);
    rejects(numbered, [{ kind: 2 }, { kind: true }]);
  });

  test('on a parent keeps that open under exact, unless it lists its subtypes', () => {
    const parent = { ...record({ kind: STRING }), discriminator: { propertyName: 'kind' } };
    const children = { Cat: { allOf: [ref('Pet'), Cat] }, Dog: { allOf: [ref('Pet'), Dog] } };
    const exactly = (Pet, name) =>
      apiOf({ components: { schemas: { Pet, ...children } } }, { exact: true }).schema(name);
    const cat = { kind: 'Cat', lives: 9 };
    accepts(exactly(parent, 'Pet'), [cat]);
    for (const template of [exactly(parent, 'Cat'), exactly({ ...parent, ...union({}) }, 'Pet')]) {
      accepts(template, [cat]);
      rejects(template, [{ ...cat, bark: '' }]);
    }
  });

  test('leaves other values, and none, to its defaultMapping', () => {
    const template = componentOf({ Pet: union({ defaultMapping: 'Dog' }), Cat, Dog }, {}, '3.2.0');
    accepts(template, [{}, { kind: 'Eel' }, { kind: 'Cat', bark: 1 }]);
    rejects(template, [
      { kind: 'Eel', bark: 1 },
      { kind: 'Cat', lives: '' },
    ]);
  });

  test('goes with nullable and exact', () => {
    const template = componentOf(
      { Pet: { ...union({}), nullable: true }, Cat, Dog },
      { exact: true },
    );
    accepts(template, [null, { kind: 'Cat', lives: 1 }]);
    expect(placesOf(template, { kind: 'Cat', bark: '' })).toEqual(['/ keys']);
  });

  test('is refused where it is malformed', () => {
    const refusal = (discriminator) =>
      refusalOf(() =>
        componentOf({ Pet: { oneOf: [ref('Cat'), ref('Dog')], discriminator }, Cat, Dog }),
      );
    expect(refusal({})).toContain('/Pet/discriminator: it has no propertyName');
    expect(refusal({ propertyName: 'a', mapping: { a: 1 } })).toContain('/mapping/a: it must be');
  });
});

describe('a direction', () => {
  const schemas = {
    Id: { ...NUMBER, readOnly: true },
    User: record({ id: ref('Id'), name: STRING, password: { ...ref('Name'), writeOnly: true } }),
    Team: { type: 'array', items: { allOf: [ref('User'), { required: ['id', 'password'] }] } },
    Keyed: { type: 'object', required: ['id'] },
    Both: record({
      plain: ref('Keyed'),
      own: { allOf: [ref('Keyed'), record({ id: ref('Id') })] },
    }),
    Token: { properties: { key: { anyOf: [{ ...STRING, writeOnly: true }, { type: 'null' }] } } },
    Name,
  };
  const api = apiOf({ components: { schemas } });
  const of = (name, direction?) => api.schema(name, { direction });
  const [sent, received] = [
    { name: 'Ada', password: 'secret' },
    { id: 1, name: 'Ada' },
  ];

  test('of request does not require readOnly keys, wherever they are required', () => {
    accepts(of('Team', 'request'), [[sent, { ...sent, id: 1 }]]);
    rejects(of('Team', 'request'), [[received], [{ ...sent, id: 'a' }]]);
    expect(placesOf(of('Both', 'request'), { plain: {}, own: {} })).toEqual(['/plain keys']);
  });

  test('of request relaxes the branches of a oneOf too, which may then both match', () => {
    const needs = (...required) => ({ required });
    const requestOf = (A) =>
      apiOf({ components: { schemas: { ...schemas, A } } }).schema('A', { direction: 'request' });
    accepts(requestOf({ oneOf: [record({ id: ref('Id') }), record({ name: STRING })] }), [
      { name: 'a' },
    ]);
    const shared = requestOf({
      properties: { id: ref('Id') },
      oneOf: [needs('id', 'a'), needs('id', 'b')],
    });
    accepts(shared, [{ a: 1 }]);
    rejects(shared, [{}, { a: 1, b: 1 }]);
  });

  test('of response forbids writeOnly keys, and does not show their values', () => {
    accepts(of('Team', 'response'), [[received]]);
    const leak = [{ ...received, ...sent }];
    expect(placesOf(of('Team', 'response'), leak)).toEqual(['/0/password not']);
    expect(messageOf(of('Team', 'response'), leak)).toBe(
      'the key "password" is writeOnly, so a response must not have it',
    );
    rejects(of('Token', 'response'), [{ key: 'a' }]);
  });

  test('that is not given leaves both as they are', () => {
    accepts(of('User'), [{ ...sent, ...received }]);
    rejects(of('User'), [sent, received]);
  });
});

test('notes are kept unless they are turned off', () => {
  const A = { type: 'integer', format: 'int64', deprecated: true, default: 1, 'x-unit': 'ms' };
  expect(toJSONSchema(componentOf({ A }), { target: 'openapi-3.0' })).toEqual(A);
  expect(String(compile(componentOf({ A }, { notes: false })))).toBe('Integer');
});
