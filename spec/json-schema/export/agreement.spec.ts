import * as h from '../../../lib';
import { agree, checkOf, exported, TARGETS } from './support';

const { Both, Cast, compile, HashOf, HashWith, Integer, Optional, Renamed, toJSONSchema, When } = h;
const BUT_3_0 = TARGETS.filter((target) => target !== 'openapi-3.0');
const stripping = (template) => compile(template, { extraKeys: 'strip' });

test('a Set of objects is refused, since no data is one of them', () => {
  for (const members of [new Set([[1]]), new Set(['a', {}])])
    expect(() => toJSONSchema({ a: members })).toThrow(/at \/a: .*by identity/);
});

test('a value with a key that JSON would leave out is refused', () => {
  expect(() => toJSONSchema(h.Value([{ [Symbol('a')]: 1 }]))).toThrow('JSON Schema cannot say');
});

test('a default that may be undefined leaves its key optional in the output', () => {
  agree({ a: h.Default(Optional(String), () => undefined) }, [{}, { a: 'a' }], [{ a: 1 }]);
});

describe('text that is then cast', () => {
  test.each([
    [Both(String, Cast(Integer)), ['12', '-3'], [12, 'a', '1.5', '', '9007199254740993']],
    [Both(/^\d/, Cast(Number)), ['12', '1.5'], [12, '-1', '1a']],
    [Both(String, Cast(Boolean)), ['true', 'off'], [true, 'maybe']],
    [Both(String, Cast([1, 'a', false])), ['1', 'a', 'no'], [1, '2', 'yes']],
    [Both(h.Format('date'), Cast(Date)), ['2024-01-31'], ['2024-02-31', '2024-01-31T00:00:00Z']],
    [Both(String, Cast(Date)), ['2024-01-31', '2024-01-31T00:00:00Z'], ['today']],
    [Both(String, Cast(BigInt)), ['12'], [12, '1.5']],
    [Both(h.Maybe(String), Cast(h.Maybe(Integer))), ['1', null], [1, 'a']],
    [Both(String, compile(Integer, { cast: true })), ['1'], [1, 'a']],
    [Both({ a: [String] }, Cast({ a: [Integer] })), [{ a: ['1'] }], [{ a: [1] }, { a: ['a'] }]],
    [When(String, Cast(Integer), Boolean), ['1', true], ['a', 1]],
  ])('by %s is exported as text', (template, good, bad) => agree(template, good, bad));

  test('keeps the canonical spelling where that can arrive', () => {
    expect(exported(Cast(Both(Integer, h.Range(1, 2))))).toEqual(
      exported(Both(Integer, h.Range(1, 2))),
    );
    expect(exported(Cast(Both(Integer, h.Range(1, 2))), { io: 'output' }).type).toBe('integer');
    expect(exported(Both([String, Number], Cast(Integer)))).toEqual({ type: 'integer' });
  });

  test('is refused where no pattern can validate it', () => {
    for (const template of [
      Both(String, Cast(h.Range(1, 5))),
      Both(String, Cast(Integer), 5),
      Both(String, Cast([1])),
    ])
      expect(() => toJSONSchema(template)).toThrow('JSON Schema cannot say');
  });

  test('does not slip through a negation or a condition', () => {
    agree(h.Not(Cast(Number)), ['a', true], [1, '1', ' 1e3 ']);
    agree(h.Not(Cast(h.Maybe([Boolean]))), ['a', 1], [null, ' ', true, 'on', [true]]);
    agree(Cast(When([Number], [1], [String, Number])), [[1], 'a'], [[2], 2, '2']);
    agree(h.Not(h.Not(Cast(Number))), [1], ['a', true]);
    agree(
      Cast(When(HashWith({ gift: true }), HashWith({ to: String }))),
      [{ gift: true, to: 'a' }, { gift: false }],
      [{ gift: true }, { gift: 'Yes' }],
    );
  });

  test('may give an output that two alternatives have', () => {
    const schema = compile(h.ExactlyOne(Number, Cast(Integer)));
    expect(checkOf(toJSONSchema(schema, { io: 'output' }))(schema.parse('1'))).toBe(true);
  });
});

describe('hashes in a Both that strips keys', () => {
  test('are one hash', () => {
    const schema = stripping(Both({ a: 1 }, { b: 2 }));
    agree(schema, [{ a: 1, b: 2, c: 3 }], [{ a: 1 }, { b: 2 }]);
    expect(exported(schema, { io: 'output' })).toEqual(exported({ a: 1, b: 2 }));
  });

  test("keep one another's keys in the output", () => {
    const schema = stripping(Both({ a: { x: 1 } }, { a: { y: 2 } }));
    const output = schema.parse({ a: { x: 1, y: 2, z: 3 } });
    expect(checkOf(toJSONSchema(schema, { io: 'output' }))(output)).toBe(true);
  });
});

