import {
  Both,
  compile,
  Default,
  InvalidSchemaError,
  Lazy,
  Maybe,
  Not,
  Optional,
  Ref,
  Using,
} from '../../../lib';
import { expectFallback } from '../../support/engine';
import {
  accepts,
  errorFrom,
  expectedToMatch,
  messageOf,
  outputOf,
  placesOf,
  refuses,
  rejects,
} from '../../support/expectations';

const literal = { name: String };
literal.replies = [literal];
const lazy = { name: String, replies: [Lazy(() => lazy)] };
const made = () => ({ name: String, replies: [Lazy(made)] });
const definitions = { comment: { name: String, replies: [Ref('comment')] } };

describe.each([
  ['a literal that contains itself', literal, undefined],
  ['Lazy', lazy, undefined],
  ['Lazy of a function that builds anew', made(), undefined],
  ['Ref', Ref('comment'), { definitions }],
])('%s', (_, template, options) => {
  const thread = (name) => ({
    name: 'a',
    replies: [{ name: 'b', replies: [{ name, replies: [] }] }],
  });

  test('is the recursive structure', () => {
    accepts(template, [thread('c')], options);
    rejects(template, [thread(1)], options);
    expect(messageOf(template, thread(1), options)).toBe(
      expectedToMatch('String', '1', '/replies/0/replies/0/name'),
    );
  });

  test('parses to the input itself', () => {
    const value = thread('c');
    expect(outputOf(template, value, options)).toBe(value);
  });

  test('finds cyclic data too deep', () => {
    const cycle = { name: 'a', replies: [] };
    cycle.replies.push(cycle, cycle);
    expect(compile(template, options).compare(cycle).mismatches).toMatchObject([
      { code: 'too_deep' },
    ]);
  });
});

test('conversions behind recursion are made', () => {
  const list = { n: Default(Number, 0), next: Optional(Lazy(() => list)) };
  expect(outputOf(list, { next: { next: { n: 2 } } })).toEqual({
    n: 0,
    next: { n: 0, next: { n: 2 } },
  });
  accepts(
    Both(
      Lazy(() => list),
      { n: 0 },
    ),
    [{}],
  );
});

test('cycles print as placeholders', () => {
  expect(String(compile(literal))).toBe('{ name: String, replies: [[Circular]] }');
  expect(String(compile(lazy))).toBe('{ name: String, replies: [Lazy([Function anonymous])] }');
  expect(String(compile(Ref('comment'), { definitions }))).toBe('Ref("comment")');
});

describe('Lazy', () => {
  test('calls its function once, at first use', () => {
    const make = jest.fn(() => Number);
    const template = { a: Lazy(make) };
    const schema = compile(template);
    expect(make).not.toHaveBeenCalled();
    expect(schema.matches({ a: 1 })).toBe(true);
    accepts(template, [{ a: 1 }]);
    expect(make).toHaveBeenCalledTimes(1);
  });

  test('has its errors surface at each use, with their place', () => {
    expectFallback();
    const schema = compile({ a: Lazy(() => ({ b: undefined })) });
    for (const _ of [1, 2])
      expect(() => schema.matches({ a: {} })).toThrow('at /a/b: undefined is no template');
    const error = errorFrom(() => compile(Lazy(() => JSON.parse('{'))).matches(1));
    expect(error).toBeInstanceOf(InvalidSchemaError);
    expect(error.cause.name).toBe('SyntaxError');
    refuses(() => Lazy(Number()), 'must be a function');
  });
});

describe('Ref', () => {
  test('lets one template be compiled in several contexts', () => {
    const page = { items: [Ref('item')] };
    accepts(page, [{ items: [1] }], { definitions: { item: Number } });
    rejects(page, [{ items: [1] }], { definitions: { item: String } });
    expect(placesOf([Using({ definitions: { item: String } }, page)], [{ items: [1] }])).toEqual([
      '/0/items/0 type',
    ]);
  });

  test.each(['nope', 'constructor'])('refuses the unknown name %s, and says where', (name) => {
    refuses(
      () => ({ a: Ref(name) }),
      `at /a: Ref("${name}") is not among the definitions, which are ["comment"]`,
      { definitions },
    );
  });
});

describe('a loop that never descends is refused', () => {
  const words = 'refers to itself without descending';

  test('through Ref', () => {
    refuses(() => Ref('a'), words, { definitions: { a: Ref('a') } });
    refuses(() => Ref('a'), words, { definitions: { a: Maybe(Ref('b')), b: [1, Not(Ref('a'))] } });
  });

  test('in a literal', () => {
    const loop = [1];
    loop.push(loop);
    refuses(() => ({ a: loop }), `at /a/1: it ${words}`);
  });

  test('through Lazy, at first use', () => {
    expectFallback();
    const self = Lazy(() => self);
    const first = [1, Lazy(() => second)];
    const second = Maybe(Lazy(() => first));
    for (const template of [self, first])
      expect(() => compile(template).matches('a')).toThrow(words);
  });
});
