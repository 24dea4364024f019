import { Length } from '../../../lib';
import {
  accepts,
  expectedToMatch,
  messageOf,
  placesOf,
  printsAs,
  refuses,
  rejects,
} from '../../support/expectations';

test('it counts code points, elements, members and keys', () => {
  accepts(Length(2, 2), [
    'ab',
    '😀😀',
    '\ud800a',
    [1, 2],
    new Set([1, 2]),
    new Map([
      [1, 1],
      [2, 2],
    ]),
    { a: 1, length: 9 },
  ]);
  rejects(Length(2, 2), ['a', '😀', 'abc', [1], new Set(), { length: 2 }]);
});

test('without max there is no upper bound, and what has no length never matches', () => {
  accepts(Length(0), ['', 'a'.repeat(1000)]);
  rejects(Length(0), [1, null, undefined, () => {}, new Date()]);
});

test('the message gives the length', () => {
  expect(messageOf(Length(2, 3), '😀')).toBe(
    `${expectedToMatch('Length(2, 3)', '"😀"')}\nits length is 1`,
  );
  expect(placesOf([Length(2)], ['a', 1])).toEqual(['/0 length', '/1 type']);
  printsAs([Length(1), Length(1, 2)], '[Length(1), Length(1, 2)]');
});

test.each([[[-1]], [[1.5]], [[3, 2]], [['1']], [[]]])('the arguments %p are refused', (args) =>
  refuses(() => Length(...args), /^Length: m.. must be a whole number/),
);
