import { Describe, errorTree, Range, toJSONSchema } from '../../../lib';
import {
  accepts,
  expectedToMatch,
  messageOf,
  mismatchesOf,
  printsAs,
  refuses,
  rejects,
} from '../../support/expectations';

test('metadata changes no verdict and no message', () => {
  const template = Describe(Number, { title: 'Age' });
  accepts(template, [1]);
  rejects(template, ['a']);
  expect(messageOf(template, 'a')).toBe(expectedToMatch('Number', '"a"'));
  printsAs(template, 'Describe(Number, { title: "Age" })');
});

test('the notes of JSON Schema check nothing, and are exported', () => {
  const notes = {
    deprecated: true,
    readOnly: true,
    writeOnly: false,
    default: 0,
    'x-unit': ['cm'],
  };
  expect(toJSONSchema(Describe(Number, notes))).toMatchObject({ type: 'number', ...notes });
  expect(toJSONSchema(Describe([null, 1], { default: null })).default).toBeNull();
  rejects({ size: Describe(Number, notes) }, [{}]);
  refuses(() => Describe(Number, { deprecated: 'yes' as never }), /deprecated/);
  refuses(() => Describe(Number, { 'x-make': () => 1 }), /x-make must be JSON/);
});

test('a message replaces those within, and the nearest wins', () => {
  const inner = Describe(
    { age: Describe(Range(0, 9), { message: 'too old' }), n: 1 },
    { message: 'bad' },
  );
  expect(mismatchesOf({ a: inner, b: 1 }, { a: { age: 10, n: 2 }, b: 2 })).toMatchObject([
    { path: '/a/age', code: 'range', message: 'too old' },
    { path: '/a/n', message: 'bad' },
    { path: '/b', message: expectedToMatch('1', '2', '/b') },
  ]);
});

test('it holds for a missing key within, in reports too', () => {
  const tree = errorTree(mismatchesOf(Describe({ a: 1 }, { message: 'fill it in' }), {}));
  expect(tree.children.a.messages).toEqual(['fill it in']);
});

test('a function is given the mismatch, and the data that it quotes is escaped', () => {
  const template = [Describe(Number, { message: ({ path, actual }) => `${path} is ${actual}` })];
  expect(messageOf(template, ['a\nb'])).toBe('/0 is a\\nb');
  expect(messageOf(template, ['a'.repeat(5000)]).length).toBeLessThan(2000);
});

test('a function that fails leaves the standard message', () => {
  expect(messageOf(Describe(1, { message: () => JSON.parse('{') }), 2)).toBe(
    expectedToMatch('1', '2'),
  );
});

test('invalid options are refused', () => {
  refuses(() => Describe(1, 'a title'), 'must be a hash');
  refuses(() => Describe(1, { titel: 'a' }), 'unknown option "titel"');
  refuses(() => Describe(1, { message: 1 }), 'a string or a function');
});
