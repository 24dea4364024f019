import { Default, Either, ExactlyOne, Maybe, Optional, Transform } from '../../../lib';
import {
  accepts,
  expectedToMatch,
  messageOf,
  outputOf,
  placesOf,
  printsAs,
  refuses,
  rejects,
} from '../../support/expectations';

const shapes = [
  { kind: 'circle', radius: Number },
  { kind: 'square', side: Number },
];

test('every alternative counts, several hashes or arrays too', () => {
  const template = [{ a: Number }, { a: String }, [Number], [String], null];
  accepts(template, [{ a: 1 }, { a: 'a' }, [1], ['a'], null]);
  rejects(template, [{ a: true }, [1, 'a'], undefined]);
});

test('discriminators do not hide the alternatives that have none, or that share one', () => {
  const template = [...shapes, { kind: 'square', area: Number }, String, (value) => value.odd];
  accepts(template, [
    { kind: 'square', area: 1 },
    'a',
    { kind: 'circle', odd: true },
    { odd: true },
  ]);
  rejects(template, [{ kind: 'circle', side: 1 }, null, undefined, 1]);
});

test('discriminators of other types are told apart', () => {
  const template = [1, '1', true, null, 1n].map((kind, n) => ({ kind, n }));
  accepts(template, template);
  rejects(template, [{ kind: '1', n: 0 }]);
});

describe('the mismatch', () => {
  test('lists the alternatives', () => {
    const template = { foo: [{ bar: [Number, /\d+/] }] };
    expect(messageOf(template, { foo: [{ bar: 1 }, { bar: 'squirrel' }] })).toBe(
      expectedToMatch('[Number, /\\d+/]', '"squirrel"', '/foo/1/bar'),
    );
    expect(placesOf([{ a: 1 }, { b: 1 }], { c: 2 })).toEqual(['/ alternatives']);
  });

  test("is inside the only alternative of the value's kind", () => {
    const template = [null, { a: Number }, [String]];
    expect(placesOf(template, { a: 'a' })).toEqual(['/a type']);
    expect(placesOf(template, [1, 2])).toEqual(['/0 type', '/1 type']);
    expect(placesOf([1, Maybe({ a: Number })], { a: 'a' })).toEqual(['/a type']);
  });

  test('is inside the alternative whose discriminator matches', () => {
    expect(placesOf(shapes, { kind: 'square', side: 'a' })).toEqual(['/side type']);
    expect(placesOf([null, Either(...shapes)], { kind: 'square', radius: 1 })).toEqual(['/ keys']);
  });

  test('is at a discriminator that matches none, and lists its values', () => {
    expect(messageOf(shapes, { kind: 'blob' })).toBe(
      expectedToMatch('["circle", "square"]', '"blob"', '/kind'),
    );
    expect(placesOf(shapes, {})).toEqual(['/kind alternatives']);
  });

  test('uses the discriminator that tells the alternatives apart', () => {
    const template = shapes.map((shape) => ({ version: 1, ...shape }));
    expect(placesOf(template, { version: 2, kind: 'square', side: 1 })).toEqual(['/version value']);
  });

  test('is at a discriminator that is optional in one alternative, where it matches none', () => {
    expect(placesOf([{ kind: Optional('a'), n: 1 }, { kind: 'b' }], { kind: 'c' })).toEqual([
      '/kind alternatives',
    ]);
  });
});

test('the output is that of the first to match without a cast, or else the first to match', () => {
  expect(outputOf([Number, String], '1', { cast: true })).toBe('1');
  expect(outputOf([Boolean, Number], '1', { cast: true })).toBe(true);
  expect(outputOf([{ a: Number }, { a: String }], { a: '1' }, { cast: true })).toEqual({ a: '1' });
  expect(outputOf([Transform(String, Number), String], '1')).toBe(1);
  expect(outputOf([{ a: Default(Number, 1) }, {}], {})).toEqual({ a: 1 });
});

describe('Either', () => {
  test('means the same for a list of one', () => {
    accepts(Either('a'), ['a']);
    rejects(Either('a'), [['a'], []]);
    accepts(Either('a', Number), ['a', 1]);
  });

  test('has a message, a source and an argument check', () => {
    expect(messageOf(Either('a', 'b'), 'c')).toBe(expectedToMatch('Either("a", "b")', '"c"'));
    printsAs(Either([String]), 'Either([String])');
    refuses(() => Either(), 'Either needs at least one template');
  });
});

describe('ExactlyOne', () => {
  const template = ExactlyOne(/a/, /b/);

  test('requires one match and no more', () => {
    accepts(template, ['a', 'b']);
    rejects(template, ['ab', 'c']);
  });

  test('says how many matched, or explains the intended branch', () => {
    expect(messageOf(template, 'ab')).toBe(
      `${expectedToMatch('ExactlyOne(/a/, /b/)', '"ab"')}\nit matches 2 of them`,
    );
    expect(placesOf(ExactlyOne(...shapes), { kind: 'square', side: 'a' })).toEqual(['/side type']);
    refuses(() => ExactlyOne(), 'at least one');
  });

  test('prefers a match without a cast to matches with one', () => {
    expect(outputOf(ExactlyOne(Number, String), '1', { cast: true })).toBe('1');
    rejects(ExactlyOne(Number, Boolean), ['1'], { cast: true });
  });
});
