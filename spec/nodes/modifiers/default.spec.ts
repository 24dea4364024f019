import { Cast, compile, Default, InvalidSchemaError, Maybe, Transform } from '../../../lib';
import {
  expectedToMatch,
  messageOf,
  outputOf,
  printsAs,
  refuses,
  rejects,
} from '../../support/expectations';

test('the default stands in for an absent key and for undefined, not for null', () => {
  const template = { n: Default(Number, 1) };
  expect([{}, { n: undefined }, { n: 0 }].map((value) => outputOf(template, value))).toEqual([
    { n: 1 },
    { n: 1 },
    { n: 0 },
  ]);
  rejects(template, [{ n: null }]);
  expect(messageOf(template, { n: 'a' })).toBe(expectedToMatch('Number', '"a"', '/n'));
  expect(outputOf(Default(Maybe(Number), 1), null)).toBeNull();
  printsAs(template, '{ n: Default(Number, 1) }');
});

test('it is a fresh, deep copy each time', () => {
  const fallback = { tags: [], since: new Date(0) };
  const schema = compile(Default({ tags: [String], since: Date }, fallback));
  fallback.tags.push('later');
  const first = schema.parse(undefined);
  first.tags.push('a');
  first.since.setTime(1);
  expect(schema.parse(undefined)).toEqual({ tags: [], since: new Date(0) });
});

test('it goes through the template as input would', () => {
  expect(outputOf(Default({ port: Default(Number, 80) }, {}), undefined)).toEqual({ port: 80 });
  expect(outputOf(Default(Transform(String, Number), '1'), undefined)).toBe(1);
});

test('it stands in for a blank string under cast', () => {
  expect(
    outputOf(Cast({ n: Default(Number, 1), s: Default(String, 'a') }), { n: ' ', s: '' }),
  ).toEqual({ n: 1, s: '' });
});

test('a factory is called once for each parse that needs it', () => {
  let count = 0;
  const schema = compile({ id: Default(Number, () => ++count) });
  expect([{}, { id: 9 }, {}].map(schema.parse)).toEqual([{ id: 1 }, { id: 9 }, { id: 2 }]);
});

test('a default that does not match is refused: a value at compile time, a result on use', () => {
  refuses(() => ({ n: Default(Number, 'a') }), 'at /n: the default, "a", does not match Number');
  const schema = compile({ n: Default(Number, () => 'a') });
  expect(() => schema.parse({})).toThrow(InvalidSchemaError);
  expect(() => schema.matches({})).toThrow(`at /n: the default's factory gave "a"`);
});

test('a factory that throws is a mismatch', () => {
  rejects(
    Default(Number, () => JSON.parse('{')),
    [undefined],
  );
});
