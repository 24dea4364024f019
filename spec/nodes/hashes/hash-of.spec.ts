import {
  Cast,
  Default,
  Dictionary,
  HashOf,
  HashPermitting,
  HashWith,
  Integer,
  Optional,
} from '../../../lib';
import {
  accepts,
  messageOf,
  mismatchesOf,
  outputOf,
  placesOf,
  printsAs,
  refuses,
  rejects,
} from '../../support/expectations';

describe('HashOf', () => {
  test('without options it is the exact hash', () => {
    accepts(HashOf({ a: 1 }), [{ a: 1 }]);
    rejects(HashOf({ a: 1 }), [{ a: 1, b: 1 }, {}]);
  });

  test('undeclared keys match rest, and their names match keys', () => {
    const template = HashOf({ ID: String }, { rest: Number, keys: /^[a-z]+$/ });
    accepts(template, [{ ID: 'a' }, { ID: 'a', b: 1 }]);
    rejects(template, [{ ID: 'a', b: 'b' }, { ID: 'a', B: 1 }, { b: 1 }]);
    expect(placesOf(template, { ID: 'a', B: 1, c: 'c' })).toEqual(['/ keys', '/c type']);
    expect(messageOf(template, { ID: 'a', B: 1 })).toMatch(
      'extra keys were:\n\t"B"\nother keys must match /^[a-z]+$/',
    );
  });

  test('patterns take undeclared keys, all that match, before rest and keys', () => {
    const patterns = [
      [/^id_/, Integer],
      [/_one$/g, 1],
    ];
    const template = HashOf({ id_name: String }, { patterns });
    accepts(template, [{ id_name: 'a', id_a: 2, id_one: 1, b_one: 1 }]);
    rejects(template, [
      { id_name: 'a', id_a: 1.5 },
      { id_name: 'a', id_one: 2 },
      { id_name: 'a', b: 1 },
    ]);
    accepts(HashOf({}, { patterns, rest: String, keys: 'b' }), [{ id_a: 1, b: 'b' }]);
  });

  test('a dependency is needed where its key is given', () => {
    const template = HashOf(
      { card: Optional(String), address: Optional(String) },
      { dependencies: { card: ['address'] } },
    );
    accepts(template, [{}, { address: 'a' }, { card: 'a', address: 'a' }, { card: undefined }]);
    rejects(template, [{ card: 'a' }, { card: 'a', address: undefined }]);
    expect(mismatchesOf(template, { card: 'a' })).toMatchObject([
      { code: 'keys', missingKeys: ['address'] },
    ]);
    expect(messageOf(template, { card: 'a' })).toMatch(/\n"card" needs "address"$/);
  });

  test('keys that it has a template for are not stripped', () => {
    const template = HashOf({}, { patterns: [[/^a/, Cast(Number)]] });
    expect(outputOf(template, { a: '1', b: 2 }, { extraKeys: 'strip' })).toEqual({ a: 1 });
  });

  test('it prints as source, and checks its arguments', () => {
    printsAs(
      HashOf({ a: 1 }, { rest: 1, keys: /a/, patterns: [[/b/, 2]], dependencies: { a: ['b'] } }),
      'HashOf({ a: 1 }, { rest: 1, keys: /a/, patterns: [[/b/, 2]], dependencies: { a: ["b"] } })',
    );
    refuses(() => HashOf([]), 'must be an object literal');
    refuses(() => HashOf({}, { patterns: [['a', 1]] }), '[RegExp, template] pairs');
    refuses(
      () => HashOf({ a: 1 }, { dependencies: { a: ['b'] } }),
      'the key "b", which the hash cannot have',
    );
  });
});

test('HashWith requires at least its keys, at this level only', () => {
  const template = HashWith({ a: { b: 1 } });
  accepts(template, [{ a: { b: 1 }, c: 1 }]);
  rejects(template, [{ c: 1 }, { a: { b: 1, c: 1 } }, []]);
  expect(messageOf(template, { c: 1 })).toBe(
    'expected / to have a different set of keys\nmissing keys were:\n\t"a"',
  );
  printsAs(template, 'HashWith({ a: { b: 1 } })');
  refuses(() => HashWith(Optional({})), 'must be an object literal');
});

test('HashPermitting accepts any subset of its keys', () => {
  const template = HashPermitting({ a: Number, b: String });
  accepts(template, [{}, { a: 1 }, { a: 1, b: 'b' }]);
  rejects(template, [{ c: 1 }, { a: 'a' }, null]);
  expect(messageOf(template, { c: 1 })).toBe(
    'expected / to have a different set of keys\nextra keys were:\n\t"c"',
  );
  expect(outputOf(HashPermitting({ a: Default(Number, 1), b: 1 }), {})).toStrictEqual({ a: 1 });
  printsAs(template, 'HashPermitting({ a: Number, b: String })');
  refuses(() => HashPermitting(null), 'must be an object literal');
});

describe('Dictionary', () => {
  test('has any keys, and one template for their values', () => {
    accepts(Dictionary(Number), [{}, { a: 1, constructor: 2 }, Object.create({ inherited: 'a' })]);
    rejects(Dictionary(Number), [{ a: 'a' }, JSON.parse('{"__proto__":"a"}'), [], new Map()]);
    expect(placesOf(Dictionary(Number), { a: 1, b: 'b' })).toEqual(['/b type']);
    expect(messageOf(Dictionary(Number), [])).toBe('expected / to be a Hash, but got Array');
  });

  test('can restrict its keys', () => {
    const template = Dictionary(Number, { keys: ['a', 'b'] });
    accepts(template, [{ b: 1 }]);
    rejects(template, [{ c: 1 }]);
    printsAs(template, 'Dictionary(Number, { keys: ["a", "b"] })');
    refuses(() => Dictionary(Number, { key: 1 }), 'unknown option');
  });

  test('keeps __proto__ an ordinary key of the output', () => {
    const output = outputOf(Dictionary({ a: Cast(Number) }), JSON.parse('{"__proto__":{"a":"1"}}'));
    expect(Object.entries(output)).toEqual([['__proto__', { a: 1 }]]);
    expect(output.a).toBeUndefined();
  });
});
