import { compile, MultipleOf } from '../../../lib';
import {
  accepts,
  expectedToMatch,
  messageOf,
  placesOf,
  printsAs,
  refuses,
  rejects,
} from '../../support/expectations';

test.each([
  [0.01, [143.48, 0, -0.07, 1e21], [143.481, 0.1 + 0.2, 1e-7]],
  [3, [0, -9, 3e30], [1, 1.5, 1e30, '3', 3n, NaN, Infinity]],
  [1e-8, [1.23e-6], [1e-9]],
  [2n, [4n], [3n, 4]],
])('MultipleOf(%p)', (step, good, bad) => {
  accepts(MultipleOf(step), good);
  rejects(MultipleOf(step), bad);
});

test('every price up to 100 is a multiple of a cent', () => {
  const prices = Array.from({ length: 10_000 }, (_, cents) => cents / 100);
  expect(prices.filter(compile(MultipleOf(0.01)).matches)).toHaveLength(prices.length);
});

test('it has a message, a source and an argument check', () => {
  expect(messageOf(MultipleOf(2), 3)).toBe(expectedToMatch('MultipleOf(2)', '3'));
  expect(placesOf([MultipleOf(2)], [3, '4'])).toEqual(['/0 multiple_of', '/1 type']);
  printsAs(MultipleOf(0.5), 'MultipleOf(0.5)');
  for (const step of [0, -1, NaN, Infinity, '2']) refuses(() => MultipleOf(step), 'above 0');
});
