import { Cast, compile, Transform } from '../../../lib';
import { mismatchesOf, outputOf, placesOf, refuses, rejects } from '../../support/expectations';

test("the function is given the template's output", () => {
  expect(outputOf([Transform(Cast(Number), (n) => n + 1)], ['1', 2])).toEqual([2, 3]);
  expect(outputOf({ a: Transform(String, () => undefined) }, { a: 'a' })).toStrictEqual({
    a: undefined,
  });
});

test('it is not run on a value that does not match', () => {
  const transform = jest.fn();
  expect(placesOf(Transform(String, transform), 1)).toEqual(['/ type']);
  expect(transform).not.toHaveBeenCalled();
});

test('one that throws is a mismatch, for matches too', () => {
  const template = Transform(String, JSON.parse);
  rejects(template, ['{']);
  const [{ code, cause, message }] = mismatchesOf(template, '{');
  expect([code, cause.name]).toEqual(['transform', 'SyntaxError']);
  expect(message).toMatch(
    /Transform\(String, \[Function parse\]\)[^]*which failed with\n\tSyntaxError/,
  );
});

test('a promise is refused, as is what is no function', () => {
  expect(() => compile(Transform(String, async (text) => text)).parse('a')).toThrow(
    'returned a promise',
  );
  refuses(() => Transform(String), 'must be a function');
});
