import {
  accepts,
  expectedToMatch,
  messageOf,
  placesOf,
  printsAs,
  rejects,
} from '../../support/expectations';

const symbol = Symbol('s');

test.each([
  ['ok', ['OK', ' ok', new String('ok'), ['ok']]],
  [1, ['1', 1n, true, 2]],
  [-1.5, [1.5]],
  [true, [1, 'true', false]],
  [null, [undefined, 0, 'null']],
  [1n, [1, 2n]],
  [symbol, [Symbol('s'), 's']],
  [NaN, [0, 'NaN', undefined]],
  [Infinity, [-Infinity, null]],
])('%p matches itself alone', (literal, others) => {
  accepts(literal, [literal]);
  rejects(literal, others);
});

test('the two zeros match each other', () => {
  accepts(0, [-0]);
  accepts(-0, [0]);
});

test('a Date matches a Date of the same time', () => {
  accepts(new Date(5), [new Date(5)]);
  rejects(new Date(5), [new Date(6), 5, new Date(NaN), { getTime: () => 5 }]);
});

test('a Set matches any member', () => {
  accepts(new Set(['a', 1, NaN]), ['a', 1, NaN]);
  rejects(new Set(['a', 1]), ['1', new Set(['a', 1]), undefined]);
  rejects(new Set(), [undefined]);
  expect(placesOf(new Set(['a']), 'b')).toEqual(['/ value']);
});

test('the message quotes both values', () => {
  expect(messageOf('1', 1)).toBe(expectedToMatch('"1"', '1'));
  expect(placesOf('1', 1)).toEqual(['/ value']);
});

test('each prints as source', () => {
  printsAs(
    ['a', -1, 1n, NaN, null, new Date(0), new Set([1])],
    '["a", -1, 1n, NaN, null, new Date("1970-01-01T00:00:00.000Z"), new Set([1])]',
  );
});
