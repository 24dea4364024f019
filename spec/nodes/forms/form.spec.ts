import { z } from 'zod';
import {
  Anything,
  ArrayOf,
  Both,
  compile,
  Default,
  Describe,
  Dictionary,
  exampleOf,
  Form,
  HashOf,
  HashWith,
  Integer,
  InvalidSchemaError,
  Lazy,
  Length,
  Maybe,
  Optional,
  Range,
  Ref,
  Renamed,
  Split,
  toJSONSchema,
  toSource,
  Transform,
  Using,
  When,
} from '../../../lib';
import { errorFrom, outputOf, placesOf, printsAs, refuses } from '../../support/expectations';
import { faults, read } from './submit';

describe('Form', () => {
  it('casts', () => {
    const template = { n: Integer, day: Date, size: ['s', 'm'], news: Boolean, text: String };
    expect(read(template, 'n=3&day=2024-01-31&size=m&news=on&text=+7+')).toEqual({
      n: 3,
      day: new Date('2024-01-31'),
      size: 'm',
      news: true,
      text: ' 7 ',
    });
  });

  it('treats a blank as absent, for strings too', () => {
    const template = { a: Optional(String), b: Default(String, 'x'), c: Maybe(String) };
    expect(read(template, 'a=&b=+&c=&undeclared=')).toStrictEqual({ b: 'x', c: null });
    expect(faults({ a: String, b: Anything }, 'a=&b=')).toEqual(['/a missing', '/b missing']);
  });

  it('fills in absent required keys by their kind', () => {
    const template = {
      box: Boolean,
      list: [String],
      split: Split(String),
      maybe: Maybe(Boolean),
      hash: { box: Describe(Boolean, { title: 'Box' }) },
      words: Dictionary(String),
      word: Transform(Boolean, String),
    };
    expect(read(template, '')).toEqual({
      box: false,
      list: [],
      split: [],
      maybe: null,
      hash: { box: false },
      words: {},
      word: 'false',
    });
  });

  it('names the fields that are missing', () => {
    const template = {
      terms: true,
      yes: [true, false],
      to: { city: String },
      tags: ArrayOf(String, { min: 1 }),
    };
    expect(faults(template, '')).toEqual([
      '/terms missing',
      '/yes missing',
      '/to/city missing',
      '/tags length',
    ]);
  });

  it('fills in nothing for a key that may be absent', () => {
    const template = {
      a: Optional(Boolean),
      b: Optional([String]),
      c: Optional(Maybe(String)),
      d: Default([String], ['x']),
    };
    expect(read(template, '')).toStrictEqual({ d: ['x'] });
  });

  it('treats a hash or a row of blanks as absent', () => {
    const to = { city: String, home: Boolean };
    expect(read({ to: Optional(to), or: Maybe(to) }, 'to.city=&or.city=')).toStrictEqual({
      or: null,
    });
    expect(read({ to: Optional(to) }, 'to.city=Ulm')).toEqual({ to: { city: 'Ulm', home: false } });
    expect(faults({ to: Optional(to) }, 'to.city=&to.home=on')).toEqual(['/to/city missing']);
    expect(read({ all: [to] }, 'all[0].city=&all[1].city=Ulm').all).toHaveLength(1);
  });

  it('refuses a checkbox that could never be unchecked, wherever it is', () => {
    const stuck = Default(Boolean, true);
    const places = [
      { a: stuck },
      { rows: [{ a: Describe(stuck, { title: 'A' }) }] },
      { a: Default(Boolean, () => true) },
      compile({ a: stuck }),
      { a: Transform(stuck, String) },
    ];
    for (const template of places) refuses(() => Form(template), /"a".*never be unticked/);
    const late = compile(Form({ b: Lazy(() => ({ a: stuck })) }));
    expect(errorFrom(() => late.parse({}))).toBeInstanceOf(InvalidSchemaError);
    expect(errorFrom(() => late.parse({}))).toBeInstanceOf(InvalidSchemaError);
    expect(read({ a: Default(Boolean, false) }, '')).toEqual({ a: false });
  });

  it('reads the input key of Renamed', () => {
    const template = { wantsNews: Renamed('news', Boolean), ids: Renamed('id', [Number]) };
    expect(read(template, 'id=1')).toEqual({ wantsNews: false, ids: [1] });
    expect(faults(template, 'id[4]=x')).toEqual(['/id/4 type']);
    expect(read(Both(template, HashWith({ wantsNews: Boolean })), '')).toEqual({
      wantsNews: false,
      ids: [],
    });
  });

  it('follows indifferentAccess', () => {
    const template = { wantsNews: Boolean, lineItems: [{ inStock: Boolean, n: Number }] };
    const options = { indifferentAccess: 'case' };
    expect(read(template, 'wants_news=0&wants_news=1&line-items[3].N=1', options)).toEqual({
      wantsNews: true,
      lineItems: [{ inStock: false, n: 1 }],
    });
    expect(faults(template, 'line_items[3].n=x', options)).toEqual(['/line_items/3/n type']);
    expect(faults(template, 'wants_news=1&WantsNews=1', options)).toEqual(['/ keys']);
  });

  it('follows extraKeys', () => {
    const query = 'a=1&csrf=x&b.c=1&b.c=2';
    expect(faults({ a: Number }, query)).toEqual(['/csrf extra', '/b extra']);
    expect(read({ a: Number }, query, { extraKeys: 'strip' })).toEqual({ a: 1 });
    expect(read(Using({ extraKeys: 'allow' }, { a: Number }), query)).toEqual({
      a: 1,
      csrf: 'x',
      b: { c: ['1', '2'] },
    });
  });

  it('reads the values of a dictionary by their template', () => {
    const template = HashOf({}, { patterns: [[/^is/, Boolean]], rest: [Number] });
    expect(read(template, 'isA=0&isA=1&b=2')).toEqual({ isA: true, b: [2] });
  });

  describe('among alternatives', () => {
    const pay = [
      { by: 'card', number: String, save: Boolean },
      { by: 'bank', iban: Length(5), notes: [String] },
    ];

    it('uses the branch that the discriminator selects', () => {
      expect(read(pay, 'by=card&number=1&iban=')).toEqual({ by: 'card', number: '1', save: false });
      expect(read({ pay }, 'pay.by=bank&pay.iban=DE123').pay).toEqual({
        by: 'bank',
        iban: 'DE123',
        notes: [],
      });
      expect(
        read(
          [
            { v: 1, a: Boolean },
            { v: 2, b: Boolean },
          ],
          'v=2',
        ),
      ).toEqual({ v: 2, b: false });
    });

    it('reports within that branch, or at the discriminator', () => {
      expect(faults(pay, 'by=bank&iban=x')).toEqual(['/iban length']);
      expect(faults(pay, 'by=cash')).toEqual(['/by alternatives']);
      expect(faults({ pay }, '')).toEqual(['/pay/by alternatives']);
    });

    it('uses the matching branch where there is no discriminator', () => {
      const template = [
        { n: Range(0, 9), small: Boolean },
        { n: Number, tags: [String] },
      ];
      expect(read(template, 'n=5')).toEqual({ n: 5, small: false });
      expect(read(template, 'n=50')).toEqual({ n: 50, tags: [] });
      expect(read(template, 'n=5&tags=a', { extraKeys: 'strip' })).toEqual({ n: 5, tags: ['a'] });
    });

    it('tells one value from several', () => {
      const template = { a: [[String], String], b: [Number, [Number]], c: [Number, [String]] };
      expect(read(template, 'a=x&b[3]=1&c=x')).toEqual({ a: 'x', b: [1], c: ['x'] });
      expect(faults(template, '')).toEqual(['/a missing', '/b missing', '/c missing']);
    });

    it('does no exponential work under recursion', () => {
      let calls = 0;
      const counted = () => ++calls > 0;
      const next = Optional(Lazy(() => node));
      const node = [
        { v: counted, next, a: Boolean },
        { v: counted, next, b: Boolean },
      ];
      const fields = Array.from({ length: 40 }, (_, level) => [`${'next.'.repeat(level)}v`, '1']);
      const input = new URLSearchParams([...fields, [`${'next.'.repeat(40)}stray`, '1']]);
      expect(compile(Form(node)).matches(input)).toBe(false);
      expect(calls).toBeLessThan(40 * 40 * 4);
    });

    it('can be one itself', () => {
      const either = [Form({ kind: 'a', n: Number }), Form({ kind: 'b', box: Boolean }), null];
      expect(outputOf(either, { kind: 'b' })).toEqual({ kind: 'b', box: false });
      expect(compile(either).parse(new URLSearchParams('kind=a&n=1'))).toEqual({ kind: 'a', n: 1 });
    });
  });

  it('uses the branch of a When', () => {
    const account = When(
      HashWith({ firm: true }),
      { firm: Boolean, vat: String, exempt: Boolean },
      { firm: Boolean, pets: [String] },
    );
    expect(read(account, 'firm=on&vat=1')).toEqual({ firm: true, vat: '1', exempt: false });
    expect(read(account, 'vat=')).toEqual({ firm: false, pets: [] });
    const post = Both(
      { here: Boolean, to: Optional(String) },
      When(HashWith({ here: false }), HashWith({ to: String })),
    );
    expect(faults(post, 'to=')).toEqual(['/to missing']);
    expect(read(post, 'here=on&to=')).toEqual({ here: true });
  });

  it('uses all parts of a Both, up to a Transform', () => {
    expect(read(Both(HashWith({ a: Boolean }), HashWith({ b: [Number] })), 'b=1')).toEqual({
      a: false,
      b: [1],
    });
    const json = Both(Transform(String, JSON.parse), [Number]);
    expect(read({ json }, 'json=[1,2]')).toEqual({ json: [1, 2] });
    expect(faults({ json }, '')).toEqual(['/json missing']);
  });

  it('follows recursion', () => {
    const lazy = { done: Boolean, subs: [Lazy(() => lazy)] };
    const definitions = { task: { done: Boolean, subs: [Ref('task')] } };
    for (const task of [lazy, Ref('task')]) {
      expect(read(task, 'subs[4].done=on', { definitions })).toEqual({
        done: false,
        subs: [{ done: true, subs: [] }],
      });
      expect(faults(task, 'subs[4].subs[2].done=x', { definitions })).toEqual([
        '/subs/4/subs/2/done type',
      ]);
    }
    const endless = { next: Lazy(() => endless) };
    expect(faults(endless, '')).toEqual(['/next/next missing']);
  });

  it('uses a compiled schema, which keeps its own options', () => {
    const template = { n: Number, box: Boolean, tags: [String] };
    expect(read({ a: compile(template, { cast: true }) }, 'a.n=1&a.tags=x').a).toEqual({
      n: 1,
      box: false,
      tags: ['x'],
    });
    expect(faults({ a: compile(template) }, 'a.n=1&a.tags=x')).toEqual(['/a/n type']);
  });

  it('uses a Form within it, and hands a foreign schema the text', () => {
    expect(read({ a: Form({ n: [Number] }), b: Form({ box: Boolean }) }, 'a.n[5]=1')).toEqual({
      a: { n: [1] },
      b: { box: false },
    });
    expect(read({ n: z.coerce.number(), m: z.array(z.string()) }, 'n=1&m[]=a')).toEqual({
      n: 1,
      m: ['a'],
    });
  });

  it("gives Describe's message, for a blank field too", () => {
    const schema = compile(
      Form({ rows: [{ n: Describe(Number, { message: 'How many?' }), m: Number }] }),
    );
    const { issues } = schema['~standard'].validate({ 'rows[3].n': '', 'rows[3].m': '1' });
    expect(issues).toEqual([{ path: ['rows', 3, 'n'], message: 'How many?' }]);
  });

  it.each([['a=1'], [null], [undefined], [7], [[]], [new Date()]])(
    'rejects %p, which is no form',
    (value) => {
      expect(placesOf(Form({ a: Optional(String) }), value)).toEqual(['/ type']);
    },
  );

  it('checks its arguments', () => {
    refuses(() => (Form as CallableFunction)({}, { extraKeys: 'strip' }), /Form\(Using/);
    refuses(() => Form(undefined), /undefined is no template/);
    refuses(() => ({ a: Form(Renamed('b', {})) }), /put it outermost/);
    refuses(() => ({ a: Form }), /has to be called/);
  });

  it('prints, exports and has an example', () => {
    const form = Form({ name: String, age: Optional(Integer), tags: [String] });
    printsAs(form, 'Form({ name: String, age: Optional(Integer), tags: [String] })');
    expect(toSource(form)).toMatch('Form({ name: String');
    expect(toJSONSchema(form)).toMatchObject({
      type: 'object',
      properties: { age: { type: 'integer' } },
    });
    expect(compile(form).matches(exampleOf(form))).toBe(true);
    expect(exampleOf(Form({ code: Both(String, Length(0, 3)) }))).toEqual({
      code: expect.stringMatching(/^\S+$/),
    });
  });
});
