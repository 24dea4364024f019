// A reactive store hands out a Proxy for each object that is read from it, at any depth.
import * as h from '../lib';
import { OwnHash, OwnOptional } from './support/own-nodes';

const proxies = new WeakMap();
const targets = new WeakMap();

/** Like such stores, it leaves alone what is frozen or has internal slots. */
function reactive(value) {
  const ordinary = /Object|Array/.test(Object.prototype.toString.call(value));
  if (!ordinary || !Object.isExtensible(value) || targets.has(value)) return value;
  if (!proxies.has(value)) {
    const proxy = new Proxy(value, {
      get: (target, key, receiver) => reactive(Reflect.get(target, key, receiver)),
      set: (target, key, item, receiver) =>
        Reflect.set(target, key, targets.get(item) ?? item, receiver),
    });
    proxies.set(value, proxy);
    targets.set(proxy, value);
  }
  return proxies.get(value);
}

const shallow = (value) => new Proxy(value, {});
const tree = () => {
  const node = { kids: [h.Lazy(() => node)] };
  return node;
};

describe.each([
  ['a plain Proxy', shallow],
  ['a reactive one', reactive],
])('behind %s', (_name, wrap) => {
  describe.each([
    ['Range', () => h.Range(1, 5), 3, 9],
    ['Length', () => h.Length(1, 2), 'a', ''],
    ['MultipleOf', () => h.MultipleOf(0.5), 1, 0.3],
    ['Format', () => h.Format('ipv4'), '1.2.3.4', '1'],
    ['Integer', () => h.Integer, 1, 0.5],
    ['Value', () => h.Value({ a: [1] }), { a: [1] }, { a: [2] }],
    ['Default', () => ({ a: h.Default([Number], [1]) }), {}, { a: 1 }],
    ['Cast', () => h.Cast({ a: Number }), { a: '1' }, { a: 'x' }],
    ['ArrayOf', () => h.ArrayOf(Object, { unique: true }), [{}, []], [{}, {}]],
    ['Tuple', () => h.Tuple([Number]), [1], ['a']],
    ['Dictionary', () => h.Dictionary(Number, { keys: /^a/ }), { a: 1 }, { b: 1 }],
    ['Both', () => h.Both(h.HashWith({ a: 1 }), h.HashWith({ b: 1 })), { a: 1, b: 1 }, { a: 1 }],
    ['Describe', () => h.Describe({ a: 1 }, { message: 'No' }), { a: 1 }, {}],
    ['Like', () => h.Like({ a: [1] }), { a: [2] }, { a: ['x'] }],
    ['a tagged union', () => [{ t: 1 }, { t: 2, a: Number }], { t: 1 }, { t: 2, a: 'x' }],
    ['recursion', tree, { kids: [{ kids: [] }] }, { kids: [{}] }],
    ['a compiled schema', () => h.compile(tree()), { kids: [] }, { kids: [1] }],
    ['nodes of their own', () => OwnHash({ a: OwnOptional(Number) }), {}, { a: 'x' }],
  ])('%s', (_kind, make, right, wrong) => {
    const answers = (schema, dress = (value) => value) =>
      [right, wrong].map((value) => [
        schema.matches(dress(value)),
        schema.safeParse(dress(value)).data,
        schema.compare(dress(value)).failureMessage,
      ]);

    test('answers the same as a template, as a schema and as data', () => {
      const wanted = answers(h.compile(make()));
      expect(wanted.map(([verdict]) => verdict)).toEqual([true, false]);
      expect(answers(h.compile(wrap(make())))).toEqual(wanted);
      expect(answers(wrap(h.compile(make())))).toEqual(wanted);
      expect(answers(h.compile(wrap(h.compile(make()))))).toEqual(wanted);
      expect(answers(wrap(new h.Compiler()).compile(make()))).toEqual(wanted);
      expect(
        answers(h.compile(make()), (data) => (Object(data) === data ? wrap(data) : data)),
      ).toEqual(wanted);
    });

    test('a Validator answers the same', () => {
      const read = (it) => [it.valid(), it.failureMessage, it.truncated, h.report(it.mismatches)];
      for (const value of [right, wrong]) {
        const wanted = read(new h.Validator(value, make()));
        expect(read(wrap(new h.Validator(value, make())))).toEqual(wanted);
        expect(read(new h.Validator(value, wrap(make())))).toEqual(wanted);
      }
    });
  });

  test('a schema prints, exports, has an example and a Standard Schema', () => {
    const schema = wrap(h.compile({ a: h.Range(1, 2) }));
    expect(String(schema)).toBe('{ a: Range(1, 2) }');
    expect(h.toJSONSchema(schema).required).toEqual(['a']);
    expect(h.exampleOf(schema)).toEqual({ a: 1 });
    expect(schema['~standard'].validate({}).issues).toHaveLength(1);
  });

  test('mismatches can be reported and logged', () => {
    const template = { a: h.Describe(Number, { message: 'A number, please' }), b: String };
    const { mismatches } = wrap(h.compile(template).safeParse({ b: 1n }));
    expect(h.messagesByPath(mismatches).a).toEqual(['A number, please']);
    expect(h.errorsByPath(mismatches)).toEqual({ a: ['missing_key'], b: ['type'] });
    expect(JSON.stringify(wrap(new h.ValidationError(mismatches)))).toContain('/b');
  });
});
