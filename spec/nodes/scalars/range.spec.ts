import { Range } from '../../../lib';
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
  [Range(1, 5), [1, 2.5, 5], [0.9, 5.1, '3', 3n, NaN, null, [3], new Date(3)]],
  [Range(-5, -1, { excludeMin: true, excludeMax: true }), [-4.9, -1.1], [-5, -1]],
  [Range(0, null), [0, 1e308], [-1, Infinity]],
  [Range(null, 0), [0, -1e308], [1, -Infinity]],
  [Range(0, Infinity), [Infinity], [-1]],
  [Range(1n, 5n), [1n, 5n], [6n, 3]],
  [Range('a', 'c'), ['a', 'bz', 'c'], ['ca', 'A', ['b']]],
  [Range(new Date(1), new Date(5)), [new Date(1), new Date(5)], [new Date(6), 3, new Date(NaN)]],
])('%s', (template, good, bad) => {
  accepts(template, good);
  rejects(template, bad);
  printsAs(template, String(template));
});

test('the mismatch tells a wrong type from a wrong size', () => {
  expect(messageOf(Range(1, 5), 6)).toBe(expectedToMatch('Range(1, 5)', '6'));
  expect(placesOf([Range(1, 5)], [6, '1'])).toEqual(['/0 range', '/1 type']);
});

test.each([
  [[5, 1], 'Range(5, 1) is empty'],
  [[1, 1, { excludeMax: true }], 'is empty'],
  [[1, 'a'], 'the bounds must be'],
  [[null, null], 'the bounds must be'],
  [[NaN, 1], 'the bounds must be'],
  [[1], 'the bounds must be'],
  [[new Date(NaN), null], 'the bounds must be'],
  [[1, 2, { exclude: true }], 'unknown option "exclude"'],
])('the arguments %p are refused', (args, words) => refuses(() => Range(...args), words));
