import { inspect } from 'node:util';
import { z } from 'zod';
import * as h from '../../lib';
import { de, en } from '../../lib/messages';
import { errorFrom, expectedToMatch } from '../support/expectations';

const errorOf = (template, value, options?) =>
  errorFrom(() => h.compile(template, options).parse(value));
const linesOf = (...args: Parameters<typeof errorOf>) => errorOf(...args).message.split('\n');

const config = { port: Number, host: String, db: { user: String, password: /^.{12}/ } };
const wrong = { port: 'x', host: 7, db: { password: 'tangerine', debug: true } };

test('each further place has a line, which never shows the value', () => {
  expect(errorOf(config, wrong).message).toBe(
    [
      expectedToMatch('Number', '"x"', '/port'),
      '/host: expected String',
      '/db/user: missing key',
      '/db/debug: extra key',
      '/db/password: expected /^.{12}/',
    ].join('\n'),
  );
});

test('with a table, every line has its field', () => {
  expect(linesOf({ a: Number }, { a: '' }, { messages: en })).toEqual(['/a: Must be a number']);
  expect(linesOf({ a: Number, b: 1, c: 1 }, { a: '' }, { messages: de })).toEqual([
    '/b: Pflichtfeld',
    '/c: Pflichtfeld',
    '/a: Muss eine Zahl sein',
  ]);
  expect(linesOf(Number, '', { messages: en })).toEqual(['Must be a number']);
  const error = errorFrom(() => h.assertConforms({ a: '' }, { a: Number }, { messages: en }));
  expect(error.message).toBe('/a: Must be a number');
});

test('after ten further lines comes a count', () => {
  const lines = linesOf([Number], Array(15).fill('x'));
  expect(lines.slice(-2)).toEqual(['/10: expected Number', '(and 4 more)']);
});

test("a further line of a rule or of another library's schema shows no value", () => {
  const template = {
    a: 1,
    b: h.Refine(String, () => false),
    c: z.string().refine(() => false, { error: ({ input }) => `${input}` }),
  };
  const { message } = errorOf(template, { a: 2, b: 'tangerine', c: 'tangerine' });
  expect(message).toMatch(/\n\/b: .+\n\/c: /);
  expect(message).not.toMatch('tangerine');
});

test('a key cannot forge a line, or make the message long', () => {
  const value = { a: 1, 'x\n/admin: ok': 1, ['k'.repeat(1e5)]: 1 };
  const lines = linesOf(h.Dictionary(String), value);
  expect(lines).toHaveLength(6);
  expect(lines.join().length).toBeLessThan(1000);
});

test('issues is the list of ~standard, and stays out of logs', () => {
  for (const options of [{}, { messages: en }]) {
    const error = errorOf(config, wrong, options);
    expect(error.issues).toEqual(h.compile(config, options)['~standard'].validate(wrong).issues);
    expect(inspect(error) + JSON.stringify(error)).not.toMatch('issues');
  }
});

describe('the showValues: false of a compiled schema', () => {
  const schema = h.compile({ pin: Number }, { showValues: false });
  const value = { pin: 'tangerine' };

  it('is kept by Validator and assertConforms', () => {
    const validator = new h.Validator(value, schema);
    const error = errorFrom(() => h.assertConforms(value, schema, { maxMismatches: 5 }));
    const logged = [validator.failureMessage, JSON.stringify(validator), inspect(error)];
    expect(logged.join()).toMatch('/pin');
    expect(logged.join()).not.toMatch('tangerine');
  });

  it('gives way to the option of the call', () => {
    expect(new h.Validator(value, schema, { showValues: true }).failureMessage).toMatch(
      'tangerine',
    );
  });
});
