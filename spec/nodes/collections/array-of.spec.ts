import { ArrayOf, Cast, Range } from '../../../lib';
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

test('min and max bound the length, and the elements are still checked', () => {
  const template = ArrayOf(Number, { min: 1, max: 2 });
  accepts(template, [[1], [1, 2]]);
  rejects(template, [[], [1, 2, 3], ['a'], 1]);
  expect(placesOf(template, [1, 'a', 3])).toEqual(['/ length', '/1 type']);
  expect(messageOf(template, [])).toBe(
    `${expectedToMatch('ArrayOf(Number, { min: 1, max: 2 })', '[]')}\nits length is 0`,
  );
});

test('unique is by deep equality', () => {
  const template = ArrayOf(Object, { unique: true });
  accepts(template, [
    [],
    [1, '1', 1n, [1], { 0: 1 }, null, undefined, {}, [], 'a,b', ['a', 'b'], ['a,b']],
  ]);
  rejects(template, [
    [1, 1],
    [NaN, NaN],
    [0, -0],
    [
      { a: 1, b: [2] },
      { b: [2], a: 1 },
    ],
    [new Date(1), new Date(1)],
  ]);
  expect(messageOf(template, [1, 2, 1])).toMatch(/\nelements 0 and 2 are equal$/);
  expect(placesOf(template, [1, 1])).toEqual(['/ unique']);
});

test('contains requires one element that matches', () => {
  const template = ArrayOf(Number, { contains: Range(5, null) });
  accepts(template, [[1, 5]]);
  rejects(template, [[], [1], [5, 'a']]);
  expect(messageOf(template, [1])).toMatch(/\nno element matches Range\(5, null\)$/);
  expect(placesOf(template, [1])).toEqual(['/ contains']);
});

test('unique and contains check the output', () => {
  rejects(ArrayOf(Cast(Number), { unique: true }), [['1', 1]]);
  accepts(ArrayOf(Cast(Number), { contains: 1 }), [['1']]);
});

test('under cast a single value does not count towards maxDepth', () => {
  const template = { a: ArrayOf(Number, { unique: true, contains: 1 }) };
  expect(outputOf(template, { a: '1' }, { cast: true, maxDepth: 1 })).toEqual({ a: [1] });
});

test('it prints as source', () => {
  printsAs(
    [ArrayOf(1), ArrayOf(1, { unique: true, contains: 1 })],
    '[ArrayOf(1), ArrayOf(1, { unique: true, contains: 1 })]',
  );
});

test.each([
  [{ min: 2, max: 1 }, 'max must be'],
  [{ min: -1 }, 'min must be'],
  [{ max: 0, contains: 1 }, 'above 0 beside contains'],
  [{ uniq: true }, 'unknown option "uniq"'],
])('the options %p are refused', (options, words) =>
  refuses(() => ArrayOf(Number, options), words),
);
