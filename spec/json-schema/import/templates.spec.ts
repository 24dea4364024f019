import { exampleOf, fromJSONSchema, toSource } from '../../../lib';
import { placesOf } from '../../support/expectations';
import { NUMBER, record, ref, sourceOf, STRING } from './support';

const closed = { additionalProperties: false };

test('an exact hash and an enum are literals', () => {
  expect(fromJSONSchema(record({ a: STRING }, closed))).toEqual({ a: String });
  expect(fromJSONSchema({ type: 'string', enum: ['a', 'b'] })).toEqual(['a', 'b']);
});

test.each([
  [true, 'Anything'],
  [{}, 'Anything'],
  [false, 'Not(Anything)'],
  [{ not: {} }, 'Not(Anything)'],
  [
    { anyOf: [{ required: ['a'] }, { required: ['b'] }] },
    'When(Hash, [HashWith({ a: Anything }), HashWith({ b: Anything })])',
  ],
  [
    { oneOf: [{ required: ['a'] }, { required: ['b'] }] },
    'Both(Hash, ExactlyOne(HashWith({ a: Anything }), HashWith({ b: Anything })))',
  ],
  [{ enum: ['a'] }, '"a"'],
  [{ enum: ['a', null, 1] }, '["a", null, 1]'],
  [{ type: 'string', enum: ['a', 1, 'b'] }, '["a", "b"]'],
  [{ const: [1] }, 'Value([1])'],
  [{ type: ['string', 'null'] }, 'Maybe(String)'],
  [{ anyOf: [STRING, { type: 'null' }] }, 'Maybe(String)'],
  [{ type: ['string', 'integer'] }, '[String, Integer]'],
  [{ type: 'number', minimum: 1, maximum: 5 }, 'Range(1, 5)'],
  [{ type: 'integer', exclusiveMinimum: 0 }, 'Both(Integer, Range(0, null, { excludeMin: true }))'],
  [{ type: 'string', minLength: 1 }, 'Both(String, Length(1))'],
  [{ type: 'string', minimum: 1 }, 'String'],
  [{ type: 'string', format: 'email' }, 'Format("email")'],
  [{ type: 'string', pattern: '^[a-z]+$' }, '/^[a-z]+$/'],
  [{ type: 'string', pattern: '^.$' }, '/^.$/u'],
  [{ minimum: 1 }, 'When(Number, Range(1, null))'],
  [{ type: 'array' }, 'Array'],
  [{ type: 'array', items: STRING }, '[String]'],
  [{ type: 'array', items: { enum: [1, 2] } }, '[[1, 2]]'],
  [{ type: 'array', items: false }, '[]'],
  [{ type: 'array', items: STRING, minItems: 1 }, 'ArrayOf(String, { min: 1 })'],
  [{ type: 'array', prefixItems: [STRING], items: false, minItems: 1 }, 'Tuple([String])'],
  [{ type: 'array', prefixItems: [STRING], maxItems: 1 }, 'Tuple([String], { min: 0 })'],
  [{ type: 'object' }, 'Hash'],
  [{ type: 'object', properties: { a: STRING } }, 'HashWith({ a: Optional(String) })'],
  [{ type: 'object', properties: { a: false }, ...closed }, '{}'],
  [{ type: 'object', additionalProperties: NUMBER }, 'Dictionary(Number)'],
  [{ type: 'object', patternProperties: { '.*': NUMBER }, ...closed }, 'Dictionary(Number)'],
  [{ type: 'object', patternProperties: { '^x-': {} } }, 'Hash'],
  [{ type: 'object', propertyNames: { pattern: '^a' } }, 'Dictionary(Anything, { keys: /^a/ })'],
  [{ allOf: [record({ a: STRING }), record({ b: NUMBER })] }, 'HashWith({ a: String, b: Number })'],
  [{ allOf: [record({ a: STRING })], unevaluatedProperties: false }, '{ a: String }'],
  [{ allOf: [{ type: 'number', minimum: 1 }, { maximum: 2 }] }, 'Range(1, 2)'],
  [{ oneOf: [STRING, NUMBER] }, '[String, Number]'],
  [
    { oneOf: [record({ kind: { const: 'a' } }, closed), record({ kind: { const: 'b' } }, closed)] },
    '[{ kind: "a" }, { kind: "b" }]',
  ],
  [
    { type: 'object', oneOf: [{ required: ['a'] }, { required: ['b'] }] },
    'ExactlyOne(HashWith({ a: Anything }), HashWith({ b: Anything }))',
  ],
])('%j is %s', (json, source) => {
  expect(sourceOf(json)).toBe(source);
});

describe('a document of pets', () => {
  const pet = (kind, own) => ({ allOf: [ref('Pet'), record({ kind: { const: kind }, ...own })] });
  const pets = {
    type: 'array',
    items: { oneOf: [ref('Cat'), ref('Dog')] },
    $defs: {
      Pet: record({ kind: ref('Kind'), name: { ...STRING, description: 'What it answers to' } }),
      Kind: { enum: ['cat', 'dog'] },
      Cat: { title: 'A cat', ...pet('cat', { lives: { type: 'integer' } }) },
      Dog: pet('dog', { friends: { type: 'array', items: ref('Dog') } }),
      Unused: STRING,
    },
  };
  const places = (value) => placesOf(fromJSONSchema(pets), value);

  test('points at each wrong key, through oneOf and allOf', () => {
    expect(places([{ kind: 'cat', name: 1, lives: 'nine' }])).toEqual([
      '/0/name type',
      '/0/lives type',
    ]);
    const friend = { kind: 'dog', name: null, friends: [] };
    expect(places([{ kind: 'dog', name: 'Rex', friends: [friend] }])).toEqual([
      '/0/friends/0/name type',
    ]);
    expect(places([{ kind: 'eel', name: 'Ed' }])).toEqual(['/0/kind alternatives']);
  });

  test('keeps its names and its descriptions in source', () => {
    const source = toSource(fromJSONSchema(pets));
    for (const words of [
      'const Pet',
      'const Cat',
      'const Dog',
      'extends: [Pet]',
      'A cat',
      'What it answers to',
    ])
      expect(source).toContain(words);
    expect(source).not.toContain('Unused');
  });
});

test('a message points inside a schema that names no type, and inside a branch', () => {
  const json = {
    properties: { a: STRING },
    if: { required: ['a'] },
    then: { properties: { b: NUMBER } },
  };
  expect(placesOf(fromJSONSchema(json), { a: 1 })).toEqual(['/a type']);
  expect(placesOf(fromJSONSchema(json), { a: '', b: '' })).toEqual(['/b type']);
});

test('a definition keeps its name against another schema that would have it', () => {
  const json = record({ id: STRING, a: { $ref: '#/properties/id' }, b: ref('id') }, closed);
  expect(sourceOf({ ...json, $defs: { id: NUMBER } })).toContain('a: Ref("id2"), b: Ref("id")');
});

test('a description beside a reference in allOf is kept', () => {
  const json = { allOf: [ref('a'), { description: 'Why' }], $defs: { a: STRING } };
  expect(sourceOf(json)).toContain('Describe(Ref("a"), { description: "Why" })');
});

test('examples are kept for exampleOf, and malformed ones are skipped', () => {
  const code = { type: 'string', pattern: '^(?=A)\\w{3}$' };
  expect(exampleOf(fromJSONSchema({ ...code, examples: ['no', 'Abc'] }))).toBe('Abc');
  expect(exampleOf(fromJSONSchema({ ...code, example: 'Axy' }))).toBe('Axy');
  expect(fromJSONSchema({ ...STRING, examples: { a: 1 } })).toBe(String);
});
