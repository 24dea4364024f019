import {
  Anything,
  Both,
  Cast,
  compile,
  Default,
  Describe,
  Dictionary,
  exampleOf,
  HashOf,
  HashPermitting,
  HashWith,
  Lazy,
  Maybe,
  omit,
  Optional,
  Patch,
  pick,
  Ref,
  Refine,
  RefineAsync,
  Renamed,
  Schema,
  shapeOf,
  toJSONSchema,
  toSource,
  Transform,
  Using,
  Validator,
} from '../../lib';
import { reprinted } from '../source/load';
import { accepts, outputOf, placesOf, printsAs, refuses, rejects } from '../support/expectations';

const user = { id: Number, name: String, role: Default(String, 'guest'), bio: Optional(String) };

describe('shapeOf', () => {
  test('a literal gives a copy of itself', () => {
    expect(shapeOf(user)).toEqual(user);
    expect(shapeOf(user)).not.toBe(user);
    expect([user].map(shapeOf)).toEqual([user]);
  });

  test.each([
    ['compile', compile(user)],
    ['Describe', Describe(user, { title: 'User' })],
    ['Using', Using({ extraKeys: 'strip' }, user)],
    ['Cast', Cast(user)],
    ['HashWith', HashWith(user)],
    ['HashOf without rules', HashOf(user, { rest: undefined })],
    ['all of them', compile(Describe(compile(Using({ cast: true }, HashWith(user))), {}))],
    ['a Ref that is defined', compile(Ref('user'), { definitions: { user } })],
    ['a Ref that Using defines', Using({ definitions: { user } }, Ref('user'))],
  ])('it sees through %s', (_, template) => {
    const shape = { ...shapeOf(template), admin: Boolean };
    expect(Object.keys(shape)).toEqual(['id', 'name', 'role', 'bio', 'admin']);
    const data = { id: 1, name: 'Ann', admin: true };
    expect(outputOf(shape, data)).toEqual({ ...data, role: 'guest' });
    rejects(shape, [
      { ...data, id: 'x' },
      { ...data, extra: 1 },
      { id: 1, admin: true },
    ]);
    accepts(reprinted(shape), [data]);
  });

  describe.each([
    ['a compiled schema', (template, options) => compile(template, options)],
    ['Using', (template, options) => Using(options, template)],
    ['a compiled Using', (template, options) => compile(Using(options, template))],
  ])('the keys of %s keep', (_, under) => {
    test('its cast', () => {
      const shape = shapeOf(under({ n: Number, m: Optional(Number) }, { cast: true }));
      expect(outputOf({ ...shape, k: Number }, { n: '1', m: '', k: 2 })).toStrictEqual({
        n: 1,
        k: 2,
      });
      rejects({ ...shape, k: Number }, [{ n: 1, k: '2' }]);
      expect(outputOf(reprinted(shape), { n: '1' })).toEqual({ n: 1 });
    });

    test('its lack of a cast', () => {
      const shape = shapeOf(under({ n: Number, list: [Number] }, { cast: false }));
      rejects(
        shape,
        [
          { n: '1', list: [] },
          { n: 1, list: 1 },
        ],
        { cast: true },
      );
      rejects(reprinted(compile(shape, { cast: true })), [{ n: '1', list: [] }]);
    });

    test('its extraKeys and indifferentAccess', () => {
      const options = { extraKeys: 'strip', indifferentAccess: 'case' };
      const shape = shapeOf(under({ at: [{ zipCode: String }] }, options));
      for (const template of [shape, reprinted(shape)])
        expect(outputOf(template, { at: [{ zip_code: 'a', x: 1 }] })).toEqual({
          at: [{ zipCode: 'a' }],
        });
    });

    test('its definitions', () => {
      const definitions = { tree: { kids: [Ref('tree')] } };
      const shape = shapeOf(under({ root: Ref('tree') }, { definitions }));
      accepts(shape, [{ root: { kids: [{ kids: [] }] } }], { definitions: { tree: Number } });
      rejects(shape, [{ root: 1 }, { root: { kids: [1] } }], { definitions: { tree: Number } });
    });

    test('them when they are taken apart in turn', () => {
      const { inner } = shapeOf(under({ inner: { n: Number, s: String } }, { cast: true }));
      expect(outputOf(pick(inner, 'n'), { n: '1' })).toEqual({ n: 1 });
    });
  });

  test('the keys of an uncompiled template wait for options, definitions and rules', () => {
    const shape = shapeOf(Describe(HashWith({ n: Number, r: Ref('later'), u: undefined }), {}));
    const rules = [(literal) => (literal === undefined ? Anything : undefined)];
    const options = { cast: true, definitions: { later: Boolean }, rules };
    expect(outputOf(shape, { n: '1', r: 'true', u: 0 }, options)).toEqual({ n: 1, r: true, u: 0 });
  });

  test('a compiled schema within Using keeps its own options', () => {
    const shape = shapeOf(Cast({ n: compile(Number), m: Number }));
    expect(placesOf(shape, { n: '1', m: '1' })).toEqual(['/n type']);
  });

  test("HashPermitting's keys stay optional, and its defaults are filled in", () => {
    const some = HashPermitting({ a: Number, b: Describe(Default(Number, 1), {}), c: Optional(1) });
    for (const template of [some, compile(some)]) {
      expect(outputOf(shapeOf(template), {})).toEqual({ b: 1 });
      rejects(shapeOf(template), [{ a: 'x' }]);
    }
  });

  test("a Renamed key goes by the template's name, and still reads its own", () => {
    const template = { userId: Renamed('user_id', Number), name: String };
    for (const whole of [template, compile(template, { cast: true }), HashPermitting(template)])
      expect(outputOf(pick(whole, 'userId'), { user_id: 1 })).toEqual({ userId: 1 });
  });

  test("a key's own rule is kept", () => {
    const shape = shapeOf(compile({ n: Refine(Number, (n) => n > 1) }, { cast: true }));
    expect(placesOf(shape, { n: '1' })).toEqual(['/n refinement']);
  });

  test('a discriminator stays a discriminator', () => {
    const cat = shapeOf(compile({ type: 'cat', lives: Number }, { cast: true }));
    const pets = [cat, { type: 'dog', good: Boolean }];
    expect(placesOf(pets, { type: 'cat', lives: 'x' })).toEqual(['/lives type']);
  });

  test('symbols and __proto__ are keys like any other', () => {
    const symbol = Symbol('s');
    const whole = compile({ ['__proto__']: Number, [symbol]: String, a: 1 });
    expect(Reflect.ownKeys(omit(whole, 'a'))).toEqual(['__proto__', symbol]);
    expect(Reflect.ownKeys(pick(whole, '__proto__'))).toEqual(['__proto__']);
  });

  test('it prints as it would have been written, with only the options that matter', () => {
    printsAs(shapeOf(compile({ a: String, b: [Number] })), '{ a: String, b: [Number] }');
    printsAs(shapeOf(HashPermitting({ a: String })), '{ a: Optional(String) }');
    const stripping = shapeOf(compile({ a: String, b: { c: 1 } }, { extraKeys: 'strip' }));
    printsAs(stripping, '{ a: String, b: Using({ extraKeys: "strip" }, { c: 1 }) }');
    expect(`${stripping.a} ${stripping.b}`).toBe('String Using({ extraKeys: "strip" }, { c: 1 })');
    expect(toSource(shapeOf(compile(user)))).toBe(toSource(user));
  });

  test('it exports, and has an example', () => {
    expect(toJSONSchema(shapeOf(compile(user)))).toEqual(toJSONSchema(user));
    const casting = compile({ a: Number, b: Number }, { cast: true });
    expect(toJSONSchema(shapeOf(casting))).toEqual(toJSONSchema(casting));
    accepts(casting, [exampleOf(shapeOf(casting))]);
  });

  test('later changes to a compiled template do not reach its shape', () => {
    const template = { a: Number };
    const schema = compile(template);
    template.a = String;
    expect(new Validator({ a: 1 }, shapeOf(schema)).valid()).toBe(true);
  });

  class Picky extends Schema {
    check = () => false;
    source = (print) => print(user);
  }

  test.each([
    [String],
    [null],
    [undefined],
    [[user]],
    [[user, user]],
    [new Map([['a', 1]])],
    [Optional(user)],
    [Maybe(user)],
    [Lazy(() => user)],
    [Both(user, user)],
    [Transform(user, String)],
    [Dictionary(String)],
    [compile([user])],
    [new Picky()],
    [compile(new Picky())],
    [{ '~standard': { version: 1, validate: () => ({}) } }],
  ])('it refuses what is no hash with declared keys (%#)', (template) => {
    refuses(() => shapeOf(template), /^shapeOf: .* is not a hash with declared keys/);
  });

  test('it refuses to lose a rule, or to guess', () => {
    const open = HashOf(user, { rest: Number });
    refuses(() => shapeOf(open), "HashOf's rest would be lost");
    refuses(() => shapeOf(compile(open)), "HashOf's rest would be lost");
    refuses(() => omit(HashOf(user, { dependencies: { id: ['bio'] } })), 'dependencies would be');
    refuses(() => shapeOf(Refine(user, () => true)), 'the rule of Refine would be lost');
    refuses(() => pick(compile(RefineAsync(user, async () => true))), 'RefineAsync would be lost');
    refuses(() => shapeOf(Ref('user')), 'not among the definitions');
    refuses(() => shapeOf(Patch(user)), 'put Patch around the result');
    refuses(() => shapeOf(user, user), 'join shapes by spread');
    refuses(() => ({ a: shapeOf }), 'has to be called');
  });
});

describe('pick and omit', () => {
  test('they give a part of the shape, and leave the whole alone', () => {
    expect(pick(user, 'name', 'id')).toEqual({ name: String, id: Number });
    expect(omit(user, 'role', 'bio')).toEqual({ name: String, id: Number });
    expect(pick(user)).toEqual({});
    expect(omit({ 1: String, 2: Number }, 1)).toEqual({ 2: Number });
    expect(Object.keys(user)).toHaveLength(4);
  });

  test.each([pick, omit])('an unknown key is refused', (take) => {
    refuses(
      () => take(compile(user), 'nmae'),
      `${take.name}: "nmae" is not among the keys, which are ["id", "name"`,
    );
    refuses(() => take(user, 'toString'), 'not among the keys');
    refuses(() => take(user, ['id']), 'an argument of its own');
  });
});
