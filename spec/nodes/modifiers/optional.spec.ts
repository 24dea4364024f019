import { Cast, compile, Describe, Example, Maybe, Optional, Using } from '../../../lib';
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

describe('Optional', () => {
  test('a key may be absent or undefined, but not null', () => {
    accepts({ a: Optional(Number) }, [{}, { a: undefined }, { a: 1 }]);
    rejects({ a: Optional(Number) }, [{ a: null }, { a: 'a' }, { b: 1 }]);
  });

  test('elsewhere it is T or undefined', () => {
    accepts([Optional(Number)], [[1, undefined], Array(1)]);
    rejects(Optional(Number), [null]);
  });

  test.each([
    ['Describe', (inner) => Describe(inner, { title: 'a' })],
    ['Using', (inner) => Using({ extraKeys: 'allow' }, inner)],
    ['Cast', Cast],
    ['Maybe', Maybe],
    ['Example', (inner) => Example(1, inner)],
    ['compile', compile],
  ])('a key stays optional through %s', (_, wrap) => {
    accepts({ a: wrap(Optional(Number)) }, [{}, { a: 1 }]);
    rejects({ a: wrap(Number) }, [{}]);
  });

  test('an absent key stays absent from the output', () => {
    expect(outputOf({ a: Optional(Number), b: Number }, { b: '1' }, { cast: true })).toStrictEqual({
      b: 1,
    });
  });
});

test('Maybe is T or null, and the key is still required', () => {
  accepts({ a: Maybe(Number) }, [{ a: null }, { a: 1 }]);
  rejects({ a: Maybe(Number) }, [{}, { a: undefined }, { a: 'a' }]);
});

test.each([Optional, Maybe])("%p reports its template's own mismatches", (helper) => {
  expect(messageOf(helper(Number), 'a')).toBe(expectedToMatch('Number', '"a"'));
  expect(placesOf(helper({ a: Number }), { a: 'a' })).toEqual(['/a type']);
  printsAs(helper([String]), `${helper.name}([String])`);
  refuses(() => ({ a: helper(undefined) }), 'at /a: undefined is no template');
});
