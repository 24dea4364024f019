import { compile, Describe, Integer, Maybe } from '../../../lib';
import { en } from '../../../lib/messages';

const firstOf = (template, value, options) =>
  compile(template, options).safeParse(value).mismatches[0];

test("a union lists its literals in the template's order, whatever wraps them", () => {
  const template = [1, ['a', 'b'], Describe('c', { title: 'C' }), 'd'];
  const { params, message } = firstOf(template, 'x', { cast: true, messages: en });
  expect(params).toEqual({ values: [1, 'a', 'b', 'c', 'd'] });
  expect(message).toBe('Must be 1, a, b, c or d');
});

test('under cast, a union of literals lists them whether or not the text is a number', () => {
  for (const text of ['x', '2']) {
    expect(firstOf([1, 'a'], text, { cast: true, messages: en }).message).toBe('Must be 1 or a');
  }
});

test('under cast, an alternative that has read the text and rejected the result is a reason', () => {
  for (const text of ['x', '1.5']) {
    const { message } = firstOf([Integer, ''], text, { cast: true, messages: en });
    expect(message).toBe('Must be a whole number');
  }
});

test('a tag that every branch requires counts before one that only some have', () => {
  const template = [
    { type: 'a', sub: 1 },
    { type: 'a', sub: 2 },
    { type: 'a', sub: 3 },
    { type: 'b', n: Number },
  ];
  expect(firstOf(template, { type: 'b', n: 1, sub: 1 })).toMatchObject({
    path: '',
    extraKeys: ['sub'],
  });
});

test('an alternative for another kind of value does not change which branch is blamed', () => {
  const branches = [
    { size: ['s', 'm'], type: 'a' },
    { size: ['m', 'l'], type: 'b' },
  ];
  for (const template of [branches, Maybe(branches), [...branches, null]]) {
    expect(firstOf(template, { size: 'l', type: 'a' }).path).toBe('/size');
  }
});

test('data that turns out too deep while the reasons are sought is reported at its own place', () => {
  const template = [
    { id: Number, a: [[]] },
    { id: String, a: [[]] },
  ];
  const mismatch = firstOf(template, { a: [[]] }, { maxDepth: 2 });
  expect(mismatch).toMatchObject({ code: 'too_deep', path: '/a/0', actual: [] });
});
