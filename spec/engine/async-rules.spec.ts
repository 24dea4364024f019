import {
  ArrayOf,
  Both,
  Cast,
  compile,
  Default,
  Describe,
  Dictionary,
  ExactlyOne,
  exampleOf,
  HashWith,
  InvalidSchemaError,
  Lazy,
  MapOf,
  Not,
  Optional,
  Refine,
  RefineAsync,
  Renamed,
  toJSONSchema,
  Transform,
  ValidationError,
  When,
} from '../../lib';
import { errorFrom, refuses } from '../support/expectations';

const turn = () => new Promise((resolve) => setImmediate(resolve));
const yes = async () => true;
const no = async () => false;

async function placesOf(template, value, options?) {
  const result = await compile(template, options).safeParseAsync(value);
  return result.success ? [] : result.mismatches.map(({ path, code }) => `${path || '/'} ${code}`);
}

describe('parseAsync and safeParseAsync', () => {
  it('work for a schema with no async rule', async () => {
    const { parseAsync, safeParseAsync, safeParse } = compile(Cast({ a: Number }));
    await expect(parseAsync({ a: '1' })).resolves.toEqual({ a: 1 });
    await expect(parseAsync({ a: 'x' })).rejects.toBeInstanceOf(ValidationError);
    await expect(safeParseAsync({ a: 'x' })).resolves.toEqual(safeParse({ a: 'x' }));
  });

  it('do not wait for a transform, a predicate or a synchronous rule', async () => {
    for (const template of [Transform(Number, yes), yes, Refine(Number, yes)]) {
      await expect(compile(template).safeParseAsync(1)).rejects.toBeInstanceOf(InvalidSchemaError);
    }
  });

  it('report data that is too deep, and run no rule for it', async () => {
    const rule = jest.fn(yes);
    const tree = { id: RefineAsync(Number, rule), next: Lazy(() => tree) };
    const cycle = { id: 1, next: {} };
    cycle.next = cycle;
    expect(await placesOf(tree, cycle, { maxDepth: 2 })).toEqual(['/next/next too_deep']);
    expect(rule).not.toHaveBeenCalled();
  });
});

