import { compile, InvalidSchemaError, Not, Satisfying } from '../../../lib';
import {
  accepts,
  expectedToMatch,
  messageOf,
  mismatchesOf,
  placesOf,
  refuses,
  rejects,
} from '../../support/expectations';

test('a function without a prototype is a predicate, and any truthy result passes', () => {
  accepts(Number.isInteger, [1]);
  rejects(Number.isInteger, [1.5]);
  accepts((value) => value.length, ['a']);
  rejects((value) => value.length, ['']);
  expect(placesOf(Number.isInteger, 1.5)).toEqual(['/ predicate']);
  expect(messageOf(Number.isInteger, 1.5)).toBe(expectedToMatch('[Function isInteger]', '1.5'));
});

test('a predicate is given the value alone', () => {
  const predicate = jest.fn(() => true);
  accepts([Satisfying(predicate)], [['a']]);
  expect(predicate).toHaveBeenLastCalledWith('a');
});

test('a bare function could be either, and is refused', () => {
  refuses(() => ({ a: function even() {} }), /at \/a: .*Satisfying\(fn\) or InstanceOf\(fn\)/);
});

test('a function with methods on its prototype is a class', () => {
  function Legacy() {}
  Legacy.prototype.speak = () => {};
  accepts(Legacy, [new Legacy()]);
  rejects(Legacy, [{}]);
});

test('Satisfying takes any function, and shows its description', () => {
  function even(value) {
    return value % 2 === 0;
  }
  accepts(Satisfying(even), [2]);
  expect(messageOf(Satisfying(even, 'an even number'), 1)).toBe(
    expectedToMatch('Satisfying([Function even], "an even number")', '1'),
  );
  refuses(() => Satisfying('even'), 'must be a function');
  refuses(() => Satisfying(even, 1), 'must be a string');
});

test.each([new Error('no\nway'), 'text', undefined, Object.create(null)])(
  'one that throws %p is a mismatch with that cause',
  (error) => {
    const template = () => {
      throw error;
    };
    rejects(template, [1]);
    expect(mismatchesOf(template, 1)).toEqual([expect.objectContaining({ cause: error })]);
  },
);

test("the error's text is shown, on one line", () => {
  const picky = () => {
    throw new Error('no\nway');
  };
  expect(messageOf(picky, 1)).toBe(
    `${expectedToMatch('[Function picky]', '1')}\nwhich failed with\n\tError: no\\nway`,
  );
});

test('a promise never passes, under Not and among alternatives either', () => {
  const rejecting = () => Promise.reject(new Error('later'));
  for (const template of [async () => true, rejecting, Not(rejecting), [rejecting, Number]]) {
    expect(() => compile(template).matches(1)).toThrow(InvalidSchemaError);
    expect(() => compile(template).parse(1)).toThrow('returned a promise');
  }
});

test('a predicate may validate with the same schema', () => {
  const schema = compile({
    n: Number,
    next: [null, (next) => schema.compare(next).mismatches.length === 0],
  });
  expect(schema.matches({ n: 1, next: { n: 2, next: null } })).toBe(true);
  expect(placesOf(schema, { n: 'a', next: { n: 'b', next: null } })).toEqual([
    '/n type',
    '/next alternatives',
  ]);
});

test('a predicate with inconsistent results still gives a mismatch', () => {
  let calls = 0;
  expect(compile(() => calls++ > 0).safeParse(1).mismatches).toHaveLength(1);
});

test('a thenable function counts as a promise', () => {
  const thenable = Object.assign(() => {}, { then() {} });
  expect(() => compile(() => thenable).matches(1)).toThrow('returned a promise');
});
