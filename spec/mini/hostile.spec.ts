import { AllOf, compile, Dictionary, HashWith, Lazy, Optional, Transform } from '../../lib/mini';

function nested(depth, innermost, wrap) {
  let value = innermost;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

const List = [Lazy(() => List)];

test('deep or cyclic data is too_deep, with or without a limit', () => {
  const cycle = [];
  cycle.push(cycle);
  for (const value of [cycle, nested(200_000, [], (inner) => [inner])]) {
    const limited = compile(List).safeParse(value).mismatches;
    expect(limited).toMatchObject([
      { code: 'too_deep', params: { maxDepth: 512 }, path: '/0'.repeat(512) },
    ]);
    const unlimited = compile(List, { maxDepth: Infinity }).safeParse(value).mismatches;
    expect(unlimited).toMatchObject([{ code: 'too_deep', params: { maxDepth: null }, path: '' }]);
  }
});

test('data just within the default depth matches', () => {
  const Tree = [{ next: Optional(Lazy(() => Tree)) }, { other: Number }];
  expect(compile(Tree, { cast: true }).matches(nested(511, {}, (next) => ({ next })))).toBe(true);
});

test.each([
  ['a Dictionary', Dictionary(HashWith({ n: Number }))],
  ['an allowed key', HashWith({ n: Optional(Number) })],
  ['a declared key', { ['__proto__']: { n: Number } }],
])('__proto__ stays an ordinary key in %s', (_, template) => {
  const output = compile(template, { cast: true }).parse(JSON.parse('{"__proto__":{"n":1}}'));
  expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
  expect(Object.entries(output)).toEqual([['__proto__', { n: 1 }]]);
});

test('a million wrong elements give maxMismatches mismatches', () => {
  expect(compile([String]).safeParse(Array(1e6).fill(0)).mismatches).toHaveLength(100);
});

// Each of these would take longer than any test is given, if its time were exponential.
describe.each([{}, { cast: true, extraKeys: 'strip' }])('under %j, recursion ends', (options) => {
  test('through alternatives that all look at the same child', () => {
    const child = Optional(Lazy(() => Tree));
    const Tree = [
      { child, a: Number },
      { child, b: Number },
    ];
    const { safeParse } = compile(Tree, options);
    const over = (leaf) => nested(200, leaf, (inner) => ({ child: inner, b: 1 }));
    expect(safeParse(over({ b: 1 })).data).toEqual(over({ b: 1 }));
    expect(safeParse(over({ b: 'x' })).success).toBe(false);
  });

  test('through parts of an AllOf that do', () => {
    const part = () => HashWith({ child: Optional(Lazy(() => Tree)) });
    const Tree = AllOf(part(), part());
    const { safeParse } = compile(Tree, options);
    const over = (leaf) => nested(100, leaf, (child) => ({ child }));
    expect([over({}), over(1)].map((value) => safeParse(value).success)).toEqual([true, false]);
  });

  test('on data that shares its parts at each level', () => {
    expect(compile(List, options).matches(nested(40, [], (inner) => [inner, inner]))).toBe(true);
  });
});

test('a template that makes a new Lazy at each level is refused before it takes exponential time', () => {
  const make = () => [
    { child: Lazy(() => make()), a: 1 },
    { child: Lazy(() => make()), b: 1 },
  ];
  const value = nested(60, {}, (child) => ({ child }));
  expect(() => compile(make()).matches(value)).toThrow('a new Lazy is made at each level');
});

test('a Transform in a failed alternative does not change the output of the next one', () => {
  const Counter = Lazy(() => ({ n: Number }));
  const doubled = Transform(Counter, (counter) => Object.assign(counter, { n: counter.n * 2 }));
  const schema = compile(
    Lazy(() => [{ c: doubled, a: Number }, { c: Counter }]),
    { cast: true },
  );
  expect(schema.parse({ c: { n: '1' } })).toEqual({ c: { n: 1 } });
});
