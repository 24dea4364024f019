import { runInNewContext } from 'node:vm';
import { compile, Value } from '../../../lib';
import {
  accepts,
  expectedToMatch,
  messageOf,
  placesOf,
  printsAs,
  rejects,
} from '../../support/expectations';

class Money {
  constructor(public cents) {}
}

test.each([
  [undefined, [undefined], [null]],
  [String, [String], ['a']],
  [[1, 2], [[1, 2]], [1, [2, 1], [1, 2, 3], { 0: 1, 1: 2 }]],
  [
    { a: [NaN], b: 0 },
    [{ b: -0, a: [NaN] }, runInNewContext('({ a: [NaN], b: 0 })')],
    [{ a: [NaN] }, { a: [0], b: 0 }],
  ],
  [{ a: undefined }, [{ a: undefined }], [{}, { b: undefined }]],
  [new Date(1), [new Date(1)], [new Date(2), 1]],
  [/a/g, [/a/g], [/a/, 'a']],
  [new Set([{ a: 1 }, 2]), [new Set([2, { a: 1 }])], [new Set([{ a: 2 }, 2]), [{ a: 1 }, 2]]],
  [new Map([[1, [1]]]), [new Map([[1, [1]]])], [new Map([['1', [1]]]), new Map([[1, [2]]])]],
  [new Uint8Array([1]), [new Uint8Array([1])], [new Uint8Array([2]), new Int8Array([1])]],
  [
    new URL('https://example.com/a'),
    [new URL('https://example.com/a')],
    [new URL('https://example.com/b')],
  ],
  [new Money(1), [new Money(1)], [new Money(2), { cents: 1 }]],
])('Value(%p) is deep equality', (expected, good, bad) => {
  accepts(Value(expected), good);
  rejects(Value(expected), bad);
});

test('it is one mismatch, and prints as source', () => {
  expect(messageOf(Value([1]), [2])).toBe(expectedToMatch('Value([1])', '[2]'));
  expect(placesOf(Value([1]), [2])).toEqual(['/ value']);
  printsAs([Value({ a: [1] }), Value(undefined)], '[Value({ a: [1] }), Value(undefined)]');
});

test('a compiled schema keeps the value that it was given', () => {
  const expected = { list: [1] };
  const schema = compile(Value(expected));
  expected.list.push(2);
  expect([schema.matches({ list: [1] }), schema.matches(expected)]).toEqual([true, false]);
});
