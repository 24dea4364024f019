import { compile } from '../../../lib';
import {
  accepts,
  messageOf,
  outputOf,
  placesOf,
  printsAs,
  rejects,
} from '../../support/expectations';

test('a compiled schema keeps its own options', () => {
  const template = { loose: compile({ n: Number }, { cast: true, extraKeys: 'strip' }), n: Number };
  expect(outputOf(template, { loose: { n: '1', x: 1 }, n: 1 })).toEqual({ loose: { n: 1 }, n: 1 });
  rejects(template, [{ loose: { n: 1 }, n: '1' }]);
  rejects([compile({})], [[{ x: 1 }]], { extraKeys: 'allow' });
});

test('the limits and showValues of a schema within a template come from the outermost call', () => {
  const inner = compile([[Number]], { maxDepth: 1, maxMismatches: 1, showValues: false });
  accepts({ a: inner }, [{ a: [[1]] }]);
  expect(placesOf({ a: inner }, { a: [1, 2] })).toHaveLength(2);
  expect(messageOf({ a: inner }, { a: [['secret']] })).toMatch('secret');
  expect(placesOf([compile([1])], [[1]], { maxDepth: 1 })).toEqual(['/0 too_deep']);
});

test('it prints with the options in which it differs', () => {
  printsAs([compile(1), compile(Number, { cast: true })], '[1, Using({ cast: true }, Number)]');
});
