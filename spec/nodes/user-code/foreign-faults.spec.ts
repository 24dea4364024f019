import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import * as z3 from 'zod/v3';
import { compile, InvalidSchemaError, Not } from '../../../lib';
import { DISGUISES } from '../../support/disguises';
import { accepts, messageOf, mismatchesOf, outputOf, placesOf } from '../../support/expectations';

const read = (text) => JSON.parse(text);

describe.each([
  ['a zod transform', z.string().transform(read)],
  ['a zod refinement', z.string().refine(read).transform(read)],
  ['a zod preprocessor', z.preprocess(read, z.any())],
  ['zod/mini', mini.pipe(mini.string(), mini.transform(read))],
  ['zod 3', z3.string().transform(read)],
  ['valibot', v.pipe(v.string(), v.transform(read))],
])('%s that throws', (_name, foreign) => {
  test.each(DISGUISES)('is a mismatch with its cause, %s', (_place, disguise) => {
    const template = { a: disguise(foreign) };
    expect(outputOf(template, { a: '[1]' })).toEqual({ a: [1] });
    const found = mismatchesOf(template, { a: '[' }).map(({ path, cause }) => [path, cause.name]);
    expect(found).toEqual([['/a', 'SyntaxError']]);
    accepts(Not(template), [{ a: '[' }]);
  });
});

test('a zod transform may throw what is no error', () => {
  for (const thrown of [null, 'text', { message: 7 }]) {
    const failing = z.string().transform(() => {
      throw thrown;
    });
    expect(placesOf(failing, 'a')).toEqual(['/ foreign']);
  }
});

test.each([
  ['zod', z.string().refine(async () => true)],
  ['zod/mini', mini.string().check(mini.refine(async () => true))],
  ['zod 3', z3.string().refine(async () => true)],
  ['a zod 3 transform', z3.string().transform(async () => true)],
  [
    'valibot',
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  ],
  ['any other', { '~standard': { vendor: 'other', validate: async (value) => ({ value }) } }],
])('an async schema of %s is a template error', (_name, foreign) => {
  expect(() => compile(foreign).matches('a')).toThrow(InvalidSchemaError);
});

describe('a foreign issue shows the right value, or none', () => {
  const shown = (foreign, value) =>
    mismatchesOf(foreign, value).map((each) => ('actual' in each ? each.actual : 'none'));

  test('within hashes, lists and Maps', () => {
    expect(shown(z.object({ a: z.array(z.number()) }), { a: [1, 'x'] })).toEqual(['x']);
    expect(shown(z.map(z.string(), z.number()), new Map([['k', 'x']]))).toEqual(['x']);
    expect(shown(v.object({ a: v.number() }), { a: 'x' })).toEqual(['x']);
  });

  test('within what a transform has made', () => {
    const within = (inner) => z.string().transform(read).pipe(inner);
    expect(shown(within(z.object({ length: z.string() })), '{"length":1}')).toEqual(['none']);
    expect(shown(within(z.array(z.string())), '[1]')).toEqual(['none']);
  });
});

test.each([
  [expect.stringContaining('needle'), 'needle'],
  [expect.stringMatching(/^abc/), '^abc'],
  [expect.objectContaining({ id: 7 }), 'id: 7'],
  [expect.arrayContaining([42]), '42'],
  [expect.closeTo(1.5), '1.5'],
  [expect.any(Date), 'Date'],
])('the matcher %s prints with its argument', (matcher, argument) => {
  expect(messageOf(matcher, true)).toContain(argument);
});
