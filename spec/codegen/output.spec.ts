// Each test runs once in the interpreter and once in generated code, so their outputs must agree.
import * as h from '../../lib';
import { accepts, outputOf, rejects } from '../support/expectations';

const STRIP = { extraKeys: 'strip' };
const CAST = { cast: true };
const CASE = { indifferentAccess: 'case' };
const double = h.Transform(Number, (number) => number * 2);
const comment = { text: String, votes: h.Default(Number, 0), replies: [h.Lazy(() => comment)] };

/** Equal, with the keys in the same order. */
const expectExactly = (output, wanted) => {
  expect(output).toEqual(wanted);
  expect(JSON.stringify(output)).toBe(JSON.stringify(wanted));
  expect(Object.keys(output)).toEqual(Object.keys(wanted));
};

// prettier-ignore
test.each([
  ['stripping', { a: 1, b: [{ c: 1 }] }, STRIP, { z: 0, b: [{ z: 0, c: 1 }], a: 1 }, { a: 1, b: [{ c: 1 }] }, { a: 1 }],
  ['defaults', { a: h.Default(double, 2), b: h.Default(Number, () => 1) }, {}, {}, { a: 4, b: 1 }, { a: null }],
  ['casts', { n: Number, b: Boolean, d: Date, l: [1] }, CAST, { n: '-1.5', b: 'on', d: '1970-01-01', l: '1' }, { n: -1.5, b: true, d: new Date(0), l: [1] }, { n: 'x', b: 'on', d: '', l: [] }],
  ['transforms', h.Tuple([double, h.Transform([double], String)]), {}, [1, [1, 2]], [2, '2,4'], [1, ['a']]],
  ['alternatives', [[{ t: 1, n: double }, { t: 2, n: Number }, double]], {}, [{ t: 1, n: 1 }, { t: 2, n: 1 }, 3], [{ t: 1, n: 2 }, { t: 2, n: 1 }, 6], [{ t: 3 }]],
  ['Both', h.Both(h.HashWith({ a: double }), h.HashWith({ a: 2, b: h.Default(1, 1) })), {}, { a: 1 }, { a: 2, b: 1 }, { a: 2 }],
  ['recursion', comment, {}, { text: 'a', replies: [{ text: 'b', replies: [] }] }, { text: 'a', votes: 0, replies: [{ text: 'b', votes: 0, replies: [] }] }, { text: 'a', replies: [{}] }],
  ['other spellings', { userId: Number, homeTown: { zipCode: 1 } }, CASE, { home_town: { 'ZIP-CODE': 1 }, user_id: 1 }, { userId: 1, homeTown: { zipCode: 1 } }, { user_id: 1, userId: 1, homeTown: { zipCode: 1 } }],
  ['a Map for a hash', { a: double }, { indifferentAccess: true }, new Map([[Symbol('a'), 1]]), { a: 2 }, new Map([['b', 1]])],
  ['HashWith', h.HashWith({ a: double }), STRIP, { z: 1, a: 1 }, { a: 2, z: 1 }, { z: 1 }],
  ['HashPermitting', h.HashPermitting({ a: double, b: h.Default(Number, 0) }), {}, {}, { b: 0 }, { z: 1 }],
  ['Dictionary', h.Dictionary(double, { keys: /^[a-z]$/ }), {}, { b: 1, a: 2 }, { b: 2, a: 4 }, { A: 1 }],
  ['a rest', h.HashOf({ a: Number }, { rest: double }), {}, { z: 1, a: 1 }, { a: 1, z: 2 }, { a: 1, z: 'x' }],
  ['patterns', h.HashOf({}, { patterns: [[/^a/, double], [/b$/, h.Range(0, 9)]] }), STRIP, { a: 1, b: 1, ab: 2, z: 0 }, { a: 2, b: 1, ab: 4 }, { ab: 50 }],
  ['keys alone', h.HashOf({ a: double }, { keys: /^x/ }), {}, { x: 'any', a: 1 }, { a: 2, x: 'any' }, { a: 1, y: 1 }],
  ['dependencies', h.HashOf({ a: h.Optional(double), b: h.Optional(1) }, { dependencies: { a: ['b'] } }), {}, { a: 1, b: 1 }, { a: 2, b: 1 }, { a: 1 }],
  ['a rest and other spellings', h.HashOf({ userId: 1 }, { rest: double }), CASE, { x_y: 1, user_id: 1 }, { userId: 1, x_y: 2 }, { x_y: 1 }],
])('%s', (_name, template, options, input, output, wrong) => {
  expectExactly(outputOf(template, input, options), output);
  rejects(template, [wrong, null, 'text'], options);
});

