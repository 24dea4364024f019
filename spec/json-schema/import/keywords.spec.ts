import { compile, fromJSONSchema } from '../../../lib';
import { judges, NUMBER, record, ref, refusalOf, STRING } from './support';

test('a keyword applies only to its own type', () => {
  const json = { minimum: 2, minLength: 2, minItems: 2, required: ['a'] };
  judges(json, [null, true, 2, 'ab', [1, 2], { a: 1 }], [1, '😀', [1], {}]);
});

test('keys are optional, and hashes open, unless it is said otherwise', () => {
  judges({ type: 'object', properties: { a: STRING } }, [{}, { b: 1 }], [{ a: null }, []]);
});

test('a default is not filled in', () => {
  const json = { type: 'object', properties: { a: { default: 1 } } };
  expect(compile(fromJSONSchema(json)).parse({})).toEqual({});
});

test('unknown keywords are ignored', () => {
  judges({ ...STRING, constructor: 1, 'x-type': 'number', nullable: true }, ['a'], [1, null]);
});

test.each(['__proto__', 'constructor', 'toString', 'asymmetricMatch', '~standard', ''])(
  'a key and a definition may be named %j',
  (name) => {
    const keyed = (value) => Object.fromEntries([[name, value]]);
    const exact = record(keyed(STRING), { additionalProperties: false });
    judges(exact, [keyed('a')], [{}, keyed(1), 'a']);
    judges({ dependentRequired: keyed(['b']) }, [{}, { ...keyed(1), b: 1 }], [keyed(1)]);
    judges({ ...ref(name.replace('~', '~0')), $defs: keyed(STRING) }, ['a'], [1]);
  },
);

test('patterns and propertyNames apply to declared keys too', () => {
  const json = { properties: { ab: STRING }, patternProperties: { '^a': { minLength: 2 } } };
  judges(json, [{ ab: 'xy' }, { ac: 1 }], [{ ab: 'x' }, { ab: 1 }, { ac: 'x' }]);
  judges({ properties: { ab: STRING }, propertyNames: { maxLength: 1 } }, [{ a: 1 }], [{ ab: '' }]);
});

test('additionalProperties does not see into allOf', () => {
  const json = { allOf: [{ properties: { a: STRING } }], additionalProperties: NUMBER };
  judges(json, [{ b: 1 }], [{ a: 'x' }, { a: 1 }, { b: 'x' }]);
});

test.each([
  { type: 'number', minimum: 2, maximum: 1 },
  { type: 'number', minimum: 1, exclusiveMaximum: 1 },
  { type: 'string', minLength: 2, maxLength: 1 },
  { type: 'array', contains: true, maxItems: 0 },
  { enum: [] },
  { allOf: [record({ a: true }), { additionalProperties: false }] },
  { type: 'object', additionalProperties: false, anyOf: [{ required: ['a'] }, STRING] },
])('%j matches nothing, and is no error', (json) => {
  judges(json, [], [null, 1, 'ab', [], [1], {}, { a: 1 }]);
});

test('oneOf refuses a value that two branches match', () => {
  const optionalTag = (kind) => ({ type: 'object', properties: { kind: { const: kind } } });
  judges({ oneOf: [optionalTag('a'), optionalTag('b')] }, [{ kind: 'a' }], [{}]);
  judges({ oneOf: [{ type: 'integer' }, NUMBER] }, [1.5], [1]);
});

test('minContains and maxContains count the elements that match', () => {
  const json = { contains: STRING, minContains: 2, maxContains: 3 };
  judges(json, [['a', 1, 'b']], [['a', 1], [...'abcd']]);
  judges({ contains: STRING, minContains: 0, maxContains: 0 }, [[], [1]], [['a']]);
});

test('unevaluated keys and items are those that no part of the schema names', () => {
  const $defs = { base: { properties: { a: STRING }, patternProperties: { '^x': true } } };
  const hash = { ...ref('base'), properties: { b: true }, unevaluatedProperties: NUMBER, $defs };
  judges(hash, [{ a: '', b: '', x1: '', c: 1 }], [{ c: '' }, { a: 1 }]);
  judges({ allOf: [{ prefixItems: [STRING] }], unevaluatedItems: false }, [[], ['a']], [['a', 1]]);
  const either = {
    oneOf: [record({ a: STRING }), record({ a: NUMBER })],
    unevaluatedProperties: false,
  };
  judges(either, [{ a: 1 }], [{ a: 1, b: 1 }]);
});

test('a pattern is in Unicode mode, or in the older syntax where only that allows it', () => {
  judges({ pattern: '^.$' }, ['😀'], ['ab']);
  judges({ pattern: '^\\p{L}\\-\\d$' }, ['é-1'], ['p{L}-1']);
  judges({ pattern: '^[\\w-.]+{$' }, ['a-b.c{'], ['a b{']);
});

test('known formats are checked, unless that is switched off', () => {
  judges({ format: 'date' }, ['2024-02-29', 1], ['2023-02-29']);
  judges({ format: 'hostname' }, ['example.com'], ['-a']);
  judges({ format: 'date' }, ['soon'], [], { formats: false });
  judges({ format: 'colour' }, ['any'], []);
});

test.each([
  [{ type: 'text' }, '/type: it must be one of null, boolean'],
  [{ type: ['string', 'constructor'] }, '/type/1: it must be one of'],
  [{ properties: { 'a/b': { minimum: '1' } } }, '/properties/a~1b/minimum: it must be a number'],
  [{ properties: { a: 'string' } }, '/properties/a: it must be a schema'],
  [{ properties: [] }, '/properties: it must be a hash'],
  [{ required: true }, '/required: it must be a list of strings'],
  [{ minLength: -1 }, '/minLength: it must be a whole number'],
  [{ multipleOf: 0 }, '/multipleOf: it must be above 0'],
  [{ exclusiveMinimum: true }, '/exclusiveMinimum: it must be a number'],
  [{ uniqueItems: 'yes' }, '/uniqueItems: it must be true or false'],
  [{ items: [STRING] }, 'use prefixItems, or name an earlier draft'],
  [{ anyOf: [] }, '/anyOf: it must be a list of one schema or more'],
  [{ allOf: {} }, '/allOf: it must be a list'],
  [{ enum: [undefined] }, '/enum/0: it must be JSON'],
  [{ pattern: '(' }, '/pattern: "(" is no regular expression'],
  [{ pattern: '\\Aa\\z' }, 'is no regular expression'],
  ...['\\x{e9}', '\\u12', '\\c+', "\\k'a'", '[[:alpha:]_]', '[a-z&&[^b]]', '[]a]', 'a{,3}'].map(
    (pattern) => [{ pattern }, 'is no regular expression'],
  ),
  [{ $ref: 1 }, '/$ref: it must be a URI'],
  [null, '/: it must be a schema'],
])('%j is refused', (json, words) => {
  expect(refusalOf(json)).toContain(words);
});

test.each([
  [{ draft: 'draft-7' }, 'draft must be one of'],
  [{ at: 'components' }, 'at must be a JSON Pointer'],
  [{ at: '/a' }, 'there is nothing at "/a"'],
  [{ schemas: [] }, 'schemas must be a hash or a function'],
  [{ format: false }, 'unknown option "format"'],
])('the options %j are refused', (options, words) => {
  expect(refusalOf({}, options)).toContain(words);
});
