import {
  Anything,
  Both,
  compile,
  Default,
  Dictionary,
  Fields,
  Form,
  Lazy,
  Maybe,
  Optional,
  Range,
  toJSONSchema,
} from '../../../lib';
import { outputOf, placesOf } from '../../support/expectations';
import { faultsIn } from './submit';

function formDataOf(...entries) {
  const formData = new FormData();
  for (const [name, value] of entries) formData.append(name, value);
  return formData;
}

describe('a Form with files', () => {
  const photo = new File(['abc'], 'a.png', { type: 'image/png' });
  const untouched = new File([], '', { type: 'application/octet-stream' });
  const schema = compile(Form({ one: Optional(File), many: [File] }));

  it.each([
    ['a browser', untouched],
    ['React', new File([], 'undefined', { type: 'application/octet-stream' })],
    ['Bun', new Blob([])],
  ])('takes the untouched input of %s for absent', (_name, empty) => {
    expect(schema.parse({ one: empty, many: [empty] })).toStrictEqual({ many: [] });
    expect(faultsIn({ scan: Blob }, { scan: empty })).toEqual(['/scan missing']);
  });

  it('keeps a file that has a name or contents', () => {
    const files = [new File([], 'empty.txt'), new File(['a'], 'undefined')];
    expect(schema.parse({ many: files }).many).toHaveLength(2);
  });

  it.each([File, Blob])('exports %p as binary text', (type) => {
    expect(toJSONSchema(Form({ scan: type })).properties).toEqual({
      scan: { type: 'string', format: 'binary' },
    });
  });

  it('cannot export the members of a file', () => {
    const small = Both(File, Fields({ size: Range(1, 9) }));
    expect(() => toJSONSchema(small)).toThrow('the members of a file');
    const { $schema: _, ...lenient } = toJSONSchema(small, { unrepresentable: 'any' });
    expect(lenient).toEqual({ type: 'string', format: 'binary' });
  });

  it('passes them through unchanged', () => {
    const input = formDataOf(['one', photo], ['many', photo]);
    const { one, many } = schema.parse(input);
    expect(one).toBe(input.get('one'));
    expect(many).toHaveLength(1);
    expect(many[0]).toBe(input.get('many'));
  });

  it('treats an untouched input as absent, and an empty file as a file', () => {
    expect(schema.parse(formDataOf(['one', untouched], ['many', untouched]))).toStrictEqual({
      many: [],
    });
    expect(schema.parse(formDataOf(['one', new File([], 'empty.txt')])).one!.name).toBe(
      'empty.txt',
    );
  });

  it('names the member that is wrong, and rejects a file as a hash or text', () => {
    const small = Both(File, Fields({ size: Range(1, 2) }));
    const input = formDataOf(['a[3]', photo], ['b', photo], ['c', photo]);
    expect(faultsIn({ a: [small], b: String, c: { name: String } }, input)).toEqual([
      '/a/3/size range',
      '/b type',
      '/c type',
    ]);
  });

  it('recognises them, and the form, by Symbol.toStringTag in another realm', () => {
    class OtherFile {
      constructor(
        readonly name,
        readonly size,
      ) {}
      get [Symbol.toStringTag]() {
        return 'File';
      }
    }
    const file = new OtherFile('a.png', 3);
    const input = {
      [Symbol.toStringTag]: 'FormData',
      forEach(visit) {
        visit(file, 'many');
        visit(new OtherFile('', 0), 'one');
      },
    };
    const output = compile(Form({ one: Optional(Anything), many: [Fields({ size: 3 })] })).parse(
      input,
    );
    expect(Object.keys(output)).toEqual(['many']);
    expect(output.many[0]).toBe(file);
  });

  it('reads a FileList as a repeated name', () => {
    const listOf = (...files) => ({
      ...files,
      length: files.length,
      [Symbol.toStringTag]: 'FileList',
    });
    expect(schema.parse({ one: listOf(), many: listOf() })).toStrictEqual({ many: [] });
    expect(schema.parse({ one: listOf(photo), many: listOf(photo) })).toEqual({
      one: photo,
      many: [photo],
    });
    expect(schema.matches({ one: listOf(photo, photo) })).toBe(false);
  });

  it('rejects an object that only borrows the prototype of a FormData', () => {
    expect(placesOf(Form({ a: String }), Object.create(FormData.prototype))).toHaveLength(1);
  });
});

describe('a Form with a hash', () => {
  const order = Form({
    items: [{ qty: Number, gift: Boolean }],
    tags: [String],
    note: Optional(String),
    news: Boolean,
  });
  const output = { items: [{ qty: 2, gift: false }], tags: ['a'], news: true };

  it.each([
    ['flat names', { 'items[4].qty': '2', 'tags[]': ['a'], note: '', news: ['0', '1'] }],
    ['names nested at their dots', { items: { 4: { qty: '2' } }, tags: 'a', news: 'on' }],
    ['names half nested', { 'items[4]': { qty: '2' }, 'tags[]': 'a', news: 'on' }],
    [
      'typed values',
      { items: [{ qty: '' }, { qty: 2 }], tags: ['', 'a'], note: undefined, news: true },
    ],
    ['no prototype', Object.assign(Object.create(null), output)],
    ['its own output', output],
  ])('reads %s, and leaves them unchanged', (_, input) => {
    expect(outputOf(order, input)).toStrictEqual(output);
  });

  it('keeps the index of a row after a blank one', () => {
    expect(placesOf(order, { items: [{ qty: '' }, { qty: 'x' }] })).toEqual(['/items/1/qty type']);
  });

  it('keeps an empty list, null, and what the template does not look into', () => {
    const raw = { 'a.b': '', c: [''] };
    const template = { a: Default([String], ['x']), b: Maybe(String), raw: Anything };
    expect(outputOf(Form(template), { a: [], b: null, raw })).toEqual({ a: [], b: null, raw });
    expect(faultsIn({ a: Optional(String), n: Optional(Number) }, { a: null, n: NaN })).toEqual([
      '/a type',
      '/n type',
    ]);
  });

  it('reads nested keys as names, but for those of a dictionary', () => {
    const input = { a: { 'b[]': ['1'] }, to: { 'a@b.c': '1' } };
    expect(outputOf(Form({ a: { b: [Number] }, to: Dictionary(Number) }), input)).toEqual({
      a: { b: [1] },
      to: { 'a@b.c': 1 },
    });
  });

  it("reads a class's getters", () => {
    class Settings {
      get news() {
        return true;
      }
    }
    expect(outputOf(Form({ news: Boolean }), new Settings())).toEqual({ news: true });
  });

  it('ends on a cycle, and reads a shared object a bounded number of times', () => {
    const tree = { a: Optional(Lazy(() => tree)), b: Optional(Lazy(() => tree)) };
    const cyclic = { a: {} };
    cyclic.a = cyclic;
    expect(faultsIn(tree, cyclic, { maxDepth: 3 })).toEqual(['/a/a/a too_deep']);
    let shared = {};
    for (let level = 0; level < 60; level++) shared = { a: shared, b: shared };
    expect(compile(Form(tree)).matches(shared)).toBe(true);
  });
});
