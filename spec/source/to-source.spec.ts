import fc from 'fast-check';
import { z } from 'zod';
import * as h from '../../lib';
import { options, runs, templatesWithData, unlessContradictory } from '../support/arbitraries';
import { accepts, errorFrom, rejects } from '../support/expectations';
import { load, reprinted } from './load';

const { compile, Describe, Lazy, Like, Maybe, Optional, Ref, toSource, Using, Value } = h;

const defining = (definitions, template) => Using({ definitions }, template);
const longest = (source) => Math.max(...source.split('\n').map((line) => line.length));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe('the text', () => {
  test('has its imports, a constant for what is repeated, and the export', () => {
    const address = { street: String, city: String };
    const order = {
      id: h.Integer,
      address,
      billing: Optional(address),
      state: ['open', 'paid'],
      lines: [{ sku: /^[A-Z]{3}$/, quantity: h.Range(1, 99), note: Optional(Maybe(String)) }],
      'x-trace': Optional(Maybe(String)),
    };
    expect(toSource(order, { name: 'order' })).toBe(
      `import { Integer, Maybe, Optional, Range, template } from 'hashema';

const address = { street: String, city: String };

export const order = template({
  id: Integer,
  address,
  billing: Optional(address),
  state: ['open', 'paid'],
  lines: [{ sku: /^[A-Z]{3}$/, quantity: Range(1, 99), note: Optional(Maybe(String)) }],
  'x-trace': Optional(Maybe(String)),
});
`,
    );
  });

  test('imports nothing where nothing is needed', () => {
    expect(toSource({ a: String })).toBe('export const schema = { a: String };\n');
  });

  test('fits in 100 columns, and keeps a long description whole', () => {
    const description = 'It\'s a "long" text.\n'.repeat(20);
    let deep = { choice: times(200, (index) => `value ${index}`) };
    for (let level = 0; level < 60; level++)
      deep = { ['key'.repeat(12)]: Optional([Describe(deep, { description })]), level };
    expect(longest(toSource(deep))).toBeLessThanOrEqual(100);
    expect(h.toJSONSchema(reprinted(Describe(String, { description })))).toMatchObject({
      description,
    });
  });

  test.each(['default', 'Optional', 'String', 'class', 'größe'])('can export as %s', (name) => {
    const exports = load(toSource({ a: Optional(String) }, { name }));
    expect(Object.keys(exports)).toEqual([name]);
    accepts(exports[name], [{}, { a: 'a' }]);
  });

  test.each(['a b', '', 'x = 1; y', 7])('cannot export as %p', (name) => {
    expect(() => toSource(String, { name })).toThrow('toSource: name must be an identifier');
  });
});

describe('values', () => {
  const hostile = ["'", '"', '\'"\\', '${x}`', '*/\n\u2028\u202e\0', '\ud800', '__proto__'];

  test('keys and strings stay text', () => {
    const sample = Object.fromEntries(hostile.map((text) => [text, text]));
    const source = toSource(sample);
    expect(source).toMatch(/^[\n -~]*$/);
    expect(Object.entries(load(source).schema)).toEqual(Object.entries(sample));
  });

  test.each([
    [new Set(['a', 1n, null]), 1n, 1],
    [new Map([[1, { a: String }]]), new Map([[1, { a: '' }]]), new Map([['1', { a: '' }]])],
    [new Date(5), new Date(5), new Date(6)],
    [/^a\/b$/i, 'A/B', 'ab'],
    [new RegExp('^\\\u2028\u202e\ud800$'), '\u2028\u202e\ud800', ''],
    [Uint8Array, new Uint8Array(), []],
    [h.InstanceOf(String), new String(''), ''],
    [{ [Symbol.for('a')]: Symbol.iterator }, { [Symbol.for('a')]: Symbol.iterator }, {}],
    [Value({ a: ['x'], b: undefined }), { a: ['x'], b: undefined }, { a: [], b: undefined }],
    [Value(new Uint8Array([1])), new Uint8Array([1]), new Uint8Array([2])],
    [Like({ a: [1], b: /x/ }), { a: [2, 3], b: 'x' }, { a: [2], b: 'y' }],
    [Like({ a: compile({ b: 'b' }) }), { a: { b: 'b' } }, { a: { b: 'c' } }],
    [defining({ one: 1 }, Like([Ref('one')])), [1], [2]],
  ])('%# reads back', (template, good, bad) => {
    accepts(reprinted(template), [good]);
    rejects(reprinted(template), [bad]);
  });

  test('defaults and examples are kept', () => {
    const template = { a: h.Default([Number], [1, 2]), b: h.Example('TXL', /^[A-Z]+$/) };
    expect(compile(reprinted(template)).parse({ b: 'A' })).toEqual({ a: [1, 2], b: 'A' });
    expect(h.exampleOf(reprinted(template))).toEqual({ a: [1, 2], b: 'TXL' });
  });

  test("equal members of a Set's data stay apart", () => {
    const members = new Set(times(2, () => ({ text: 'long '.repeat(40) })));
    expect(compile(reprinted(h.Default(Set, members))).parse(undefined).size).toBe(2);
  });
});

