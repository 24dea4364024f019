import { Enum, exampleOf, toJSONSchema } from '../../../lib';
import { reprinted } from '../../source/load';
import {
  accepts,
  mismatchesOf,
  outputOf,
  placesOf,
  printsAs,
  refuses,
  rejects,
} from '../../support/expectations';

enum Level {
  Low,
  High,
  Below = -1.5,
}
enum Mixed {
  One = 1,
  Name = 'One',
  Two = '2',
}

test('a numeric enum has its numbers, and not its reverse names', () => {
  accepts(Enum(Level), [0, 1, -1.5]);
  rejects(Enum(Level), ['Low', 'Below', '0', 2, undefined]);
});

test('a string stays a value, even where it is the name of a number', () => {
  accepts(Enum(Mixed), [1, 'One', '2']);
  rejects(Enum(Mixed), ['Name', 'Two', 2]);
});

test('a const object has its values, even if it has only one', () => {
  accepts(Enum({ 404: 'gone', yes: true, none: null }), ['gone', true, null]);
  accepts(Enum({ only: 'a' }), ['a']);
  rejects(Enum({ only: 'a' }), [['a'], 'only']);
});

test('it is cast, is a discriminator, and names its values', () => {
  expect(outputOf(Enum(Level), '1', { cast: true })).toBe(1);
  const tagged = [
    { level: Enum(Level), n: Number },
    { level: 'none', n: String },
  ];
  expect(placesOf(tagged, { level: 1, n: 'x' })).toEqual(['/n type']);
  expect(mismatchesOf(Enum(Level), 5)).toMatchObject([
    { code: 'value', params: { values: [0, 1, -1.5] } },
  ]);
});

test('it prints, exports and has an example', () => {
  printsAs(Enum(Level), 'Enum({ Low: 0, High: 1, Below: -1.5 })');
  accepts(reprinted(Enum(Mixed)), [1, 'One', '2']);
  expect(toJSONSchema(Enum(Level)).enum).toEqual([0, 1, -1.5]);
  expect(exampleOf(Enum(Level))).toBe(0);
});

test('mistakes are refused', () => {
  for (const wrong of [undefined, 'a', ['a', 'b'], new Set(['a'])])
    refuses(() => Enum(wrong), 'must be an enum or an object of constants');
  refuses(() => Enum({}), 'at least one member');
  refuses(() => Enum({ a: String }), 'the member "a" must be a primitive');
  refuses(() => Enum('a', 'b'), 'write [a, b]');
});