describe('RefineAsync', () => {
  const free = RefineAsync(String, async (name) => name !== 'ada', { message: 'Taken' });

  it('gives the output, or the mismatches', async () => {
    const schema = compile({ name: free, age: Cast(Number) });
    await expect(schema.parseAsync({ name: 'bo', age: '7' })).resolves.toEqual({
      name: 'bo',
      age: 7,
    });
    const { mismatches } = await schema.safeParseAsync({ name: 'ada', age: 7 });
    expect(mismatches).toMatchObject([{ path: '/name', code: 'refinement', message: 'Taken' }]);
    expect(mismatches[0]).not.toHaveProperty('actual');
  });

  it('runs only where its template, or what it needs, matches', async () => {
    const rule = jest.fn(no);
    expect(await placesOf([RefineAsync(String, rule)], [1, 'a'])).toEqual([
      '/0 type',
      '/1 refinement',
    ]);
    expect(rule.mock.calls).toEqual([['a']]);
    const needing = RefineAsync({ a: Renamed('A', Cast(Number)), b: Number }, rule, {
      needs: ['a'],
      at: 'a',
    });
    expect(await placesOf(needing, { A: '1', b: '' })).toEqual(['/b type', '/A refinement']);
    expect(await placesOf(needing, { A: 'x', b: 1 })).toEqual(['/A type']);
    expect(rule.mock.calls).toEqual([['a'], [{ a: 1 }]]);
  });

  it('starts all rules before any has settled, and reports in the usual order', async () => {
    const settlers = [];
    const slow = (template) =>
      RefineAsync(template, () => new Promise((settle) => settlers.push(settle)));
    const places = placesOf(slow(slow({ a: slow(Number), b: [slow(Number)] })), {
      a: 1,
      b: [2, 3],
    });
    await turn();
    expect(settlers).toHaveLength(5);
    for (const [index, settle] of [...settlers.entries()].reverse()) {
      settle(index === 4 ? [{ at: 'a' }] : false);
      await turn();
    }
    expect(await places).toEqual(
      ['/a', '/b/0', '/b/1', '/', '/a'].map((path) => `${path} refinement`),
    );
  });

  it.each([1, 2, 3, 5, 100])(
    'has the first %i mismatches of a synchronous rule',
    async (maxMismatches) => {
      const templateWith = (Rule) => {
        const rule = Rule(Number, () => false);
        const hash = {
          a: rule,
          b: { c: { d: rule, e: 1 }, f: 1 },
          g: String,
          h: rule,
          i: { j: 1 },
          k: 1,
        };
        return Rule(hash, () => false, { needs: [] });
      };
      const value = { a: 1, b: { c: { d: 1 } }, g: 1, h: 1, i: {} };
      const expected = await placesOf(templateWith(Refine), value, { maxMismatches });
      expect(expected).toHaveLength(Math.min(maxMismatches, 9));
      expect(await placesOf(templateWith(RefineAsync), value, { maxMismatches })).toEqual(expected);
    },
  );

  it('stacks with synchronous rules, and runs after the earlier ones in a Both', async () => {
    const sync = (template) => Refine(template, () => false, { at: 'sync' });
    const asyncRule = (template) => RefineAsync(template, no, { at: 'async' });
    expect(await placesOf(sync(asyncRule(Object)), {})).toEqual([
      '/async refinement',
      '/sync refinement',
    ]);
    expect(await placesOf(asyncRule(sync(Object)), {})).toEqual([
      '/sync refinement',
      '/async refinement',
    ]);
    expect(await placesOf(Both(sync(Object), asyncRule(Object)), {})).toEqual(['/sync refinement']);
  });

  describe('runs once for each place', () => {
    const open = (name) => HashWith({ name });
    it.each([
      ['behind a Lazy', (name) => Lazy(() => ({ name })), {}],
      ['behind a Lazy, while another key fails', (name) => ({ x: 1, name: Lazy(() => name) }), {}],
      ['under Both', (name) => Both(open(name), open(name)), {}],
      [
        'under Both that strips',
        (name) => Both({ name }, { name, x: Optional(1) }),
        { extraKeys: 'strip' },
      ],
      ['under Both with options that differ', (name) => Both({ name }, Cast({ name })), {}],
      ['in alternatives', (name) => [{ name, x: 1 }, [[{ name }, null], 1]], {}],
      ['in the intended branch', (name) => [{ name, x: 1 }, null], {}],
      ['under cast', (name) => ({ name: Default(name, 'nobody') }), { cast: true }],
      [
        'as a key that a rule needs',
        (name) => Refine({ name, x: 1 }, () => true, { needs: ['name'] }),
        {},
      ],
      ['in a branch of When', (name) => When(open(String), { name }), {}],
    ])('%s', async (_, around, options) => {
      const rule = jest.fn(no);
      const schema = compile(around(RefineAsync(String, rule)), options);
      for (let calls = 1; calls <= 5; calls++) {
        const { mismatches } = await schema.safeParseAsync({ name: 'ada' });
        expect(mismatches.filter(({ code }) => code === 'refinement')).toMatchObject([
          { path: '/name' },
        ]);
        expect(rule).toHaveBeenCalledTimes(calls);
      }
    });

    it('of data that is shared', async () => {
      const rule = jest.fn(async (id) => id !== 0);
      const tree = { id: RefineAsync(Number, rule), kids: [Lazy(() => tree)] };
      const leaves = Array.from({ length: 100 }, (_, id) => ({ id, kids: [] }));
      const shared = { id: 1, kids: leaves };
      expect(await placesOf(tree, { id: 1, kids: [shared, shared] })).toEqual([
        '/kids/0/kids/0/id refinement',
        '/kids/1/kids/0/id refinement',
      ]);
      expect(rule).toHaveBeenCalledTimes(203);
    });

    it('of a Map, where a key and its value count separately', async () => {
      expect(await placesOf(MapOf(free, free), new Map([['bo', 'ada']]))).toEqual([
        '/bo refinement',
      ]);
    });

    it('of a Map whose keys look alike', async () => {
      const keys = [{}, {}];
      const template = new Map(keys.map((key) => [key, free]));
      expect(
        await placesOf(
          template,
          new Map([
            [keys[0], 'bo'],
            [keys[1], 'ada'],
          ]),
        ),
      ).toHaveLength(1);
    });
  });

  it('never chooses among alternatives', async () => {
    const other = jest.fn(yes);
    expect(await placesOf([free, RefineAsync(String, other)], 'ada')).toEqual(['/ refinement']);
    const untaken = [
      { a: RefineAsync(String, other), b: Number },
      { a: String, b: String },
    ];
    expect(await placesOf(untaken, { a: '', b: '' })).toEqual([]);
    expect(other).not.toHaveBeenCalled();
  });

  describe.each([
    ['Not', (rule) => Not(rule), 'a'],
    ['ExactlyOne', (rule) => ExactlyOne(rule, Number), 'a'],
    ['contains', (rule) => ArrayOf(String, { contains: rule }), ['a']],
    ['keys', (rule) => Dictionary(Number, { keys: rule }), { a: 1 }],
    ['a condition', (rule) => When(rule, String), 'a'],
  ])('under %s', (_, around, value) => {
    it('is refused', () => {
      refuses(() => around(free), /cannot be waited for/);
      refuses(() => around([compile(Optional(free)), 1]), /cannot be waited for/);
    });

    it('is refused when it is reached behind a Lazy', async () => {
      const schema = compile(around(Lazy(() => [free, 1])));
      await expect(schema.safeParseAsync(value)).rejects.toThrow(/cannot be waited for/);
      expect(errorFrom(() => schema.matches(value))).toBeInstanceOf(InvalidSchemaError);
    });
  });

  it('treats a rejection, or a throw, as a mismatch with a cause', async () => {
    const cause = new Error('no row for hunter2');
    const throws = () => {
      throw cause;
    };
    const schema = compile({
      a: RefineAsync(String, async () => throws()),
      b: RefineAsync(String, throws),
    });
    const { mismatches } = await schema.safeParseAsync({ a: 'hunter2', b: 'hunter2' });
    expect(mismatches.map((mismatch) => mismatch.cause)).toEqual([cause, cause]);
    expect(JSON.stringify(mismatches)).not.toContain('hunter2');
  });

  it('never treats another result as a pass', async () => {
    const schema = compile([RefineAsync(Number, async () => 'taken')]);
    await expect(schema.safeParseAsync([1, 2])).rejects.toBeInstanceOf(InvalidSchemaError);
  });

  it('gets its message from the Describe around it, or the message table', async () => {
    const rule = RefineAsync(Number, no);
    const schema = compile(
      { a: Describe(rule, { message: 'Described' }), b: rule },
      { messages: { refinement: 'Table' } },
    );
    const { mismatches } = await schema.safeParseAsync({ a: 1, b: 1 });
    expect(mismatches.map(({ message }) => message)).toEqual(['Described', 'Table']);
  });

  it('keeps concurrent calls independent', async () => {
    const results = await Promise.all(['ada', 'bo', 'ada'].map(compile(free).safeParseAsync));
    expect(results.map(({ success }) => success)).toEqual([false, true, false]);
  });

  it('makes the synchronous entry points throw where they reach it, without running it', () => {
    const rule = jest.fn(yes);
    const schema = compile({ a: Optional(RefineAsync(String, rule)) });
    for (const check of [
      schema.matches,
      schema.parse,
      schema.safeParse,
      (value) => schema.compare(value).valid(),
    ]) {
      const error = errorFrom(() => check({ a: '' }));
      expect(error).toBeInstanceOf(InvalidSchemaError);
      expect(error.message).toMatch(/use parseAsync or safeParseAsync/);
    }
    expect([{}, { a: 1 }].map(schema.matches)).toEqual([true, false]);
    expect(rule).not.toHaveBeenCalled();
  });

  it('makes matches throw wherever safeParse does, whichever key it tries first', () => {
    const schema = compile({ a: Number, name: free, z: Number });
    for (const value of [{ a: '', name: '', z: 1 }, { a: 1, name: '', z: '' }, { name: '' }]) {
      expect(() => schema.safeParse(value)).toThrow(InvalidSchemaError);
      expect(() => schema.matches(value)).toThrow(InvalidSchemaError);
    }
  });

  it('makes ~standard give a promise only where there is an async rule', async () => {
    for (const name of [free, Lazy(() => free)]) {
      const { validate } = compile({ name: Optional(name) })['~standard'];
      expect(validate({})).toEqual({ value: {} });
      expect(validate({ name: 1 }).issues).toHaveLength(1);
      await expect(validate({ name: 'bo' })).resolves.toEqual({ value: { name: 'bo' } });
      await expect(validate({ name: 'ada' })).resolves.toEqual({
        issues: [{ message: 'Taken', path: ['name'] }],
      });
    }
  });

  it('prints, exports and gives an example without running', () => {
    const rule = jest.fn(no);
    const template = { a: Default(RefineAsync(Number, rule), 3), b: RefineAsync(Number, rule) };
    expect(String(compile(template))).toContain('b: RefineAsync(Number, ');
    expect(exampleOf(template)).toEqual({ a: 3, b: expect.any(Number) });
    expect(() => toJSONSchema(template)).toThrow(/its rule is a function/);
    expect(rule).not.toHaveBeenCalled();
  });
});