describe('Renamed', () => {
  const shape = { id: Renamed('ID', Number) };

  test('has its input key in the input, and its name in the output', () => {
    expect(exported(shape)).toEqual(exported({ ID: Number }));
    expect(exported(shape, { io: 'output' })).toEqual(exported({ id: Number }));
    agree({ a: Renamed('b', 1), b: Renamed('a', 2) }, [{ a: 2, b: 1 }], [{ a: 1, b: 2 }]);
  });

  test('reserves its name in an open hash', () => {
    const [good, bad] = [[{ ID: 1, idea: 'a' }], [{ ID: 1, id: 'a' }, { id: 1 }]];
    agree(HashWith(shape), good, bad);
    agree(HashOf(shape, { rest: String }), good, bad);
    agree(HashOf(shape, { patterns: [[/^id/, String]] }), good, bad, BUT_3_0);
    agree(HashOf(shape, { keys: /ea$/ }), good, bad, BUT_3_0);
  });

  test("lets a key of that name be anything under 'strip'", () => {
    const good = [{ ID: 1, id: [] }];
    agree(stripping(HashWith(shape)), good, [{ id: 1 }]);
    agree(stripping(HashOf(shape, { rest: String })), good, [{ ID: 1, other: [] }]);
    agree(
      stripping(HashOf(shape, { patterns: [[/^i/, String]] })),
      good,
      [{ ID: 1, i: [] }],
      BUT_3_0,
    );
  });

  test('may be called by either name in dependencies', () => {
    const keys = { a: Renamed('A', Optional(1)), b: Optional(Renamed('B', 1)), c: Optional(1) };
    const template = HashOf(keys, { dependencies: { a: ['B'], A: ['c', 'b'] } });
    agree(
      template,
      [{}, { A: 1, B: 1, c: 1 }],
      [
        { A: 1, B: 1 },
        { A: 1, c: 1 },
      ],
    );
    expect(exported(template, { io: 'output' }).dependentRequired).toEqual({ a: ['b', 'c'] });
  });

  test('is not checked by a later part of Both, which sees its other name', () => {
    expect(() => toJSONSchema(Both(shape, { id: 1 }))).toThrow('the output of an earlier part');
  });
});

describe('When', () => {
  test('is if, then and else', () => {
    expect(exported(When(String, /a/, Number))).toStrictEqual({
      if: { type: 'string' },
      then: { type: 'string', pattern: 'a' },
      else: { type: 'number' },
    });
  });

  test('means the same in every dialect, and so do its parts', () => {
    const positive = h.Range(0, null, { excludeMin: true });
    agree(When(h.Maybe(positive), [null, 1], 'a'), [null, 1, 'a'], [2, 0, 'b']);
    agree(Both(When(/a/, /b/), When(/c/, /d/, /e/)), ['abcd', 'e'], ['ae', 'ce', 'x']);
    const pairs = When(h.Tuple([1], { rest: Object }), h.Tuple([1, 2]), h.Tuple([3]));
    agree(pairs, [[1, 2], [3]], [[1], [1, 3], [2]], BUT_3_0);
  });

  test('has none of those keywords in OpenAPI 3.0', () => {
    const text = JSON.stringify(exported(When(String, /a/, 1), { target: 'openapi-3.0' }));
    expect(text).not.toMatch(/"(if|then|else|const)"/);
  });

  test('does not double with each condition within a condition', () => {
    const nested = Array.from({ length: 40 }).reduce((inner) => When(inner, Number, String), 1);
    const schema = toJSONSchema(nested, { target: 'openapi-3.0' });
    expect(JSON.stringify(schema).length).toBeLessThan(1e6);
  });

  test('allows either branch where its condition cannot be expressed', () => {
    const schema = exported(When(/a/i, 'A', 'b'), { unrepresentable: 'any' });
    expect(schema).toEqual({ type: 'string', enum: ['A', 'b'] });
  });
});

test("Tuple's later elements may be absent", () => {
  agree(
    h.Tuple([String, Number], { min: 1 }),
    [['a'], ['a', 1]],
    [[], ['a', 'b'], ['a', 1, 1]],
    BUT_3_0,
  );
  agree(h.Tuple([String], { min: 0, rest: Number }), [[], ['a', 1]], [[1], ['a', 'b']], BUT_3_0);
});

test("a custom format does not replace the template's", () => {
  const template = h.Describe(h.Format('email'), { format: 'login' });
  expect(exported(template)).toEqual({
    type: 'string',
    format: 'login',
    allOf: [{ format: 'email' }],
  });
});
