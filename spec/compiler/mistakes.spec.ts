import * as h from '../../lib';
import { accepts, refuses, rejects } from '../support/expectations';
import { OwnHash } from '../support/own-nodes';

/** Each helper with as many arguments as it takes. */
const FULL_CALLS = {
  ArrayOf: [Number, {}],
  Branded: ['Id', Number],
  Cast: [Number],
  Default: [Number, 1, {}],
  Describe: [Number, {}],
  Dictionary: [Number, {}],
  Example: [1, Number],
  Fallback: [Number, 1],
  Format: ['date'],
  HashOf: [{}, {}],
  HashPermitting: [{}],
  HashWith: [{}],
  InstanceOf: [Date],
  Lazy: [() => Number],
  Length: [1, 2],
  Like: [1],
  Lowercased: [String],
  Maybe: [Number],
  MultipleOf: [2],
  Not: [Number],
  Optional: [Number],
  Range: [1, 2, {}],
  Ref: ['a'],
  Renamed: ['a', Number],
  Satisfying: [() => true, 'words'],
  Transform: [Number, String],
  Trimmed: [String],
  Tuple: [[Number], {}],
  Using: [{}, Number],
  Value: [1],
  When: [Number, 1, 'a'],
};
const VARIADIC = ['AllOf', 'Both', 'Either', 'ExactlyOne', 'ObjectWith'];

/** Helpers are capitalised, but so are the classes, which are valid templates. */
const HELPERS = Object.keys(h).filter(
  (name) => typeof h[name] === 'function' && /^[A-Z]/.test(name) && !/^class\b/.test(h[name]),
);

test.each(HELPERS)('%s is refused where it is not called', (name) => {
  for (const around of [(it) => it, (it) => ({ a: it }), (it) => [it], h.Optional]) {
    refuses(() => around(h[name]), `${name} is a helper, and has to be called`);
  }
});

test.each(HELPERS.filter((name) => !VARIADIC.includes(name)))('%s counts its arguments', (name) =>
  refuses(() => h[name](...Array(6).fill(Number)), `${name} takes `),
);

test.each(Object.entries(FULL_CALLS))('%s refuses just one argument too many', (name, args) => {
  expect(h[name](...args)).toBeDefined();
  refuses(() => h[name](...args, String), `${name} takes `);
});

test.each([
  ['ArrayOf', Number, [1], 1],
  ['Cast', Number, '1', 'x'],
  ['Dictionary', Number, { a: 1 }, { a: 'x' }],
  ['Format', 'date', '2024-01-31', 'x'],
  ['HashOf', { a: 1 }, { a: 1 }, {}],
  ['HashWith', { a: 1 }, { a: 1, b: 1 }, {}],
  ['InstanceOf', Date, new Date(0), 1],
  ['Like', 1, 2, 'a'],
  ['Maybe', Number, null, 'a'],
  ['MultipleOf', 2, 4, 3],
  ['Not', Number, 'a', 1],
  ['Optional', Number, undefined, 'a'],
  ['Tuple', [Number], [1], []],
  ['Value', 0, 0, 1],
])('list.map(%s) works', (name, item, right, wrong) => {
  for (const template of [item, item].map(h[name])) {
    accepts(template, [right]);
    rejects(template, [wrong]);
  }
});

describe.each([
  ['a compiled schema', h.compile({ a: String })],
  ['HashWith', h.HashWith({ a: String })],
  ['Describe', h.Describe({ a: String }, { title: 'A' })],
  ['Lazy', h.Lazy(() => ({ a: String }))],
  ['Like', h.Like({ a: 'x' })],
  ['Hash', h.Hash],
  ['Anything', h.Anything],
  ['Range', h.Range(1, 2)],
  ['a node of their own', OwnHash({ a: String })],
])('spreading %s', (_name, source) => {
  test.each([
    ['a hash', (shape) => shape],
    ['a nested hash', (shape) => [{ inner: shape }]],
    ['HashWith', h.HashWith],
    ['HashPermitting', h.HashPermitting],
    ['HashOf', h.HashOf],
  ])('into %s is refused with a suggested fix', (_place, around) => {
    refuses(() => around({ b: Number, ...source }), /shapeOf/);
  });

  test('is refused by a Validator too', () => {
    expect(() => new h.Validator({}, { ...source })).toThrow(/shapeOf/);
  });
});

test('keys that a schema has too are ordinary in a template', () => {
  const value = { parse: 1, matches: 1, name: 1, args: 1, build: 1 };
  accepts({ ...value }, [value]);
});
