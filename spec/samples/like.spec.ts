import { compile, Example, exampleOf, Like, Optional, Range } from '../../lib';
import {
  accepts,
  expectedToMatch,
  messageOf,
  printsAs,
  refuses,
  rejects,
} from '../support/expectations';

describe('Like', () => {
  test('each value stands for its type, and keys are exact', () => {
    const template = Like({ s: 'a', n: 1, b: true, big: 1n, at: new Date(0), none: null });
    const value = { s: '', n: 2.5, b: false, big: 2n, at: new Date(), none: null };
    accepts(template, [value]);
    rejects(template, [
      ...Object.keys(value).map((key) => ({ ...value, [key]: [] })),
      { ...value, x: 1 },
    ]);
    expect(messageOf(Like({ n: 1 }), { n: 'a' })).toBe(expectedToMatch('Number', '"a"', '/n'));
  });

  test("an array's first element stands for all, and [] for any array", () => {
    accepts(Like({ a: ['x', 'y'], b: [] }), [
      { a: [], b: [1, 'a'] },
      { a: ['z'], b: [] },
    ]);
    rejects(Like(['x', 1]), [[1], 'x']);
  });

  test('helpers, classes and regexes keep their meaning', () => {
    const template = Like({ a: Optional('a'), b: Range(1, 2), c: /c/, d: String });
    accepts(template, [{ b: 1, c: 'c', d: 'd' }]);
    rejects(template, [
      { a: 'b', b: 1, c: 'c', d: 'd' },
      { b: 3, c: 'c', d: 'd' },
      { b: 1, c: 'x', d: 'd' },
    ]);
  });

  test('it prints as source, and refuses undefined', () => {
    printsAs(Like({ a: [1, 2], b: Optional(String) }), 'Like({ a: [1, 2], b: Optional(String) })');
    refuses(() => Like({ a: { b: undefined } }), 'at /a/b');
  });

  test("exampleOf gives all of the sample, with each Example's value", () => {
    const template = Like({
      stops: [
        { code: Example('TXL', /^[A-Z]{3}$/), n: 1 },
        { code: 'LIS', n: 2 },
      ],
    });
    expect(exampleOf(template)).toStrictEqual({
      stops: [
        { code: 'TXL', n: 1 },
        { code: 'LIS', n: 2 },
      ],
    });
    expect(compile(template).matches({ stops: [{ code: 'txl', n: 1 }] })).toBe(false);
  });
});

test('Example is its template, with a sample that must match', () => {
  accepts(Example('TXL', /^[A-Z]{3}$/), ['LIS']);
  expect(messageOf(Example(1, Number), 'a')).toBe(expectedToMatch('Number', '"a"'));
  printsAs(Example('a', /a/), 'Example("a", /a/)');
  refuses(
    () => ({ code: Example('txl', /^[A-Z]+$/) }),
    'at /code: the example, "txl", does not match',
  );
});
