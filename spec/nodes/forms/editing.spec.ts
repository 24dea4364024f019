import * as h from '../../../lib';
import { outputOf, printsAs, refuses, verdictOn } from '../../support/expectations';
import { faults, read } from './submit';

const { Default, Form, Maybe, Optional, Patch } = h;

/** The output of a form with options. It is read from entries and from a hash, which must agree. */
function submit(template, query, options) {
  const form = Form(template, options);
  const params = new URLSearchParams(query);
  const hash = Object.fromEntries(
    [...params.keys()].map((name) => {
      const values = params.getAll(name);
      return [name, values.length > 1 ? values : values[0]];
    }),
  );
  expect(verdictOn(form, params)).toBe(true);
  const output = h.compile(form).parse(params);
  expect(outputOf(form, hash)).toStrictEqual(output);
  return output;
}

describe('clearBlanks', () => {
  const clear = (template, query) => submit(template, query, { clearBlanks: true });
  const user = { name: String, bio: Maybe(String), tags: [String], home: { city: Maybe(String) } };

  it('clears what was sent blank, and nothing else', () => {
    expect(clear(Patch(user), 'name=&bio=+&tags=&home.city=')).toStrictEqual({
      bio: null,
      tags: [],
      home: { city: null },
    });
    expect(clear(Patch(user), 'name=Ada')).toStrictEqual({ name: 'Ada' });
    expect(clear(Patch(user), 'tags[]=')).toStrictEqual({ tags: [] });
  });

  it('is off by default', () => {
    expect(read(Patch(user), 'bio=&tags=&home.city=')).toStrictEqual({});
  });

  it('wins over a default, which an absent field still gets', () => {
    const template = {
      bio: Default(Maybe(String), 'hi'),
      tags: Default([String], ['a']),
      n: Default(Number, 1),
    };
    expect(clear(template, 'bio=&tags=&n=')).toEqual({ bio: null, tags: [], n: 1 });
    expect(clear(template, '')).toEqual({ bio: 'hi', tags: ['a'], n: 1 });
  });

  it('lets a hidden blank stand before a group of checkboxes', () => {
    expect(clear(Patch(user), 'tags=&tags=a')).toEqual({ tags: ['a'] });
  });

  it('never clears a key that takes files', () => {
    const template = Patch({
      photo: Maybe(File),
      scans: [h.Both(Blob, h.Fields({ size: Number }))],
    });
    const sent = new FormData();
    for (const name of ['photo', 'scans']) sent.append(name, new File([], ''));
    expect(h.compile(Form(template, { clearBlanks: true })).parse(sent)).toStrictEqual({});
    expect(clear(template, 'photo=&scans=')).toStrictEqual({});
  });

  it.each([
    [[{ file: File }]],
    [Maybe([{ file: File }, { url: String }])],
    [Maybe({ a: { file: File } })],
  ])('nor one that holds files: %#', (photos) => {
    for (const name of ['photos', 'photos[0].file', 'photos.file', 'photos.a.file'])
      expect(clear(Patch({ photos }), `${name}=`)).toStrictEqual({});
  });

  it('clears the other fields beside a file', () => {
    const template = Patch({ photo: Maybe({ file: File, caption: Maybe(String) }) });
    expect(clear(template, 'photo.file=&photo.caption=')).toStrictEqual({
      photo: { caption: null },
    });
  });

  it('gives way to a blank element that has a value', () => {
    expect(clear(Patch({ p: [Maybe(Number)] }), 'p=')).toEqual({ p: [null] });
  });
});

describe('a blank element', () => {
  it('keeps its position where its template has a value for it', () => {
    const template = { a: [Maybe(Number)], b: [Default(Number, 0)], c: [Number] };
    for (const name of [(key) => key, (key) => `${key}[]`, (key, index) => `${key}[${index}]`]) {
      const fields = [...'abc'].flatMap((key) =>
        ['', '2', ''].map((text, index) => `${name(key, index)}=${text}`),
      );
      expect(submit(template, fields.join('&'), {})).toEqual({
        a: [null, 2, null],
        b: [0, 2, 0],
        c: [2],
      });
    }
  });

  it('does not shift the place of a mismatch', () => {
    expect(faults({ a: [Maybe(Number)] }, 'a=&a=x')).toEqual(['/a/1 type']);
  });
});

describe('ignore', () => {
  const options = { ignore: ['csrf', /^utm_/g] };

  it("drops the listed names and React's, and leaves others to extraKeys", () => {
    const query = 'q=1&csrf=a&csrf.x=b&utm_a=1&utm_b=2&$ACTION_ID_1=&$ACTION_1:0={}';
    expect(submit({ q: Number }, query, options)).toEqual({ q: 1 });
    expect(verdictOn(Form({ q: Number }, options), { q: '1', csrf2: 'a' })).toBe(false);
    expect(submit(h.Dictionary(String), 'a=1&csrf=x', options)).toEqual({ a: '1' });
  });

  it('keeps a name that is declared in another spelling', () => {
    const form = Form({ utmSource: String }, options);
    const sent = { utm_source: 'a', utm_term: 'b' };
    expect(outputOf(form, sent, { indifferentAccess: 'case' })).toEqual({ utmSource: 'a' });
  });

  it('keeps a name that is declared', () => {
    const template = { csrf: String, $ACTION_KEY: Optional(String) };
    expect(submit(template, 'csrf=a&$ACTION_KEY=k', options)).toEqual({
      csrf: 'a',
      $ACTION_KEY: 'k',
    });
  });
});

test('the options are checked, print, and are kept by Patch', () => {
  refuses(() => Form({}, { ignore: 'csrf' as never }), /a list of names/);
  refuses(() => Form({}, { clearBlanks: 1 as never }), /clearBlanks/);
  const form = Form({ a: Maybe(1) }, { clearBlanks: true, ignore: ['b', /c/] });
  printsAs(form, 'Form({ a: Maybe(1) }, { clearBlanks: true, ignore: ["b", /c/] })');
  expect(outputOf(Patch(h.Describe(form, { title: 'A' })), { a: '', b: '1' })).toEqual({ a: null });
});
