import { compile, Default, Form, Optional, Tuple } from '../../../lib';
import { en } from '../../../lib/messages';
import { messageOf, refuses } from '../../support/expectations';
import { faults, read } from './submit';

describe('a repeated name', () => {
  it('uses the last value only where all its values are checkbox values', () => {
    expect(faults({ a: [Number, Boolean] }, 'a=5&a=7')).toEqual(['/a ambiguous_key']);
    expect(faults({ a: [String, Boolean] }, 'a=x&a=y')).toEqual(['/a ambiguous_key']);
    expect(faults({ a: Boolean }, 'a=x&a=1')).toEqual(['/a ambiguous_key']);
    expect(read({ a: [Number, Boolean] }, 'a=off&a=on')).toEqual({ a: true });
    expect(read({ a: [Number, Boolean] }, 'a=&a=7')).toEqual({ a: 7 });
  });
});

describe('a default around checkboxes', () => {
  it('is refused where unchecking them all would bring it back', () => {
    const stuck = [
      Default({ news: Boolean }, { news: true }),
      Default({ news: Boolean, note: Optional(String) }, () => ({ news: true })),
      Default({ by: { mail: Optional(Boolean) } }, { by: { mail: true } }),
      Default(Tuple([Boolean, Boolean]), [false, true]),
    ];
    for (const prefs of stuck) refuses(() => Form({ prefs }), /"prefs".*never be unticked/);
  });

  it('is allowed where it leaves all unchecked, or another field is always sent', () => {
    expect(read({ p: Default({ a: Boolean }, { a: false }) }, '')).toEqual({ p: { a: false } });
    const p = Default({ a: Boolean, n: Number }, { a: true, n: 1 });
    expect(read({ p }, 'p.n=1')).toEqual({ p: { a: false, n: 1 } });
  });
});

describe('a hidden field before a checkbox, in rows under []', () => {
  it('stays in the row of its checkbox', () => {
    const template = { l: [{ a: String, g: Boolean }] };
    const l = [
      { a: 'x', g: true },
      { a: 'y', g: false },
    ];
    expect(read(template, 'l[].a=x&l[].g=0&l[].g=1&l[].a=y&l[].g=0')).toEqual({ l });
    expect(read(template, 'l[].g=0&l[].g=1&l[].a=x&l[].g=0&l[].a=y')).toEqual({ l });
    expect(read(template, 'l[].a=x&l[].g=&l[].g=on&l[].a=y')).toEqual({ l });
  });

  it('is not looked for in other fields, or where a row has no other', () => {
    expect(read({ l: [{ n: Number, a: Optional(String) }] }, 'l[].n=0&l[].n=1').l).toHaveLength(2);
    expect(read({ l: [{ g: Boolean }] }, 'l[].g=0&l[].g=1').l).toHaveLength(2);
    expect(read({ l: [Boolean] }, 'l[]=0&l[]=1')).toEqual({ l: [false, true] });
  });
});

describe("a form's messages", () => {
  const messageFor = (template, query) =>
    messageOf(Form(template), new URLSearchParams(query), { messages: en });

  it('say that a name is repeated', () => {
    for (const n of [String, /a/, ['a', 'b']])
      expect(messageFor({ n }, 'n=a&n=b')).toBe('Must be given only once');
    const { mismatches } = compile(Form({ n: String })).compare({ n: ['a', 'b'] });
    expect(mismatches[0].code).toBe('ambiguous_key');
  });

  it('say that a position is left out', () => {
    expect(messageFor({ t: Tuple([Number, Number]) }, 't[1]=2')).toBe('Required');
    expect(messageFor({ t: Tuple([Number, Number]) }, 't[0]=x&t[1]=2')).toBe('Must be a number');
  });
});
