import fc from 'fast-check';
import {
  Anything,
  compile,
  Dictionary,
  Form,
  Hash,
  Lazy,
  Not,
  Optional,
  Renamed,
  Tuple,
} from '../../../lib';
import { verdictOn } from '../../support/expectations';
import { faults, faultsIn, read } from './submit';

describe('the names of a form', () => {
  const order = { items: [{ qty: Number }] };

  it.each(['items[0].qty', 'items.0.qty', 'items[0][qty]', 'items.0[qty]', 'items[].qty'])(
    'nest as in %s',
    (name) => expect(read(order, `${name}=2`)).toEqual({ items: [{ qty: 2 }] }),
  );

  it.each(['tags=a&tags=b', 'tags[]=a&tags[]=b', 'tags[1]=b&tags[0]=a', 'tags[]=b&tags[7]=a'])(
    'make a list of %s',
    (query) => expect(read({ tags: [String] }, query)).toEqual({ tags: ['a', 'b'] }),
  );

  it('make a list of one value, and at the top', () => {
    expect(read({ tags: [String] }, 'tags=a')).toEqual({ tags: ['a'] });
    expect(read([{ n: Number }], '[0].n=1&1.n=2')).toEqual([{ n: 1 }, { n: 2 }]);
  });

  it('start a new row under [] where the last has that field', () => {
    const query = 'a[].p.x=1&a[].p.y=2&a[].p.x=3&a[].p.y=4';
    expect(read({ a: [{ p: { x: Number, y: Number } }] }, query).a).toEqual([
      { p: { x: 1, y: 2 } },
      { p: { x: 3, y: 4 } },
    ]);
  });

  it.each(['a[b', 'a]', 'a..b', '.a', 'a.', 'a[b]c', ''])(
    'are not split where malformed: %j',
    (name) => {
      expect(read(Dictionary(String), `${name}=x`)).toEqual({ [name]: 'x' });
    },
  );

  it('are not split in brackets, and where the template declares them so', () => {
    expect(read({ to: Dictionary(Number) }, 'to[a@b.c]=1')).toEqual({ to: { 'a@b.c': 1 } });
    const template = { 'user.age': Number, ids: Renamed('id[]', [Number]) };
    expect(read(template, 'user.age=3&id[]=1&id[]=2')).toEqual({ 'user.age': 3, ids: [1, 2] });
  });

  describe('with gaps between indexes', () => {
    it('are compacted into a list, in the order of the numbers', () => {
      const query = 'n[999999999]=4&n[10]=3&n[9]=2&n[0]=1&n[99999999999999999999999]=5&n[5]=';
      expect(read({ n: [Number] }, query)).toEqual({ n: [1, 2, 3, 4, 5] });
    });

    it('keep the submitted index in locations, at every level', () => {
      const template = { rows: [{ n: [Number], name: String }] };
      const query = 'rows[7].n[3]=1&rows[7].n[40]=x&rows[2].n=1&rows[2].name=a';
      expect(faults(template, query)).toEqual(['/rows/7/name missing', '/rows/7/n/40 type']);
      expect(faults({ n: [Number] }, 'n[]=&n[]=1&n[]=x')).toEqual(['/n/2 type']);
      expect(faults({ n: [Number] }, 'n=&n=x')).toEqual(['/n/1 type']);
    });

    it('keep it in messages and issues, below other places too', () => {
      const schema = compile({ bodies: [Form(order)] });
      const value = { bodies: [{}, new URLSearchParams('items[5].qty=x')] };
      expect(schema.compare(value).mismatches[0].message).toMatch('/bodies/1/items/5/qty');
      expect(schema['~standard'].validate(value).issues![0].path).toEqual([
        'bodies',
        1,
        'items',
        5,
        'qty',
      ]);
    });

    it("leave a Tuple's positions", () => {
      const row = { p: Tuple([Optional(Number), Boolean, Number], { rest: String }) };
      expect(read(row, 'p[2]=5&p[999999999]=x')).toEqual({ p: [undefined, false, 5, 'x'] });
      const point = { p: Tuple([Number, Number]) };
      expect(faults(point, 'p[1]=5')).toEqual(['/p/0 unfilled']);
      expect(faults(point, 'p=&p=5')).toEqual(['/p/0 unfilled']);
      expect(faults(point, 'p[0]=1&p[1]=2&p[999999999]=3')).toEqual(['/p length']);
      expect(read({ p: Tuple([Number, Boolean], { min: 1 }) }, 'p[0]=1')).toEqual({ p: [1] });
      expect(read({ p: Tuple([Number, Boolean]) }, 'p=1')).toEqual({ p: [1, false] });
    });

    it("leave a dictionary's numeric keys", () => {
      const stock = read({ stock: Dictionary(Number) }, 'stock[17]=1&stock[999999999]=2').stock;
      expect(stock).toEqual({ 17: 1, 999999999: 2 });
    });
  });

  describe('that repeat', () => {
    it('are a mismatch where a single value is expected, except for blanks', () => {
      expect(faults({ a: String, n: Number }, 'a=1&a=2&n=1&n=1')).toEqual([
        '/a ambiguous_key',
        '/n ambiguous_key',
      ]);
      expect(faults({ a: { b: String } }, 'a.b=1&a[b]=2')).toEqual(['/a/b ambiguous_key']);
      expect(faults({ a: String }, 'a[]=1')).toEqual(['/a type']);
      expect(read({ a: String }, 'a=&a=x')).toEqual({ a: 'x' });
    });

    it('use the last value for a Boolean', () => {
      const checkboxes = { a: Boolean, b: Optional(Boolean), c: Boolean };
      expect(read(checkboxes, 'a=0&a=1&b=on&b=off&c=0')).toEqual({ a: true, b: false, c: false });
    });

    it('use the last value for a checkbox that must be checked', () => {
      expect(read({ terms: true }, 'terms=0&terms=1')).toEqual({ terms: true });
      expect(faults({ terms: true }, 'terms=0')).toEqual(['/terms value']);
    });
  });

  describe('that conflict', () => {
    it.each(['a=1&a.b=2', 'a.b=2&a=1', 'a=1&a[]=2', 'a[]=1&a.b=2'])(
      'are a mismatch: %s',
      (query) => {
        for (const a of [String, { b: String }, [String], Anything, Optional(Hash)]) {
          expect(faults({ a, n: Number }, `${query}&n=x`).sort()).toEqual([
            '/a ambiguous_key',
            '/n type',
          ]);
        }
        expect(faults({}, query, { extraKeys: 'allow' })).toEqual(['/a ambiguous_key']);
        expect(read({}, query, { extraKeys: 'strip' })).toEqual({});
      },
    );

    it('are found in a list, and not among blanks', () => {
      expect(faults(order, 'items[4].qty=1&items[4].qty.x=1')).toEqual([
        '/items/4/qty ambiguous_key',
      ]);
      expect(faults(order, 'items[0].qty=1&items[-1].qty=1')).toEqual(['/items ambiguous_key']);
      expect(read(order, 'items=&items.note=&items[0].qty=1')).toEqual({ items: [{ qty: 1 }] });
      expect(read({ a: String }, 'a=1&a.b=')).toEqual({ a: '1' });
    });
  });

  describe('from untrusted input', () => {
    it.each([
      '__proto__.x',
      '__proto__[x]',
      'constructor.prototype.x',
      'a.__proto__.x',
      'a[].__proto__.x',
    ])('pollute no prototype: %s', (name) => {
      const output = read(Hash, `${name}=1`);
      expect(JSON.stringify(output)).toMatch(/"(__proto__|prototype)":\{"x":"1"\}/);
      expect([output.x, output.a?.x, ({} as typeof output).x]).toEqual([
        undefined,
        undefined,
        undefined,
      ]);
    });

    it('are ordinary keys, whatever Object has', () => {
      expect(faults({}, '__proto__=1&constructor=2')).toEqual([
        '/__proto__ extra',
        '/constructor extra',
      ]);
      const output = read({ ['__proto__']: Boolean, toString: [String] }, '');
      expect(Object.entries(output)).toEqual([
        ['__proto__', false],
        ['toString', []],
      ]);
    });

    it('are too deep past maxDepth, whatever the template', () => {
      expect(read(Hash, 'a.b.c=1', { maxDepth: 3 })).toEqual({ a: { b: { c: '1' } } });
      expect(faults(Hash, 'a.b.c.d=1', { maxDepth: 3 })).toEqual(['/a too_deep']);
      expect(faults({ b: String }, `a${'[x]'.repeat(100_000)}=1`)).toEqual(['/a too_deep']);
      expect(faultsIn(Hash, { [`a${'[]'.repeat(600)}`]: '1' })).toEqual(['/a too_deep']);
      expect(verdictOn(Not(Form({})), { 'a.b.c.d': '1' }, { maxDepth: 3 })).toBe(false);
      expect(verdictOn([Form(Hash)], [{ 'a.b.c': '1' }], { maxDepth: 3 })).toBe(false);
    });

    it('are too deep for the call stack without a limit', () => {
      expect(faults(Hash, `a${'.a'.repeat(100_000)}=1`, { maxDepth: Infinity })).toEqual([
        '/ too_deep',
      ]);
    });

    it('never throw, and get one verdict from every entry point', () => {
      const part = fc.constantFrom(
        'a',
        'b',
        '0',
        '7',
        '.',
        '.',
        '[',
        ']',
        '[]',
        '[0]',
        '.a',
        '.b',
        '__proto__',
      );
      const name = fc.array(part, { maxLength: 5 }).map((parts) => parts.join(''));
      const entries = fc.array(fc.tuple(name, fc.constantFrom('', '1', 'x')), { maxLength: 4 });
      const tree = [Number, [Lazy(() => tree)], { a: Optional(Lazy(() => tree)), b: Boolean }];
      const templates = [Hash, tree, { a: [Anything], b: Optional(Tuple([Anything, Boolean])) }];
      const isData = (value) =>
        typeof value !== 'symbol' &&
        (typeof value !== 'object' ||
          (!('members' in value) && Object.values(value).every(isData)));
      const property = fc.property(entries, fc.constantFrom(...templates), (pairs, template) => {
        const [form, input] = [Form(template), new URLSearchParams(pairs)];
        const options = { extraKeys: 'allow' } as const;
        if (verdictOn(form, input, options))
          expect(isData(compile(form, options).parse(input))).toBe(true);
      });
      fc.assert(property, { seed: 10, numRuns: 400 });
    });
  });
});
