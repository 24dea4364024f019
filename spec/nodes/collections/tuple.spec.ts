import { Default, exampleOf, toJSONSchema, Tuple } from '../../../lib';
import {
  accepts,
  expectedToMatch,
  messageOf,
  mismatchesOf,
  outputOf,
  placesOf,
  printsAs,
  refuses,
  rejects,
} from '../../support/expectations';

const pair = Tuple([String, Number]);

test('elements match by position, and the length is exact', () => {
  accepts(pair, [['a', 1]]);
  rejects(pair, [[1, 'a'], ['a'], ['a', 1, 2], { 0: 'a', 1: 1, length: 2 }]);
  accepts(Tuple([]), [[]]);
});

test('further elements match rest', () => {
  const template = Tuple([String], { rest: Number });
  accepts(template, [['a'], ['a', 1, 2]]);
  rejects(template, [[], ['a', 1, 'b']]);
  printsAs(template, 'Tuple([String], { rest: Number })');
});

test('mismatches are at the length and the positions', () => {
  expect(placesOf(pair, [1, 1, 1])).toEqual(['/ length', '/0 type']);
  expect(messageOf(pair, ['a'])).toBe(
    `${expectedToMatch('Tuple([String, Number])', '["a"]')}\nits length is 1`,
  );
  refuses(() => Tuple(String, Number), 'must be an array of templates');
});

test('each position is cast as its own template requires', () => {
  expect(outputOf(pair, ['1', '1'], { cast: true })).toEqual(['1', 1]);
});

describe('min', () => {
  const point = Tuple([Number, Number, String], { min: 1 });

  test('the elements from that position on may be absent, but not wrong', () => {
    accepts(point, [[1], [1, 2], [1, 2, 'a']]);
    rejects(point, [[], [1, 'a'], [1, undefined], [1, 2, 'a', 3]]);
    accepts(Tuple([Number], { min: 0, rest: String }), [[], [1], [1, 'a']]);
    expect(mismatchesOf(point, [])).toMatchObject([
      { code: 'length', params: { min: 1, max: 3, unit: 'items' } },
    ]);
  });

  test('the output is as long as the input', () => {
    expect(outputOf(point, ['1', '2'], { cast: true })).toEqual([1, 2]);
    expect(outputOf(Tuple([Number, Default(Number, 0)], { min: 1 }), [1])).toEqual([1]);
  });

  test('it prints, exports and has an example', () => {
    printsAs(point, 'Tuple([Number, Number, String], { min: 1 })');
    printsAs(Tuple([Number], { min: 1 }), 'Tuple([Number])');
    expect(toJSONSchema(point)).toMatchObject({ minItems: 1, maxItems: 3 });
    accepts(point, [exampleOf(point)]);
  });

  test.each([-1, 1.5, 2, '1', NaN])('%p is refused', (min) => {
    refuses(() => Tuple([Number], { min }), 'min must be a whole number from 0 to');
  });
});