test('an absent key stays absent, and an undefined one stays, in every combination', () => {
  for (const count of [1, 4, 5]) {
    const keys = [...'abcde'].slice(0, count);
    const shape = Object.fromEntries(keys.map((key) => [key, h.Optional(Number)]));
    const inputs = Array.from({ length: 3 ** count }, (_, number) => {
      const digits = number.toString(3).padStart(count, '0');
      const given = keys.map((key, at) => [key, [null, undefined, at][digits[at]]]);
      return Object.fromEntries(given.filter(([, value]) => value !== null));
    });
    const outputs = outputOf(
      [shape],
      inputs.map((input) => ({ z: 0, ...input })),
      STRIP,
    );
    expect(outputs.map(Object.entries)).toEqual(inputs.map(Object.entries));
  }
});

describe.each([13, 25, 257, 3000])('a hash of %i keys', (width) => {
  const hashOf = (valueAt, spell = (at) => `keyNo${at}`) =>
    Object.fromEntries(Array.from({ length: width }, (_, at) => [spell(at), valueAt(at)]));
  const shape = hashOf((at) => [Number, double, h.Default(Number, 7)][at % 3]);
  const given = (hash) => Object.fromEntries(Object.entries(hash).filter((_, at) => at % 3 < 2));
  const output = hashOf((at) => [1, 2, 7][at % 3]);

  test('has its output in the order of the template', () => {
    const reversed = Object.fromEntries(Object.entries(given(hashOf(() => 1))).reverse());
    expectExactly(outputOf(shape, { z: 0, ...reversed }, STRIP), output);
    const snake = given(
      hashOf(
        () => 1,
        (at) => `key_no_${at}`,
      ),
    );
    expectExactly(outputOf(shape, snake, CASE), output);
  });

  test('refuses one key that is wrong, missing or extra', () => {
    const { keyNo0: _first, ...lacking } = output;
    rejects(shape, [{ ...output, [`keyNo${width - 1}`]: 'x' }, lacking, { ...output, z: 0 }]);
  });
});

describe.each([
  '__proto__',
  'constructor',
  'toString',
  'hasOwnProperty',
  '',
  '0',
  '-1',
  'v',
  '"]);throw 1;//',
  '`${x}`\\\n\u2028\ud800',
])('the key %j', (key) => {
  const padding = Object.fromEntries([...'abcde'].map((name) => [name, h.Optional(1)]));
  const item = h.Transform(Number, (number) => ({ number }));

  test.each([
    ['declared', { [key]: item }, STRIP],
    ['optional', { [key]: h.Optional(item) }, {}],
    ['after many optional ones', { ...padding, [key]: h.Optional(item) }, {}],
    ['under indifferentAccess', { [key]: item }, CASE],
    ['in a dictionary', h.Dictionary(item), {}],
    ['under a pattern', h.HashOf({}, { patterns: [[/(?:)/, item]] }), {}],
    ['in Both', h.Both({ [key]: item }, padding), STRIP],
  ])('is an ordinary one where it is %s', (_name, template, options) => {
    const output = outputOf(template, { [key]: 1 }, options);
    expect(Object.entries(output)).toEqual([[key, { number: 1 }]]);
    expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
  });

  test('is filled in, kept, stripped and reported missing like any other', () => {
    const entries = (...args) => Object.entries(outputOf(...args));
    expect(entries({ [key]: h.Default(String, key) }, {})).toEqual([[key, key]]);
    expect(entries(h.HashWith({ z: double }), { z: 1, [key]: {} })).toContainEqual([key, {}]);
    expect(entries({}, { [key]: {} }, STRIP)).toEqual([]);
    rejects({ [key]: h.Anything }, [{}], STRIP);
    accepts([{ [key]: 1 }, { [key]: 2 }], [{ [key]: 2 }]);
  });
});

test('a rebuilt output is a plain object, without the getters of its class', () => {
  class Person {
    name = 'Ada';
    get initial() {
      return this.name[0];
    }
    get shout() {
      return `${this.name}!`;
    }
  }
  const output = outputOf({ name: String, initial: String }, new Person(), STRIP);
  expect(output).toStrictEqual({ name: 'Ada', initial: 'A' });
  expect('shout' in output).toBe(false);
});

test('a part that converts nothing is shared with the input', () => {
  const input = { n: 1, tags: ['a'], meta: { a: 1 } };
  const output = outputOf({ n: double, tags: [String], meta: { a: 1 } }, input);
  expect([output.tags === input.tags, output.meta === input.meta]).toEqual([true, true]);
});

test('a parse runs each transform and factory once', () => {
  const [change, make] = [jest.fn(String), jest.fn(() => 1)];
  const item = { a: h.Optional(h.Transform(Number, change)), b: h.Default(Number, make) };
  h.compile([[item, null]], { ...CAST, ...STRIP }).parse([{ a: '1', z: 0 }]);
  expect([change.mock.calls, make.mock.calls]).toEqual([[[1]], [[]]]);
});
