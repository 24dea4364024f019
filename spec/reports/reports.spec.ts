import { errorsByPath, errorTree, Filled, InvalidSchemaError, report } from '../../lib';
import { expectedToMatch, mismatchesOf } from '../support/expectations';

const form = () =>
  mismatchesOf(
    { key: { data: Filled, value: Number, nested: String } },
    { key: { data: null, value: 'a' }, third: 1 },
  );

test('errorsByPath has an entry for each key', () => {
  expect(errorsByPath(form())).toEqual({
    'key.data': ['unfilled'],
    'key.value': ['type'],
    'key.nested': ['missing_key'],
    third: ['extra_key'],
  });
  expect(errorsByPath(mismatchesOf([[1]], [[1, 2]]))).toEqual({ '0.1': ['value'] });
  expect(errorsByPath(mismatchesOf(String, 1))).toEqual({ '': ['type'] });
  expect(
    errorsByPath(mismatchesOf({ aB: 1 }, { aB: 1, a_b: 1 }, { indifferentAccess: 'case' })),
  ).toEqual({ aB: ['ambiguous_key'] });
});

test('errorTree is shaped like the wrong parts', () => {
  const leaf = (message) => ({ messages: [message], children: {} });
  expect(errorTree(mismatchesOf({ a: [Number], b: 1, c: 1 }, { a: [1, 'x'], c: 1 }))).toEqual({
    messages: [],
    children: {
      a: { messages: [], children: { 1: leaf(expectedToMatch('Number', '"x"', '/a/1')) } },
      b: leaf('expected /b to be present, but the key is missing'),
    },
  });
});

test('report gives every message, or one line', () => {
  const mismatches = form();
  expect(report(mismatches)).toBe(mismatches.map(({ message }) => message).join('\n\n'));
  expect(report(mismatches, { format: 'mini' })).toBe(
    '/third: extra key; /key/nested: missing key; /key/data: expected Filled, but got null; /key/value: expected Number, but got "a"',
  );
  expect(report(mismatchesOf([1], Array(100).fill(2)), { format: 'mini' })).toMatch(
    /^.{500,600}; and \d+ more$/,
  );
});

test('no mismatches give empty reports', () => {
  expect([errorsByPath([]), errorTree([]), report([])]).toEqual([
    {},
    { messages: [], children: {} },
    '',
  ]);
});

test('inherited names are ordinary keys', () => {
  const mismatches = mismatchesOf({}, JSON.parse('{"__proto__":1,"constructor":1}'));
  expect(Object.keys(errorsByPath(mismatches))).toEqual(['__proto__', 'constructor']);
  expect(Object.keys(errorTree(mismatches).children)).toEqual(['__proto__', 'constructor']);
});

test('wrong arguments are refused', () => {
  for (const each of [errorsByPath, errorTree, report])
    expect(() => each({})).toThrow('an array of mismatches');
  expect(() => report([], { format: 'long' })).toThrow(InvalidSchemaError);
});