describe('options and definitions', () => {
  test("a compiled schema's options are kept, within another too", () => {
    const inner = compile({ n: Ref('n') }, { definitions: { n: Number } });
    const outer = compile({ n: Number, inner }, { cast: true, extraKeys: 'allow' });
    accepts(reprinted(outer), [{ n: '1', inner: { n: 1 }, more: 1 }]);
    rejects(reprinted(outer), [
      { n: 1, inner: { n: '1' } },
      { n: 1, inner: { n: 1, more: 1 } },
    ]);
  });

  test('definitions keep their names and descriptions', () => {
    const Pet = { id: Ref('Id'), name: String, friends: [Ref('Pet')] };
    const template = defining({ Pet, Id: Describe(String, { description: 'An id' }) }, Ref('Pet'));
    const source = toSource(template, { name: 'Pet' });
    expect(source).toBe(`import { Describe, Lazy, template } from 'hashema';

const Id = Describe(String, { description: 'An id' });

export const Pet = template({ id: Id, name: String, friends: [Lazy(() => Pet)] });
`);
  });

  test('names are made legal, and shadow nothing', () => {
    const names = ['a-b', 'aB', 'class', '404', '', 'String', 'Optional', 'schema', '__proto__'];
    const template = defining(
      Object.fromEntries(names.map((name, index) => [name, index])),
      h.Tuple([...names.map((name) => Ref(name)), Optional(String)]),
    );
    expect(toSource(template).match(/(?<=^const )\S+/gm)).toEqual(
      'aB2 aB class2 _404 part String2 Optional2 schema2 __proto__'.split(' '),
    );
    accepts(reprinted(template), [[...names.keys(), 'a']]);
  });

  test.each([
    ['Ref', defining({ a: Describe(Optional(String), {}) }, { a: Maybe(Ref('a')) })],
    ['Lazy', { a: Lazy(() => Optional(String)) }],
  ])('a key under %s stays required', (_, template) => {
    accepts(reprinted(template), [{ a: undefined }]);
    rejects(reprinted(template), [{}]);
  });

  test('a definition is under the options and definitions of the place that refers to it', () => {
    const template = defining(
      { list: [Ref('item')], item: Number },
      { a: Ref('list'), b: h.Cast(Ref('list')), c: defining({ item: null }, Ref('list')) },
    );
    accepts(reprinted(template), [{ a: [1], b: ['1'], c: [null] }]);
    rejects(reprinted(template), [
      { a: ['1'], b: [], c: [] },
      { a: [], b: [], c: [1] },
    ]);
  });
});

describe('recursion and size', () => {
  test('mutual recursion through Lazy', () => {
    const person = { pets: [Lazy(() => pet)] };
    const pet = { owner: Maybe(Lazy(() => person)) };
    accepts(reprinted(person), [{ pets: [{ owner: { pets: [] } }, { owner: null }] }]);
    rejects(reprinted(person), [{ pets: [{ owner: { pets: [1] } }] }]);
  });

  test('a cycle that closes at an Optional leaves the key optional', () => {
    const link = { value: Number };
    link.next = Optional(link);
    accepts(reprinted(link.next), [undefined, { value: 1, next: { value: 2 } }]);
    rejects(reprinted(link.next), [{ value: 1, next: {} }]);
  });

  test('a Lazy that never closes its cycle is refused', () => {
    const make = () => ({ left: Lazy(() => make()), right: Lazy(() => make()) });
    expect(() => toSource(make())).toThrow(/at \/left\/left.*Lazy makes new templates without end/);
  });

  test('what is shared is written once, however often it unfolds', () => {
    let [template, data] = [String, 'a'];
    for (let level = 0; level < 100; level++)
      [template, data] = [{ a: template, b: Optional(template) }, [data, data]];
    expect(toSource(template).length).toBeLessThan(6000);
    expect(toSource(Value(data)).length).toBeLessThan(6000);
  });

  test('thousands of definitions give text in proportion', () => {
    const entry = (index) => [`T${index}`, { [`key${index}`]: [Ref(`T${index >> 1}`)] }];
    const template = defining(
      Object.fromEntries(times(5000, entry)),
      times(5000, (index) => Ref(`T${index}`)),
    );
    const source = toSource(template);
    expect(source.match(/^const /gm)).toHaveLength(5000);
    expect(source.length).toBeLessThan(5000 * 60);
  });
});

describe('what has no source', () => {
  class Point {}
  class Integer extends h.Schema {
    check = () => true;
  }
  const cycle = [];
  cycle.push(cycle);

  test.each([
    ['a predicate', (value) => value],
    ['a built-in function', Number.isFinite],
    ['a transform', h.Transform(String, (text) => text)],
    ["a default's factory", h.Default(Number, () => 1)],
    ['a class', Point],
    ['an instance', Value(new Point())],
    ['a symbol', Symbol('iterator')],
    ['a foreign schema', z.string()],
    ["a node type of one's own", new Integer()],
    ['a Set of objects', new Set([{}])],
    ['cyclic data', Value(cycle)],
  ])('%s throws, with its place', (_, part) => {
    const error = errorFrom(() => toSource({ a: [{ b: Optional(part) }] }));
    expect(error).toBeInstanceOf(h.InvalidSchemaError);
    expect(error.message).toMatch(/^toSource: at \/a\/0\/b, .* source$/);
  });
});

test('the module of any template gives the same verdicts and outputs', () => {
  let compared = 0;
  const scoped = options.map(({ maxDepth: _, ...rest }) => rest);
  const property = fc.property(templatesWithData(), scoped, ({ template, values }, given) =>
    unlessContradictory(() => {
      const schema = compile(template, given);
      let source;
      try {
        source = toSource(schema);
      } catch (error) {
        if (/\[Function .* has no source/.test(error.message)) return;
        throw error;
      }
      const copy = compile(load(source).schema);
      expect(longest(source)).toBeLessThanOrEqual(100);
      for (const value of values)
        expect(copy.safeParse(value).data).toEqual(schema.safeParse(value).data);
      expect(values.map(copy.matches)).toEqual(values.map(schema.matches));
      compared++;
    }),
  );
  fc.assert(property, runs(600));
  expect(compared).toBeGreaterThan(200);
});
