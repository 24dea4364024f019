import { Both, Integer, Lazy, Maybe, MultipleOf, Optional, Range } from '../../../lib';
import {
  expectedToMatch,
  messageOf,
  mismatchesOf,
  outputOf,
  placesOf,
  rejects,
} from '../../support/expectations';

const cast = { cast: true };

test.each([
  [Number, 1.5, [1.5, '1.5', ' +1.50\n', '15e-1']],
  [Number, -0.5, ['-.5']],
  [Integer, 9007199254740991, ['9007199254740991']],
  [BigInt, -9007199254740993n, [' -9007199254740993 ']],
  [Boolean, true, [true, 'true', 'TRUE', '1', 'Yes', ' on ']],
  [Boolean, false, ['false', '0', 'nO', 'OFF']],
  [Date, new Date('2024-02-29T00:00:00Z'), ['2024-02-29', '2024-02-29t01:00:00.0001+01:00']],
  [Date, new Date('0001-01-01T00:00:00Z'), ['0001-01-01']],
  [5, 5, ['5', '5.0']],
  [false, false, ['no']],
  [[10, 20], 20, ['20']],
  [new Set([1, true]), true, ['yes']],
  [String, ' a ', [' a ']],
  [[Number], [1], ['1', 1, ['1']]],
  [[String], [''], ['']],
  [[{ a: Number }], [{ a: 1 }], [{ a: '1' }]],
  [Maybe(Number), 1, ['1']],
])('%p gives %p', (template, wanted, values) => {
  for (const value of values) expect(outputOf(template, value, cast)).toEqual(wanted);
});

test.each([
  [
    Number,
    [
      '0x10',
      '1,5',
      '12px',
      '1 2',
      '1_000',
      'NaN',
      'Infinity',
      '1e999',
      '9007199254740993',
      '',
      ' ',
      '-',
      '١',
      true,
      null,
      ['1'],
    ],
  ],
  [BigInt, ['1.0', '1n', '0x1', '', 1]],
  [Boolean, ['y', '2', 'truee', '', 1, null]],
  [
    Date,
    [
      '2023-02-29',
      '2024-04-31',
      '2024-01-31T24:00:00Z',
      '2024-01-31T12:00:00',
      '1/2/2024',
      '1',
      '',
      0,
    ],
  ],
  [String, [1, true]],
  [null, ['null', '']],
  [[Number], [undefined, 'a', '1,2']],
])('%p makes no guess', (template, values) => rejects(template, values, cast));

test('constraints apply to the result', () => {
  expect(outputOf(Both(Integer, Range(1, 5), MultipleOf(2)), '4', cast)).toBe(4);
  expect(placesOf({ a: Range(1, 5), b: Integer }, { a: '6', b: '1.5' }, cast)).toEqual([
    '/a range',
    '/b type',
  ]);
});

test('a blank string counts as absent', () => {
  const template = {
    n: Optional(Number),
    on: Optional(Boolean),
    at: Optional(Date),
    big: Optional(BigInt),
    text: Optional(String),
  };
  expect(outputOf(template, { n: '', on: ' ', at: '', big: '', text: '' }, cast)).toStrictEqual({
    text: '',
  });
  rejects({ n: Number }, [{ n: '' }], cast);
  expect(mismatchesOf({ n: Number }, { n: '' }, cast)).toMatchObject([{ missingKeys: ['n'] }]);
});

test('a blank string is absent though the cast lies behind a Lazy that no check has reached', () => {
  expect(
    outputOf(
      Optional(
        Both(
          /\d/,
          Lazy(() => Number),
        ),
      ),
      ' ',
      cast,
    ),
  ).toBeUndefined();
});

test('the message names the accepted spellings', () => {
  expect(messageOf(Boolean, 'y', cast)).toBe(
    `${expectedToMatch('Boolean', '"y"')}\naccepted as text: true/false, 1/0, yes/no, on/off`,
  );
  expect(messageOf(Number, '0x10', cast)).toMatch('a decimal number');
  expect(messageOf(Date, 'today', cast)).toMatch('RFC 3339');
  expect(messageOf(Range(1, 5), 'one', cast)).toMatch('a decimal number');
  expect(messageOf([10, 20], 'ten', cast)).toMatch('[10, 20]');
  expect(messageOf([Number, Boolean], 'ten', cast)).toMatch('[Number, Boolean]');
});

test('a single value is located at its own path', () => {
  expect(placesOf({ ids: [Number] }, { ids: 'a' }, cast)).toEqual(['/ids type']);
});

test('a single value is not wrapped endlessly under a recursive template', () => {
  const nested = [];
  nested.push(nested);
  rejects(nested, ['a'], cast);
});
