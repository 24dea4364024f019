import { ArrayOf, compile } from '../../lib';
import { accepts, rejects } from '../support/expectations';

/** V8 hashes a longer string by its length alone, so a table of those is searched one by one. */
const LONGEST_HASHED = 16_383;

const unique = ArrayOf(Object, { unique: true });
const long = (end) => String(end).padStart(20_000, 'x');

/** The length of the longest text that `action` looks up in a Map or a Set. */
function longestLookUp(action) {
  const spies = [
    ...['get', 'has', 'set'].map((method) => jest.spyOn(Map.prototype, method)),
    ...['add', 'has'].map((method) => jest.spyOn(Set.prototype, method)),
  ];
  action();
  const keys = spies.flatMap((spy) => spy.mock.calls.map(([key]) => key));
  jest.restoreAllMocks();
  return Math.max(...keys.map((key) => (typeof key === 'string' ? key.length : 0)));
}

describe.each([
  ['strings', long],
  ['strings in hashes', (end) => ({ text: long(end) })],
  ['keys', (end) => ({ [long(end)]: 1 })],
  ['lists', (end) => [...Array(9000).fill('x'), end]],
  ['Sets', (end) => new Set([long(end)])],
  ['patterns', (end) => new RegExp(long(end))],
  ['bytes', (end) => new Uint8Array(20_000).fill(end, -1)],
  ['bigints', (end) => (BigInt(end) << 80_000n) + 1n],
])('unique among long %s', (_name, make) => {
  const items = Array.from({ length: 20 }, (_, index) => make(index + 1));

  test('tells them apart by any difference', () => {
    accepts(unique, [items]);
    rejects(unique, [[...items, make(7)]]);
  });
});

test.each([
  ['strings', long],
  ['strings in hashes', (end) => ({ text: long(end) })],
  ['keys', (end) => ({ [long(end)]: 1 })],
  ['patterns', (end) => new RegExp(long(end))],
])('unique looks up long %s in pieces that are hashed whole', (_name, make) => {
  const items = Array.from({ length: 20 }, (_, index) => make(index));
  const { matches } = compile(unique);
  const longest = longestLookUp(() => matches(items));
  expect(longest).toBeGreaterThan(0);
  expect(longest).toBeLessThanOrEqual(LONGEST_HASHED);
});
