import {
  compile,
  Default,
  errorsByPath,
  exampleOf,
  HashOf,
  HashPermitting,
  HashWith,
  Lazy,
  Maybe,
  Optional,
  Renamed,
  toJSONSchema,
  Transform,
} from '../../../lib';
import { THIN_DISGUISES } from '../../support/disguises';
import { mismatchesOf, outputOf, placesOf, printsAs, refuses } from '../../support/expectations';

const size = Renamed('per-page', Number);

test('reads one key, and outputs it under another', () => {
  expect(outputOf({ size }, { 'per-page': 5 })).toEqual({ size: 5 });
  expect(outputOf({ size }, { 'per-page': '5' }, { cast: true })).toEqual({ size: 5 });
  expect(outputOf({ size }, { PerPage: 5 }, { indifferentAccess: 'case' })).toEqual({ size: 5 });
});

test('locations and missing keys are spelt as in the input', () => {
  expect(placesOf({ size }, { 'per-page': 'x' })).toEqual(['/per-page type']);
  expect(errorsByPath(mismatchesOf({ size }, {}))).toEqual({ 'per-page': ['missing_key'] });
});

test('optionality passes through it, either way round', () => {
  const shape = {
    a: Renamed('A', Optional(Number)),
    b: Optional(Renamed('B', Number)),
    c: Renamed('C', Default(Number, 3)),
    d: Default(Renamed('D', Number), 4),
  };
  expect(outputOf(shape, {})).toStrictEqual({ c: 3, d: 4 });
  expect(outputOf(shape, { A: 1, B: 1, C: 1, D: 1 })).toEqual({ a: 1, b: 1, c: 1, d: 1 });
  expect(outputOf(HashPermitting({ size }), { 'per-page': 1 })).toEqual({ size: 1 });
});

test.each([
  ...THIN_DISGUISES,
  ['in Maybe', Maybe],
  ['in Transform', (it) => Transform(it, Number)],
])('holds %s', (_name, disguise) => {
  expect(outputOf({ size: disguise(size) }, { 'per-page': 5 })).toEqual({ size: 5 });
});

test.each([
  ['in alternatives', [size, null]],
  ['behind Lazy, once that is reached', Lazy(() => size)],
])('is refused %s', (_name, template) => {
  expect(() => compile({ size: template }).matches({ size: 5 })).toThrow(/Renamed/);
});

test.each([
  ['an exact hash', { size }, {}],
  ['a hash that allows extra keys', { size }, { extraKeys: 'allow' }],
  ['HashWith', HashWith({ size }), {}],
  ['HashOf with a rest', HashOf({ size }, { rest: Number }), {}],
  ['HashOf with a pattern', HashOf({ size }, { patterns: [[/^s/, Number]] }), {}],
  ['a hash under indifferentAccess', HashWith({ size }), { indifferentAccess: 'case' }],
])("in %s, an input key with the output's name is refused, or stripped", (_name, hash, options) => {
  const value = { 'per-page': 5, size: 99 };
  expect(mismatchesOf(hash, value, options)).toMatchObject([{ extraKeys: ['size'] }]);
  expect(outputOf(hash, value, { ...options, extraKeys: 'strip' })).toEqual({ size: 5 });
});

test('two keys may swap their names, but not read the same one', () => {
  const swapped = { a: Renamed('b', Number), b: Renamed('a', String) };
  expect(outputOf(swapped, { a: 'x', b: 1 })).toEqual({ a: 1, b: 'x' });
  refuses(() => ({ a: Renamed('b', Number), b: Number }), /two keys read/);
});

test('serves as a discriminator', () => {
  const union = ['a', 'b'].map((tag) => ({ kind: Renamed('$type', tag), n: Number }));
  expect(outputOf(union, { $type: 'b', n: 1 })).toEqual({ kind: 'b', n: 1 });
  expect(placesOf(union, { $type: 'b', n: 'x' })).toEqual(['/n type']);
  expect(placesOf(union, { $type: 'c', n: 1 })).toEqual(['/$type alternatives']);
});

test('takes symbols, and __proto__ as an ordinary key on either side', () => {
  const secret = Symbol('secret');
  expect(outputOf({ a: Renamed(secret, 1) }, { [secret]: 1 })).toEqual({ a: 1 });
  expect(outputOf({ a: Renamed('__proto__', 1) }, { ['__proto__']: 1 })).toEqual({ a: 1 });
  const output = outputOf({ ['__proto__']: Renamed('a', Object) }, { a: { admin: true } });
  expect([Object.keys(output), output.admin]).toEqual([['__proto__'], undefined]);
});

test('prints, exports, has an example and checks its arguments', () => {
  printsAs({ size }, '{ size: Renamed("per-page", Number) }');
  expect(toJSONSchema({ size }, { io: 'input' }).required).toEqual(['per-page']);
  expect(toJSONSchema({ size }, { io: 'output' }).required).toEqual(['size']);
  expect(Object.keys(exampleOf({ size }))).toEqual(['per-page']);
  refuses(() => Renamed(Number, 'a'), /the input key must be/);
});
