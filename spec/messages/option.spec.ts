import * as z from 'zod';
import {
  assertConforms,
  compile,
  Describe,
  errorTree,
  Range,
  Refine,
  report,
  Using,
  Validator,
} from '../../lib';
import { de, en } from '../../lib/messages';
import { errorFrom, messageOf, refuses } from '../support/expectations';

describe('the option messages', () => {
  const options = { messages: en };

  it('sets the message everywhere', async () => {
    const schema = compile({ a: Number }, options);
    const value = { a: '' };
    const { mismatches } = schema.safeParse(value);
    const everywhere = [
      mismatches[0].message,
      (await schema.safeParseAsync(value)).mismatches[0].message,
      schema.compare(value).failureMessage,
      schema['~standard'].validate(value).issues[0].message,
      errorFrom(() => schema.parse(value)).issues[0].message,
      errorFrom(() => assertConforms(value, { a: Number }, options)).issues[0].message,
      new Validator(value, { a: Number }, options).failureMessage,
      errorTree(mismatches).children.a.messages[0],
      report(mismatches),
    ];
    expect(everywhere).toEqual(everywhere.map(() => 'Must be a number'));
  });

  it('sets the message of each wrong key for ~standard and the reports', () => {
    const schema = compile({ a: 1, b: 1 }, { ...options, indifferentAccess: 'case' });
    const value = { b: 1, B: 1, c: 1 };
    expect(schema['~standard'].validate(value).issues).toEqual([
      { path: ['a'], message: 'Required' },
      { path: ['c'], message: 'Unknown field' },
      { path: ['b'], message: 'Must be given only once' },
    ]);
    expect(errorTree(schema.compare(value).mismatches).children.a.messages).toEqual(['Required']);
  });

  it('gives a function the mismatch, or the part of it for one key', () => {
    const messages = {
      range: ({ params, path }) => `${path} from ${params.min}`,
      missing_key: ({ location, expected }) => `${location.at(-1)} is a ${expected}`,
    };
    const { validate } = compile({ a: Range(1, 2), b: String }, { messages })['~standard'];
    expect(validate({ a: 0 }).issues.map(({ message }) => message)).toEqual([
      'b is a String',
      '/a from 1',
    ]);
  });

  it('keeps the standard wording where the table has none, or its function fails', () => {
    const throws = () => {
      throw new Error('mistake');
    };
    for (const messages of [{}, { type: undefined }, { type: throws }, { type: () => 1 }]) {
      expect(messageOf(Number, '', { messages })).toBe(messageOf(Number, ''));
    }
  });

  it('escapes the data that a function quotes', () => {
    expect(messageOf(Number, 'a\nb', { messages: { type: ({ actual }) => actual } })).toBe('a\\nb');
  });

  it('leaves the messages of Describe, Refine and other libraries unchanged', () => {
    const template = {
      absent: Describe(Number, { message: 'Wanted' }),
      described: Describe(Number, { message: 'Described' }),
      refined: Refine(Number, () => false, { message: 'Refined' }),
      foreign: z.string('Foreign'),
    };
    const { issues } = compile(template, options)['~standard'].validate({
      described: '',
      refined: 1,
      foreign: 1,
    });
    expect(issues.map(({ message }) => message)).toEqual([
      'Wanted',
      'Described',
      'Refined',
      'Foreign',
    ]);
  });

  it('comes from the outermost call', () => {
    const inner = compile(Number, { messages: de });
    expect(messageOf([inner], [''], options)).toBe('Must be a number');
    expect(messageOf([inner], [''])).toBe(messageOf([Number], ['']));
    refuses(() => Using(options, Number), /unknown option "messages"/);
  });

  it('is refused unless it is a table', () => {
    for (const messages of ['en', [], { type: 1 }, { en }]) {
      refuses(() => Number, /messages must be a hash of strings and functions/, { messages });
    }
  });
});
