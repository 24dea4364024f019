import {
  Both,
  Cast,
  compile,
  Default,
  Either,
  Filled,
  Format,
  HashPermitting,
  Length,
  Maybe,
  Optional,
  Range,
  Transform,
} from '../../../lib';
import { DISGUISES } from '../../support/disguises';
import { outputOf, placesOf, rejects } from '../../support/expectations';

const CAST = { cast: true };
const parsed = (field, blank = '') => outputOf({ field }, { field: blank }, CAST);

describe.each([
  ['a format', Format('uuid'), '123e4567-e89b-42d3-a456-426614174000'],
  ['an enum', Either('s', 'm'), 's'],
  ['a pattern', /^\w+$/, 'a'],
  ['a range', Range(1, 9), 1],
  ['a Date', Date, new Date(0)],
  ['filled text', Both(String, Filled, /\S/), 'a'],
  ['a hash', { a: Number }, { a: 1 }],
  ['a list', [Number], [1]],
  ['a predicate', (value) => value === 'ok', 'ok'],
])('a blank that %s refuses', (_name, template, sample) => {
  test.each(['', ' \t', '\u00a0'])('is absent, the default or null: %j', (blank) => {
    expect(parsed(Optional(template), blank)).toStrictEqual({});
    expect(parsed(Default(template, sample), blank)).toEqual({ field: sample });
    expect(parsed(Maybe(template), blank)).toEqual({ field: null });
    expect(outputOf(HashPermitting({ a: template }), { a: blank }, CAST)).toStrictEqual({});
  });

  test('is a mismatch without cast', () => {
    for (const field of [Optional(template), Default(template, sample), Maybe(template)]) {
      rejects({ field }, [{ field: '' }]);
    }
  });
});

describe.each(DISGUISES)('%s', (_name, disguise) => {
  const hidden = (template) => disguise(template, CAST);

  test('absence comes before null, whichever is outermost', () => {
    expect(parsed(Optional(hidden(Maybe(Number))))).toStrictEqual({});
    expect(parsed(Default(hidden(Maybe(Number)), 3))).toEqual({ field: 3 });
    expect(parsed(Maybe(hidden(Default(Number, 3))))).toEqual({ field: 3 });
    expect(parsed(Default(hidden(Optional(Number)), 3))).toEqual({ field: 3 });
    expect(parsed(Maybe(hidden(Optional(Number)))).field).toBeUndefined();
  });

  test('a blank that the template accepts stays', () => {
    for (const text of [String, Length(0, 5), Either('', 'a'), [Number, String]].map(hidden)) {
      for (const field of [Optional(text), Maybe(text), Default(text, 'a')]) {
        expect(parsed(field)).toEqual({ field: '' });
      }
    }
  });

  test('a cast within the wrapper is enough', () => {
    const inner = disguise(Cast(Format('date')));
    const shape = { a: Optional(inner), b: Maybe(inner), c: Default(inner, '2024-01-31') };
    expect(outputOf(shape, { a: '', b: '', c: '' })).toStrictEqual({ b: null, c: '2024-01-31' });
  });

  test('a required number that is left blank is a missing key', () => {
    expect(placesOf({ n: hidden(Number) }, { n: ' ' }, CAST)).toEqual(['/ keys']);
  });
});

test('a blank element is undefined or null', () => {
  expect(outputOf([Maybe(Number)], ['1', ''], CAST)).toEqual([1, null]);
  expect(outputOf([Optional(Number)], ['', '1'], CAST)).toEqual([undefined, 1]);
});

test('a blank that a Transform throws on is absent, and one that it takes is transformed', () => {
  expect(parsed(Optional(Transform(String, JSON.parse)))).toStrictEqual({});
  expect(parsed(Optional(Transform(String, (text) => text.length)))).toEqual({ field: 0 });
});

test('an alternative that takes a blank as it is comes first', () => {
  expect(parsed([Maybe(Number), String])).toEqual({ field: '' });
});

test('cast does not reach the blanks of a schema that was compiled without it', () => {
  rejects({ field: compile(Optional(Number)) }, [{ field: '' }], CAST);
});
