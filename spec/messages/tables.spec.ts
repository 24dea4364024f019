import {
  ArrayOf,
  Dictionary,
  Filled,
  Format,
  Integer,
  Length,
  MapOf,
  Maybe,
  MultipleOf,
  Not,
  Range,
  Satisfying,
  SetOf,
  Transform,
  Value,
} from '../../lib';
import { FORMATS } from '../../lib/formats/formats';
import { de, en, es, fr } from '../../lib/messages';
import { messageOf } from '../support/expectations';

const TABLES = Object.entries({ en, de, es, fr });
const inEach = (template, value) =>
  TABLES.map(([, messages]) => messageOf(template, value, { messages }));
const [first, last] = [new Date('2024-01-31'), new Date('2024-03-01T09:30Z')];

describe('the tables', () => {
  it('do not ask for a list or a hash where one was refused', () => {
    const invalid = TABLES.map(([, table]) => table.custom);
    expect(inEach(SetOf(Number), [1])).toEqual(invalid);
    expect(inEach(MapOf(String, Number), { a: 1 })).toEqual(invalid);
  });

  it.each([
    [Integer, 1.5, 'Must be a whole number'],
    [{ a: 1 }, 1, 'Must be a group of fields'],
    [class toString {}, 1, 'Is not valid'],
    [Range(18, 120), 7, 'Must be between 18 and 120'],
    [Range(0, null), -1, 'Must be at least 0'],
    [Range(null, 0), 1, 'Must be at most 0'],
    [Range(0, Infinity, { excludeMin: true }), 0, 'Must be greater than 0'],
    [Range(0, 1, { excludeMax: true }), 1, 'Must be at least 0 and less than 1'],
    [Range(5, 5), 1, 'Must be 5'],
    [Range(1n, 5n), 0n, 'Must be between 1 and 5'],
    [Range('a', 'f'), 'x', 'Must be between a and f'],
    [Range(first, last), new Date(0), 'Must be between 2024-01-31 and 2024-03-01 09:30 UTC'],
    [Range(null, first, { excludeMax: true }), last, 'Must be before 2024-01-31'],
    [Range('2024-01-31', null), '2000-01-01', 'Must be on or after 2024-01-31'],
    [Length(8), 'x', 'Must be at least 8 characters'],
    [Length(0, 1), 'xx', 'Must be at most 1 character'],
    [Length(2, 2), [], 'Must have exactly 2 items'],
    [Length(1, 2), {}, 'Must have between 1 and 2 entries'],
    [[], [1], 'Must be empty'],
    [MultipleOf(0.5), 0.7, 'Must be a multiple of 0.5'],
    ['red', 'x', 'Must be red'],
    [Maybe(['red', 'green', 'blue', '']), 'x', 'Must be red, green or blue'],
    [[...'abcdef'], 'x', 'Is not an allowed value'],
    ['long'.repeat(9), 'x', 'Is not an allowed value'],
    [Value({ a: 1 }), 'x', 'Is not an allowed value'],
    [true, false, 'Must be accepted'],
    [null, 1, 'Must be empty'],
    [{ a: 1 }, {}, 'A required field is missing'],
    [{ a: 1, b: 1 }, { c: 1 }, 'Some required fields are missing. Has an unknown field'],
  ])('say in English, case %#', (template, value, message) => {
    expect(messageOf(template, value, { messages: en })).toBe(message);
  });

  it('have right plurals', () => {
    expect(inEach(Length(1), '')).toEqual([
      'Must be at least 1 character',
      'Muss mindestens 1 Zeichen lang sein',
      'Debe tener al menos 1 carácter',
      'Doit contenir au moins 1 caractère',
    ]);
    expect(inEach(Length(1, 3), '')).toEqual([
      'Must be between 1 and 3 characters',
      'Muss 1 bis 3 Zeichen lang sein',
      'Debe tener entre 1 y 3 caracteres',
      'Doit contenir entre 1 et 3 caractères',
    ]);
    expect(inEach(ArrayOf(1, { max: 1 }), [1, 1])).toEqual([
      'Must have at most 1 item',
      'Muss höchstens 1 Element enthalten',
      'Debe tener como máximo 1 elemento',
      'Doit contenir au plus 1 élément',
    ]);
    expect(inEach(ArrayOf(1, { min: 2 }), [1])).toEqual([
      'Must have at least 2 items',
      'Muss mindestens 2 Elemente enthalten',
      'Debe tener al menos 2 elementos',
      'Doit contenir au moins 2 éléments',
    ]);
  });

  it('write numbers and choices as the language does', () => {
    expect(inEach([0.5, 1.5, 8], 0)).toEqual([
      'Must be 0.5, 1.5 or 8',
      'Muss 0,5; 1,5 oder 8 sein',
      'Debe ser 0,5; 1,5 u 8',
      'Doit être 0,5; 1,5 ou 8',
    ]);
    expect(messageOf(['a.b', 'c'], 0, { messages: de })).toBe('Muss a.b oder c sein');
  });

  it('can be adjusted by a spread', () => {
    const messages = { ...en, unfilled: 'Fill this in' };
    expect([Filled, Number].map((template) => messageOf(template, null, { messages }))).toEqual([
      'Fill this in',
      'Must be a number',
    ]);
  });

  describe.each(TABLES)('%s', (_, messages) => {
    const allDiffer = (cases) => {
      const texts = cases.map(([template, value]) => messageOf(template, value, { messages }));
      expect(new Set(texts).size).toBe(cases.length);
      expect(
        texts.filter((text) => /undefined|null|expected|\n/.test(text) || text.length > 90),
      ).toEqual([]);
    };

    it('tells the formats apart, and the types', () => {
      allDiffer([...Object.keys(FORMATS).map(Format), /^a/].map((template) => [template, '% %']));
      allDiffer(
        [String, Number, Integer, Boolean, Date, Array, { a: 1 }, File, RegExp].map((template) => [
          template,
          null,
        ]),
      );
    });

    it.each([
      [1, 2, 0, 3],
      [first, last, new Date(0), new Date(2e12)],
    ])('tells open, closed and exclusive bounds apart', (min, max, below, above) => {
      const [excludeMin, excludeMax] = [true, true];
      allDiffer([
        ...[{}, { excludeMin }, { excludeMax }, { excludeMin, excludeMax }].map((ends) => [
          Range(min, max, ends),
          below,
        ]),
        ...[{}, { excludeMin }].map((ends) => [Range(min, null, ends), below]),
        ...[{}, { excludeMax }].map((ends) => [Range(null, min, ends), above]),
      ]);
    });

    it('shows no path, no source text and none of the value', () => {
      const templates = [
        Number,
        /^zq+$/,
        Format('uuid'),
        Length(99),
        ['a', 'b'],
        [Number, /^zq/],
        Not(String),
        Satisfying(() => false, 'zq'),
        Transform(String, JSON.parse),
        Dictionary(1),
      ];
      const texts = templates.map((zq) => messageOf({ zq }, { zq: 'hunter2' }, { messages }));
      texts.push(messageOf({ zq: 1 }, { hunter2: 1 }, { messages }));
      expect(texts.filter((text) => /zq|hunter2|[/{[(]/.test(text))).toEqual([]);
    });
  });
});
