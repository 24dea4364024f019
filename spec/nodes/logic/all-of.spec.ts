import * as h from '../../../lib';
import { en } from '../../../lib/messages';
import {
  accepts,
  errorFrom,
  mismatchesOf,
  outputOf,
  placesOf,
  printsAs,
  refuses,
  rejects,
} from '../../support/expectations';
import { faults, read } from '../forms/submit';

const { AllOf } = h;
const password = AllOf(h.Length(8), h.Describe(/\d/, { message: 'A digit' }), /[A-Z]/);

test('every part that fails is reported, in order', () => {
  accepts(password, ['Abcdefg1']);
  expect(placesOf(password, 'abc')).toEqual(['/ length', '/ pattern', '/ pattern']);
  expect(placesOf(password, 'abc', { maxMismatches: 2 })).toHaveLength(2);
  expect(mismatchesOf(password, 'Abcdefgh', { messages: en })).toMatchObject([
    { message: 'A digit' },
  ]);
});

test('cast and strip do not reach inside', () => {
  rejects(AllOf(Number, h.Range(1, null)), ['5'], { cast: true });
  rejects(AllOf({ a: Number }), [{ a: 1, b: 2 }], { extraKeys: 'strip' });
  const value = { a: 1, b: 2 };
  const both = AllOf(h.HashWith({ a: Number }), h.HashWith({ b: Number }));
  expect(outputOf(both, value, { extraKeys: 'strip' })).toBe(value);
});

test('a conversion can stand before it', () => {
  expect(
    outputOf(h.Both(Number, AllOf(h.Range(1, null), h.MultipleOf(2))), '4', { cast: true }),
  ).toBe(4);
});

test.each([h.Trimmed(String), h.Cast(Number), { a: h.Default(1, 1) }, h.Transform(String, Number)])(
  'a part that converts is refused: %#',
  (part) => {
    refuses(() => AllOf(h.Anything, part), /converts/);
  },
);

test('a conversion behind a Lazy is refused once it happens', () => {
  const schema = h.compile(
    AllOf(
      String,
      h.Lazy(() => h.Trimmed(String)),
    ),
  );
  expect(errorFrom(() => schema.matches(' a'))).toBeInstanceOf(h.InvalidSchemaError);
});

test('its async rules run, and are all reported', async () => {
  const failing = (message) => h.RefineAsync(String, async () => false, { message });
  const result = await h.compile(AllOf(failing('one'), failing('two'))).safeParseAsync('a');
  expect(result.mismatches.map(({ message }) => message)).toEqual(['one', 'two']);
});

test('it works in a Form and in a Patch', () => {
  expect(read({ password }, 'password=Abcdefg1')).toEqual({ password: 'Abcdefg1' });
  expect(faults({ password }, 'password=Abc')).toEqual(['/password length', '/password pattern']);
  expect(outputOf(h.Patch({ password }), {})).toEqual({});
});

test('it prints, has an example, and exports as allOf', () => {
  const even = AllOf(h.Range(3, 9), h.MultipleOf(2));
  printsAs(even, 'AllOf(Range(3, 9), MultipleOf(2))');
  expect(h.toSource(even)).toMatch('AllOf(Range(3, 9), MultipleOf(2))');
  expect(h.compile(even).matches(h.exampleOf(even))).toBe(true);
  const copy = h.fromJSONSchema(h.toJSONSchema(AllOf(/a/, /b/)));
  accepts(copy, ['ab']);
  rejects(copy, ['a', 'b']);
});

test('it needs a part', () => refuses(() => AllOf(), /AllOf/));
