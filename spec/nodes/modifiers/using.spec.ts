import { Cast, compile, Optional, Using } from '../../../lib';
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

test('options reach all below, and the nearest wins', () => {
  const template = {
    open: Using({ extraKeys: 'allow' }, { a: {}, shut: Using({ extraKeys: 'reject' }, {}) }),
  };
  accepts(template, [{ open: { a: { x: 1 }, shut: {}, x: 1 } }]);
  expect(placesOf(template, { open: { a: {}, shut: { x: 1 } }, x: 1 })).toEqual([
    '/ keys',
    '/open/shut keys',
  ]);
});

test('one sub-template can stand under two sets of options', () => {
  const shared = { userId: Number };
  const template = { a: shared, b: Using({ indifferentAccess: 'case', cast: true }, shared) };
  expect(outputOf(template, { a: { userId: 1 }, b: { user_id: '2' } })).toEqual({
    a: { userId: 1 },
    b: { userId: 2 },
  });
  rejects(template, [{ a: { userId: '1' }, b: { userId: 2 } }]);
});

test('recursion through Using terminates', () => {
  const tree = { n: Number };
  tree.next = Optional(Cast(tree));
  expect(outputOf(tree, { n: 1, next: { n: '2', next: { n: '3' } } })).toEqual({
    n: 1,
    next: { n: 2, next: { n: 3 } },
  });
});

test("it prints as source, and reports its template's mismatches", () => {
  printsAs(
    Using({ extraKeys: 'strip' }, Cast(Number)),
    'Using({ extraKeys: "strip" }, Cast(Number))',
  );
  expect(messageOf(Using({}, Number), null)).toBe(expectedToMatch('Number', 'null'));
});

test('options that would have no effect are refused', () => {
  refuses(() => Cast(compile(Number)), 'Cast can do nothing to a compiled schema');
  refuses(() => Using({ cast: true }, compile(Number)), 'Using can do nothing');
  refuses(() => Using({ maxDepth: 1 }, Number), 'unknown option "maxDepth"');
  refuses(() => Using({ cast: 1 }, Number), 'cast must be one of [true, false]');
});
