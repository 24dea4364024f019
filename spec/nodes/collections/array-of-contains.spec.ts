import { ArrayOf, compile, exampleOf, Integer, Range, toJSONSchema } from '../../../lib';
import {
  accepts,
  messageOf,
  placesOf,
  printsAs,
  refuses,
  rejects,
} from '../../support/expectations';

const big = Range(5, null);

test('minContains and maxContains count the elements that match', () => {
  const template = ArrayOf(Number, { contains: big, minContains: 2, maxContains: 3 });
  accepts(template, [
    [5, 1, 6],
    [5, 6, 7, 1],
  ]);
  rejects(template, [[], [5, 1], [5, 6, 7, 8], [5, 6, 'a']]);
  expect(placesOf(template, [5])).toEqual(['/ contains']);
});

test('maxContains alone still requires one match, and minContains 0 allows none', () => {
  rejects(ArrayOf(Number, { contains: big, maxContains: 1 }), [[1], [5, 6]]);
  accepts(ArrayOf(Number, { contains: big, minContains: 0, maxContains: 1 }), [[], [1], [5]]);
});

test('under cast a single value counts as one element', () => {
  const none = ArrayOf(Number, { contains: big, minContains: 0, maxContains: 0 });
  accepts(none, ['1'], { cast: true });
  rejects(none, ['5'], { cast: true });
  rejects(ArrayOf(Number, { contains: big, minContains: 2 }), ['5'], { cast: true });
});

test.each([
  [{ minContains: 4 }, 'at least 4'],
  [{ maxContains: 1 }, '1'],
  [{ maxContains: 2 }, 'from 1 to 2'],
  [{ minContains: 0, maxContains: 2 }, 'at most 2'],
])('the message for %j', (counts, words) => {
  const message = messageOf(ArrayOf(Number, { contains: 1, ...counts }), [1, 1, 1]);
  expect(message.split('\n').at(-1)).toBe(`the number of elements that match 1 must be ${words}`);
});

test('the counts print as source', () => {
  printsAs(
    ArrayOf(Number, { contains: 1, minContains: 2 }),
    'ArrayOf(Number, { contains: 1, minContains: 2 })',
  );
});

test('the counts export to 2020-12, and draft 7 cannot express them', () => {
  const template = ArrayOf(Number, { contains: big, minContains: 0, maxContains: 2 });
  expect(toJSONSchema(template)).toMatchObject({ minContains: 0, maxContains: 2 });
  expect(toJSONSchema(template)).not.toHaveProperty('minItems');
  expect(() => toJSONSchema(template, { target: 'draft-07' })).toThrow('has no minContains');
});

test('an export with a looser contains has no maximum', () => {
  const template = ArrayOf(Number, { contains: (n) => n > 4, maxContains: 1 });
  expect(toJSONSchema(template, { unrepresentable: 'any' })).not.toHaveProperty('maxContains');
});

test.each([
  { contains: big, minContains: 3 },
  { contains: big, minContains: 3, unique: true },
  { contains: Range(0, 1), maxContains: 1, min: 3 },
  { contains: Integer, minContains: 0, maxContains: 0 },
])('there is an example for %p', (options) => {
  const template = ArrayOf(Number, options);
  expect(compile(template).matches(exampleOf(template))).toBe(true);
});

test.each([
  [{ minContains: 2 }, 'contains must be given'],
  [{ contains: 1, minContains: 1.5 }, 'minContains must be a whole number'],
  [{ contains: 1, maxContains: 0 }, 'maxContains must be a whole number from minContains (1) up'],
  [{ contains: 1, minContains: 3, max: 2 }, 'max must be above 2 beside contains'],
])('the options %p are refused', (options, words) =>
  refuses(() => ArrayOf(Number, options), words),
);
