// Which error a check ends with depends neither on the engine nor on the text of the data.
import { z } from 'zod';
import * as h from '../../lib';
import { accepts, errorFrom, placesOf } from '../support/expectations';

const asyncRule = h.RefineAsync(String, async () => true);
const promising = async () => true;

describe.each([
  ['an async rule', asyncRule],
  ['an async rule behind Lazy', h.Lazy(() => asyncRule)],
  ['a predicate that gives a promise', promising],
  ['a transform that gives a promise', h.Transform(String, promising)],
])('%s', (_name, faulty) => {
  test.each([
    ['beside an extra key', { a: faulty }, { a: 'x', z: 1 }],
    ['after a match with a cast', [h.Cast(Number), faulty], '1'],
  ])('throws %s, from every entry point', (_where, template, value) => {
    const schema = h.compile(template);
    for (const check of [
      () => schema.matches(value),
      () => schema.safeParse(value),
      () => schema.compare(value).valid(),
      () => new h.Validator(value, template).failureMessage,
      () => h.assertConforms(value, template),
    ]) {
      expect(errorFrom(check)).toBeInstanceOf(h.InvalidSchemaError);
    }
  });

  test('is never reached in an alternative that a discriminator rules out', () => {
    accepts(
      [
        { a: faulty, kind: 'a' },
        { a: String, kind: 'b' },
      ],
      [{ a: 'x', kind: 'b' }],
    );
  });
});

test('valid() throws for an async rule after a mismatch, as matches does', () => {
  const comparison = h.compile({ z: Number, a: asyncRule }).compare({ z: 'x', a: 'x' });
  expect(() => comparison.valid()).toThrow('use parseAsync');
});

describe.each([
  ['an Error', (text) => new Error(text)],
  ['a RangeError that quotes the data', (text) => new RangeError(`${text} is out of range`)],
  ['a plain object', (message) => ({ message })],
])('%s is no stack overflow', (_name, errorOf) => {
  const throwing = (text) => {
    throw errorOf(text);
  };

  test.each([
    ['a predicate', (text) => throwing(text)],
    ['a Transform', h.Transform(String, throwing)],
    ['a rule', h.Refine(String, throwing)],
  ])('when %s throws it', (_where, template) => {
    accepts([template, String], ['Maximum call stack size exceeded', 'too much recursion']);
  });
});

test("a real stack overflow in the user's code still ends the check", () => {
  const endless = () => endless() + 1;
  expect(
    placesOf(
      h.Not(() => endless()),
      1,
    ),
  ).toEqual(['/ too_deep']);
});

test("the text of an error in zod's transform does not make it async", () => {
  const foreign = z.string().transform((text) => {
    throw new Error(`cannot read ${text}`);
  });
  expect(placesOf(foreign, 'during synchronous parse')).toEqual(['/ foreign']);
});

test.each([h.Maybe, h.Optional, h.Not, h.Cast, h.Value, h.Like, h.SetOf, h.Form])(
  '%p works as the callback of Array.from',
  (helper) => {
    const list = [String, Number];
    expect(Array.from(list, helper).map(String)).toEqual(list.map((each) => String(helper(each))));
    expect(() => helper(String, Number)).toThrow(h.InvalidSchemaError);
  },
);
