import {
  accepts,
  expectedToMatch,
  messageOf,
  placesOf,
  printsAs,
  rejects,
} from '../../support/expectations';

test('[T] is an array of T, empty or not', () => {
  accepts([Number], [[], [1, 2]]);
  rejects([Number], [[1, 'a'], 1, null, { length: 0 }, new Set([1]), new Uint8Array(1)]);
});

test('a hole is undefined', () => {
  rejects([Number], [Array(1)]);
  accepts([Object], [Array(2)]);
});

test('[] is the empty array', () => {
  accepts([], [[]]);
  rejects([], [[undefined], Array(1), {}]);
  expect(messageOf([], [1])).toBe(`${expectedToMatch('[]', '[1]')}\nits length is 1`);
});

test('[[A, B]] is an array of alternatives', () => {
  accepts([[String, Number]], [[], ['a', 1]]);
  rejects([[String, Number]], ['a', [null]]);
  printsAs([[String, Number]], '[[String, Number]]');
});

test('mismatches come by index', () => {
  expect(placesOf([[Number]], [[1, 'a'], 2, ['b']])).toEqual(['/0/1 type', '/1 type', '/2/0 type']);
});

test('another kind of value is named by its kind', () => {
  expect(messageOf({ foo: [Number] }, { foo: {} })).toBe(
    'expected /foo to be an Array, but got Hash',
  );
});
