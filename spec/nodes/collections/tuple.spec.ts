import { Tuple } from '../../../lib';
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

test('each position is cast as its own template wants', () => {
  expect(outputOf(pair, ['1', '1'], { cast: true })).toEqual(['1', 1]);
});
