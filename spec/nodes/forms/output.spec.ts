import fc from 'fast-check';
import * as h from '../../../lib';
import { runs } from '../../support/arbitraries';
import { among } from '../../support/cases';
import { outputOf, verdictOn } from '../../support/expectations';
import { faults, read } from './submit';

const { Default, Form, Maybe, Optional } = h;

test('a line break is one character, in every place', () => {
  const template = { a: h.Length(3, 3), b: [String], c: h.Dictionary(String) };
  const text = 'x%0D%0Ay';
  const output = { a: 'x\ny', b: ['x\ny'], c: { d: 'x\ny' } };
  expect(read(template, `a=${text}&b=${text}&c.d=${text}`)).toEqual(output);
  expect(outputOf(Form(template), { a: 'x\r\ny', b: ['x\r\ny'], c: { d: 'x\r\ny' } })).toEqual(
    output,
  );
});

test('a line break is still a separator, and is read the same way twice', () => {
  expect(read({ a: h.Split(Number, '\r\n') }, 'a=1%0D%0A2')).toEqual({ a: [1, 2] });
  expect(read({ a: h.Length(3, 3) }, 'a=x%0D%0D%0Ay')).toEqual({ a: 'x\ny' });
});

test('the blank parts of a Split stay when its output is read again', () => {
  const template = { a: h.Split(String) };
  expect(outputOf(Form(template), read(template, 'a=x,,y,'))).toEqual({ a: ['x', '', 'y', ''] });
  expect(read(template, 'a=x&a=&a=y')).toEqual({ a: ['x', 'y'] });
});

test("the keys have the template's order", () => {
  const template = { a: String, b: { c: String, d: String } };
  const inputs = [
    new URLSearchParams('b.d=1&b.c=1&a=1'),
    new URLSearchParams('b.d=1&b.c=1&a=1&x.y='),
    { b: { d: '1', c: '1' }, a: '1' },
  ];
  for (const input of inputs)
    expect(JSON.stringify(h.compile(Form(template)).parse(input))).toBe(
      '{"a":"1","b":{"c":"1","d":"1"}}',
    );
});

test('a list in rows under [] stays in its row', () => {
  const query = 'r[].n=a&r[].tags[]=1&r[].tags[]=2&r[].n=b&r[].tags[]=3';
  expect(read({ r: [{ n: String, tags: [Number] }] }, query).r).toEqual([
    { n: 'a', tags: [1, 2] },
    { n: 'b', tags: [3] },
  ]);
});

test('an unchecked checkbox picks the alternative whose tag is false', () => {
  expect(read([{ gift: true, to: String }, { gift: false }], '')).toEqual({ gift: false });
});

test('a blank Maybe field neither meets a dependency nor has one', () => {
  const template = h.HashOf(
    { card: Maybe(String), cvc: Maybe(String) },
    { dependencies: { card: ['cvc'] } },
  );
  expect(faults(template, 'card=1&cvc=')).toEqual(['/cvc missing']);
  expect(read(template, 'card=&cvc=')).toEqual({ card: null, cvc: null });
});

describe('a form accepts its own output', () => {
  const TEXTS = ['', ' ', 'a', ' A ', '1', 'on', 'false', 'a\r\r\nb', 'a,,', '2020-01-02'];
  const LEAVES = [String, Number, Boolean, Date, BigInt, ['a', 1], h.Anything, h.Split(String)];
  const NORMALIZED = [h.Trimmed(String), h.Lowercased(String), h.Trimmed(Number)];
  const WRAPPERS = [
    Optional,
    Maybe,
    (inner) => Default(Maybe(inner), null),
    (inner) => h.Fallback(Maybe(inner), null),
    (inner) => h.Branded('Name', inner),
    (inner) => h.Lazy(() => inner),
    (inner) => [inner, null],
  ];

  /** A template, with the fields that may be sent for it under a name. */
  const { hash } = fc.letrec((tie) => ({
    leaf: fc
      .tuple(among(...LEAVES, ...NORMALIZED), fc.array(among(...TEXTS), { maxLength: 1 }))
      .map(([template, texts]) => ({
        template,
        send: (name) => texts.map((text) => [name, text]),
      })),
    wrapped: fc
      .tuple(tie('any'), among(...WRAPPERS))
      .map(([{ template, send }, wrap]) => ({ template: wrap(template), send })),
    list: fc.tuple(tie('any'), among([], [0], [0, 2])).map(([{ template, send }, indexes]) => ({
      template: h.ArrayOf(template),
      send: (name) => indexes.flatMap((index) => send(`${name}[${index}]`)),
    })),
    dictionary: tie('any').map(({ template, send }) => ({
      template: h.Dictionary(template),
      send: (name) => send(`${name}[k.1]`),
    })),
    hash: fc.tuple(tie('any'), tie('any'), fc.boolean()).map(([a, b, partial]) => ({
      template: (partial ? h.HashPermitting : (shape) => shape)({ a: a.template, b: b.template }),
      send: (name) => [...a.send(name ? `${name}.a` : 'a'), ...b.send(name ? `${name}.b` : 'b')],
    })),
    any: fc.oneof(
      { maxDepth: 3 },
      ...['leaf', 'leaf', 'wrapped', 'wrapped', 'list', 'dictionary', 'hash'].map(tie),
    ),
  }));

  const textsIn = (data) =>
    typeof data === 'string' ? [data] : Object.values(data ?? {}).flatMap(textsIn);

  it('for random templates and fields', () => {
    let accepted = 0;
    fc.assert(
      fc.property(hash, fc.boolean(), ({ template, send }, clearBlanks) => {
        const form = Form(template, { clearBlanks });
        const { success, data } = h.compile(form).safeParse(new URLSearchParams(send('')));
        if (!success) return;
        accepted++;
        expect(verdictOn(form, data)).toBe(true);
        // An empty hash or list may be read as absent, but no text may change.
        expect(textsIn(h.compile(form).parse(data))).toEqual(textsIn(data));
      }),
      runs(1500),
    );
    expect(accepted).toBeGreaterThan(200);
  });
});
