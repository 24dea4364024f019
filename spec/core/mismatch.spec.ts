import { Both, Describe, Length, report, Transform } from '../../lib';
import { expectedToMatch, messageOf, mismatchesOf } from '../support/expectations';

test('the path is a JSON Pointer, and the root prints as /', () => {
  expect(mismatchesOf({ 'a/b': { '~': { '': 1 } } }, { 'a/b': { '~': { '': 2 } } })).toMatchObject([
    { location: ['a/b', '~', ''], path: '/a~1b/~0/' },
  ]);
  expect(mismatchesOf(1, 2)).toMatchObject([
    { location: [], path: '', message: expectedToMatch('1', '2') },
  ]);
});

test('a message prints only the offending value', () => {
  expect(messageOf({ a: 1, token: String }, { a: 2, token: 'secret' })).not.toMatch('secret');
  expect(messageOf({ a: 1 }, { a: 1, token: 'secret' })).not.toMatch('secret');
});

test('showValues: false shows the kind of a value and nothing of it', () => {
  const options = { showValues: false };
  expect(mismatchesOf({ a: Number }, { a: 'secret' }, options)).toStrictEqual([
    {
      location: ['a'],
      path: '/a',
      code: 'type',
      params: { type: 'Number' },
      expected: 'Number',
      message: expectedToMatch('Number', 'String', '/a'),
    },
  ]);
  const templates = [
    Transform(String, JSON.parse),
    Both(String, Length(9)),
    [{ a: 1 }, 2],
    Describe(1, { message: (mismatch) => JSON.stringify(mismatch) }),
  ];
  for (const template of templates) {
    const mismatches = mismatchesOf(template, 'secret', options);
    expect(mismatches[0]).not.toHaveProperty('cause');
    expect(JSON.stringify(mismatches) + report(mismatches)).not.toMatch('secret');
  }
});

test('a message stays under 2,000 characters whatever the data or template', () => {
  const long = '\u0001'.repeat(5000);
  const many = (prefix) =>
    Object.fromEntries(Array.from({ length: 500 }, (_, n) => [`${prefix}${n}${long}`, 1]));
  const thrower = Object.defineProperty(() => JSON.parse(long), 'name', { value: long });
  for (const [template, value] of [
    [{ [long]: long }, { [long]: `${long}!` }],
    [{ [long]: many('a') }, { [long]: many('b') }],
    [{ [long]: Transform(Describe(Object, { title: long }), thrower) }, { [long]: many('a') }],
    [1, 10n ** 5000n],
  ]) {
    expect(messageOf(template, value).length).toBeLessThan(2000);
  }
});
