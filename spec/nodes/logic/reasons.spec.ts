import { inspect } from 'node:util';
import * as h from '../../../lib';
import { en } from '../../../lib/messages';
import { messageOf, mismatchesOf, placesOf } from '../../support/expectations';

const reasonsFor = (template, value, options?) =>
  mismatchesOf(template, value, options)[0].reasons.map(
    ({ path, code }) => `${path || '/'} ${code}`,
  );

describe('the reasons of a union', () => {
  it("are the first mismatch of each alternative that takes the value's kind", () => {
    expect(reasonsFor([h.Format('email'), Number, /^\d+$/, null], 'x')).toEqual([
      '/ format',
      '/ pattern',
    ]);
    expect(reasonsFor([String, Number], null)).toEqual([]);
    const hashes = [{ a: Number, b: String }, { a: String, b: Number }, String];
    expect(reasonsFor({ x: hashes }, { x: { a: 1, b: 1 } })).toEqual(['/x/b type', '/x/a type']);
  });

  it('are at most five, and those of literals go first', () => {
    expect(reasonsFor([...'abcdefg', /z/], 'x')).toEqual([
      ...Array(4).fill('/ value'),
      '/ pattern',
    ]);
  });

  it('do not depend on when they are read', () => {
    const [mismatch] = mismatchesOf({ a: [/a/, /b/] }, { a: 'x' });
    mismatch.location.unshift('body');
    expect(structuredClone(mismatch).reasons.map(({ path }) => path)).toEqual(['/a', '/a']);
  });

  it('have no reasons of their own', () => {
    const hashes = [
      { a: [/a/, /b/], b: h.Anything },
      { a: h.Anything, b: [/a/, /b/] },
    ];
    const [{ reasons }] = mismatchesOf(hashes, { a: 'x', b: 'x' });
    expect(reasons.map(({ code, reasons }) => [code, reasons])).toEqual([
      ['alternatives', undefined],
      ['alternatives', undefined],
    ]);
  });

  it('cost one more pass, however deep the unions nest', () => {
    const callsAt = (depth) => {
      const leaf = jest.fn(() => false);
      let [template, value]: unknown[] = [h.Satisfying(leaf), 0];
      for (let level = 0; level < depth; level++) {
        template = [
          { a: template, b: Number },
          { a: h.Anything, b: /x/ },
        ];
        value = { a: value, b: 1 };
      }
      mismatchesOf(template, value);
      return leaf.mock.calls.length;
    };
    expect(callsAt(40)).toBe(callsAt(20));
  });

  it('hide the values under showValues: false, and keep a log small', () => {
    const patterns = Array.from({ length: 9 }, (_, index) => new RegExp(`${index}`.repeat(900)));
    const logs = (mismatch) => [JSON.stringify(mismatch), inspect(mismatch, { depth: 9 })];
    const [hidden] = mismatchesOf(patterns, 'tangerine', { showValues: false });
    expect(logs(hidden).join()).not.toMatch('tangerine');
    const [long] = mismatchesOf(patterns, 'x'.repeat(1e5));
    for (const log of logs(long)) expect(log.length).toBeLessThan(2500);
  });

  it("have a form's submitted indexes", () => {
    const row = [
      { a: Number, b: /x/ },
      { a: /x/, b: Number },
    ];
    expect(reasonsFor(h.Form({ rows: [row] }), { 'rows[7].a': '1', 'rows[7].b': '1' })).toEqual([
      '/rows/7/b pattern',
      '/rows/7/a pattern',
    ]);
  });
});

describe('a table', () => {
  const wordsFor = (template, value) => messageOf(template, value, { messages: en });

  it.each([[''], [null], ['', null, 'none']])(
    "words the one reason that is no literal's: %p",
    (...literals) => {
      const email = h.Format('email');
      expect(wordsFor([email, ...literals], 'x')).toBe(wordsFor(h.Maybe(email), 'x'));
    },
  );

  it('does so after JSON too', () => {
    const mismatches = JSON.parse(
      JSON.stringify(mismatchesOf({ a: [h.Format('email'), ''] }, { a: 'x' })),
    );
    expect(h.messagesByPath(mismatches, en)).toEqual({ a: ['Must be an email address'] });
  });

  it('picks none of several', () => {
    expect(wordsFor([h.Format('email'), h.Format('uuid')], 'x')).toBe('Is not valid');
  });
});

test('ExactlyOne says which alternatives matched', () => {
  const [{ params }] = mismatchesOf(h.ExactlyOne(Number, String, h.Integer, h.Range(0, null)), 1);
  expect(params.matched).toEqual([0, 2, 3]);
});

describe('a mismatch points inside a union', () => {
  it('where all the plausible alternatives fail at one place', () => {
    const id = h.Format('uuid');
    const either = [{ id, a: h.Optional(1) }, { id, b: h.Optional(1) }, String];
    expect(placesOf(either, { id: 'x' })).toEqual(['/id format']);
    expect(mismatchesOf([{ id: Number }, { id: String }], { id: null })).toMatchObject([
      { path: '/id', code: 'alternatives', expected: '[Number, String]' },
    ]);
  });

  it.each([[{ a: 1 }], [[String]], [h.Satisfying(() => false)]])(
    'whatever fails there: %#',
    (id) => {
      expect(placesOf([{ id: Number }, { id }], { id: null })).toEqual(['/id alternatives']);
    },
  );

  it('where only one of several lists fits the elements', () => {
    expect(placesOf([[String], [Number]], [1, 2, null])).toEqual(['/2 type']);
    expect(placesOf([[{ a: Number }], [{ b: Number }]], [{ b: 'x' }])).toEqual(['/0/b type']);
  });
});

test('descriptions do not crowd the allowed values out of a message', () => {
  const description = 'A long account of this value. '.repeat(20);
  const levels = ['low', 'mid', 'top'].map((level) => h.Describe(level, { description }));
  expect(messageOf(levels, 'x')).toMatch('["low", "mid", "top"]');
});
