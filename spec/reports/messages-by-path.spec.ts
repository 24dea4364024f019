import * as z from 'zod';
import {
  Both,
  compile,
  Describe,
  Dictionary,
  Format,
  InvalidSchemaError,
  Length,
  messagesByPath,
  Range,
  Refine,
} from '../../lib';
import { de, en } from '../../lib/messages';
import { mismatchesOf } from '../support/expectations';

const throughJSON = (mismatches) => JSON.parse(JSON.stringify(mismatches));

describe('messagesByPath', () => {
  const user = { user: { email: Format('email'), tags: [Both(String, Length(2))] } };
  const wrong = { user: { tags: ['ok', 'x'], admin: true } };
  const german = {
    'user.email': ['Pflichtfeld'],
    'user.admin': ['Unbekanntes Feld'],
    'user.tags.1': ['Muss mindestens 2 Zeichen lang sein'],
  };

  it('has the messages as they are, under dotted paths', () => {
    expect(messagesByPath(mismatchesOf(user, wrong, { messages: de }))).toEqual(german);
    expect(messagesByPath(mismatchesOf({ a: 1 }, {}))).toEqual({
      a: ['expected /a to be present, but the key is missing'],
    });
    expect(messagesByPath(mismatchesOf(Number, '', { messages: en }))).toEqual({
      '': ['Must be a number'],
    });
    expect(messagesByPath([])).toEqual({});
  });

  it.each([undefined, en])(
    'rewords them with a message table, and leaves them unchanged',
    (messages) => {
      const mismatches = mismatchesOf(user, wrong, { messages });
      const before = JSON.stringify(mismatches);
      expect(messagesByPath(mismatches, de)).toEqual(german);
      expect(messagesByPath(throughJSON(mismatches), de)).toEqual(german);
      expect(JSON.stringify(mismatches)).toBe(before);
    },
  );

  it('has each message of a place once', () => {
    const rule = Refine(Number, () => ['A', 'B', 'A'].map((message) => ({ message })));
    expect(messagesByPath(mismatchesOf(rule, 1))).toEqual({ '': ['A', 'B'] });
  });

  it('treats any key as an ordinary one', () => {
    const value = JSON.parse('{"__proto__": 1, "constructor": 1}');
    const found = messagesByPath(mismatchesOf(Dictionary(String), value), en);
    expect(Object.entries(found)).toEqual([
      ['__proto__', ['Must be text']],
      ['constructor', ['Must be text']],
    ]);
  });

  it('describes bounds and choices that JSON has no type or no room for', () => {
    const { safeParse } = compile({
      day: Range(new Date('2024-01-31'), null),
      big: Range(1n, 5n),
      many: [...'abcdefghijklmnopqrstuvwxyz'],
    });
    const { mismatches } = safeParse({ day: new Date(0), big: 0n, many: '?' });
    expect(messagesByPath(throughJSON(mismatches), en)).toEqual({
      day: ['Must be on or after 2024-01-31'],
      big: ['Must be between 1 and 5'],
      many: ['Is not an allowed value'],
    });
  });

  describe.each([
    ['without a table', undefined],
    ['with a table', en],
  ])('for a schema %s', (_, messages) => {
    const template = {
      described: Describe(Number, { message: 'Described' }),
      absent: Describe(Number, { message: 'Wanted' }),
      group: Describe({ a: Number }, { message: 'Incomplete' }),
      refined: Refine(Number, () => false, { message: 'Refined' }),
      unworded: Refine(Number, () => false),
      foreign: z.string('Foreign'),
      plain: Number,
    };
    const value = { described: '', group: {}, refined: 1, unworded: 1, foreign: 1 };
    const kept = {
      described: ['Described'],
      absent: ['Wanted'],
      'group.a': ['Incomplete'],
      refined: ['Refined'],
      unworded: ['Ist ungültig'],
      foreign: ['Foreign'],
      plain: ['Pflichtfeld'],
    };

    it('keeps the messages of Describe, Refine and other libraries', () => {
      expect(messagesByPath(mismatchesOf(template, value, { messages }), de)).toEqual(kept);
    });

    it('keeps them through JSON too', () => {
      const copies = throughJSON(mismatchesOf(template, value, { messages }));
      expect(messagesByPath(copies, de)).toEqual(kept);
    });
  });

  it('checks its arguments', () => {
    expect(() => messagesByPath({ success: false })).toThrow(/an array of mismatches/);
    for (const table of ['de', null, { type: 1 }, { en, de }]) {
      expect(() => messagesByPath([], table)).toThrow(InvalidSchemaError);
    }
  });
});
