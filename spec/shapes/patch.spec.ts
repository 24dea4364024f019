import {
  Both,
  Cast,
  compile,
  Default,
  Describe,
  Dictionary,
  exampleOf,
  Form,
  fromJSONSchema,
  HashOf,
  HashPermitting,
  HashWith,
  Lazy,
  Maybe,
  Optional,
  Patch,
  pick,
  presenceOf,
  Ref,
  Refine,
  RefineAsync,
  Renamed,
  Schema,
  shapeOf,
  toJSONSchema,
  Transform,
  Using,
  Validator,
} from '../../lib';
import { reprinted } from '../source/load';
import {
  accepts,
  messageOf,
  outputOf,
  placesOf,
  printsAs,
  refuses,
  rejects,
} from '../support/expectations';

const address = { city: String, country: Default(String, 'NO') };

describe.each([
  ['as written', (template, options) => (options ? Using(options, template) : template)],
  ['compiled', (template, options?) => compile(template, options)],
])('of a template %s', (_, prepare) => {
  const patchOf = (template, options?) => Patch(prepare(template), options);

  test('every key may be absent, and no default is filled in', () => {
    const patch = patchOf({ id: Number, role: Default(String, 'guest'), tags: [String] });
    expect(outputOf(patch, {})).toStrictEqual({});
    expect(outputOf(patch, { role: undefined }).role).toBeUndefined();
    expect(outputOf(patch, { role: 'a' })).toStrictEqual({ role: 'a' });
    expect(placesOf(patch, { id: null, other: 1 })).toEqual(['/ keys', '/id type']);
    rejects(patch, [undefined, null, []]);
  });

  test.each([
    ['a literal', address],
    ['Optional', Optional(address)],
    ['Maybe', Maybe(address)],
    ['Default', Default(address, { city: 'Oslo' })],
    ['Describe', Describe(Default(address, { city: 'Oslo' }), { title: 'a' })],
    ['Using', Using({ extraKeys: 'strip' }, address)],
    ['Cast', Cast(address)],
    ['compile', compile(Default(address, { city: 'Oslo' }))],
    ['Lazy', Lazy(() => address)],
    ['Ref', Using({ definitions: { address } }, Ref('address'))],
    ['HashWith', HashWith(address)],
    ['HashPermitting', HashPermitting(address)],
    ['HashOf', HashOf({}, { extends: [address], rest: Number })],
    ['Patch', Patch(address, { deep: false })],
  ])('it reaches through %s', (_name, inner) => {
    const patch = patchOf({ at: inner });
    for (const template of [patch, reprinted(patch)]) {
      expect(outputOf(template, {})).toStrictEqual({});
      expect(outputOf(template, { at: {} })).toStrictEqual({ at: {} });
      expect(placesOf(template, { at: { city: 1 } })).toEqual(['/at/city type']);
    }
    expect(outputOf(patchOf(inner), {})).toStrictEqual({});
    expect(outputOf(patchOf(inner, { deep: false }), {})).toStrictEqual({});
    expect(outputOf(patchOf({ at: inner }, { deep: false }), {})).toStrictEqual({});
    accepts(patch, [exampleOf(patch)]);
  });

  test('the wrappers keep their meaning', () => {
    accepts(patchOf({ a: Maybe(address) }), [{ a: null }]);
    rejects(patchOf({ a: Optional(address) }), [{ a: null }]);
    expect(messageOf(patchOf({ a: Describe(address, { message: 'No' }) }), { a: 1 })).toBe('No');
    const renamed = patchOf({ at: Renamed('place', address), n: Renamed('m', Default(1, 1)) });
    expect(outputOf(renamed, { place: {} })).toStrictEqual({ at: {} });
  });

  test('its own options hold', () => {
    const options = { cast: true, extraKeys: 'strip', indifferentAccess: 'case' };
    const patch = Patch(prepare({ pageSize: Default(Number, 1), at: { n: Number } }, options));
    for (const template of [patch, reprinted(patch)]) {
      expect(outputOf(template, { page_size: '2', x: 1, at: { x: 1 } })).toStrictEqual({
        pageSize: 2,
        at: {},
      });
      expect(outputOf(template, { pageSize: '' })).toStrictEqual({});
    }
  });

  test('open hashes stay open, and their values are patched', () => {
    accepts(patchOf(HashWith(address)), [{ other: 1 }]);
    const open = HashOf(
      { a: 1 },
      { rest: address, patterns: [[/^x/, { n: Number }]], keys: /^[xy]/ },
    );
    expect(outputOf(patchOf(open), { x: {}, y: {} })).toStrictEqual({ x: {}, y: {} });
    rejects(patchOf(open), [{ z: {} }, { x: { city: 'a' } }]);
    const places = Dictionary(address, { keys: ['home', 'work'] });
    expect(outputOf(patchOf({ places }), { places: { home: {} } })).toStrictEqual({
      places: { home: {} },
    });
    rejects(patchOf(places), [{ away: {} }]);
    rejects(patchOf(places, { deep: false }), [{ home: {} }]);
    rejects(patchOf(HashOf({ a: 1, b: 2 }, { dependencies: { a: ['b'] } })), [{ a: 1 }]);
  });

  test.each([
    ['an array', [address], (value) => [value]],
    ['alternatives', [address, null], (value) => value],
    ['Both', Both(address, Object), (value) => value],
    ['Transform', Transform(address, (value) => value), (value) => value],
  ])('%s stays whole', (_name, whole, wrap) => {
    const patch = patchOf({ a: whole });
    expect(outputOf(patch, {})).toStrictEqual({});
    rejects(patch, [{ a: wrap({}) }]);
    expect(outputOf(patch, { a: wrap({ city: 'a' }) })).toEqual({
      a: wrap({ city: 'a', country: 'NO' }),
    });
  });

  test.each([Refine, RefineAsync])('it cannot go straight around a rule', (refine) => {
    const ruled = refine(address, () => true);
    for (const template of [ruled, Describe(Maybe(ruled), {}), refine(ruled, () => true)])
      expect(() => patchOf(template)).toThrow('write Refine(Patch(T), …)');
    refuses(() => Patch(Ref('ruled')), 'around a Refine', { definitions: { ruled } });
  });

  test('a nested rule stays whole, and a rule around it sees the patch', () => {
    const patch = patchOf({ at: Refine(address, ({ city }) => city !== '') });
    accepts(patch, [{}, { at: { city: 'a' } }]);
    rejects(patch, [{ at: {} }, { at: { city: '' } }]);
    const filled = Refine(patchOf(address), (body) => Object.keys(body).length > 0);
    expect(placesOf(filled, {})).toEqual(['/ refinement']);
  });

  test('an async rule is still awaited', async () => {
    const schema = compile(patchOf({ name: RefineAsync(String, async (name) => name !== 'a') }));
    expect(await schema.parseAsync({})).toEqual({});
    expect((await schema.safeParseAsync({ name: 'a' })).success).toBe(false);
  });

  test('nothing is made of an absent key', () => {
    const patch = patchOf({
      a: Transform(Optional(Number), (n) => n ?? 1),
      b: Both(Default(1, 1), 1),
    });
    expect(outputOf(patch, {})).toStrictEqual({});
  });

  test('a null that a default would replace is absent', () => {
    const patch = patchOf({ n: Default(Number, 1, { forNull: true }) });
    expect(outputOf(patch, { n: null })).toStrictEqual({});
    expect(outputOf(patch, { n: 2 })).toStrictEqual({ n: 2 });
    expect(toJSONSchema(patch).properties.n).toEqual(
      toJSONSchema({ n: Maybe(Number) }).properties.n,
    );
  });

  test('deep: false leaves nested hashes whole', () => {
    const patch = patchOf({ at: Default(address, { city: 'a' }) }, { deep: false });
    rejects(patch, [{ at: {} }]);
    expect(outputOf(patch, { at: { city: 'b' } })).toEqual({ at: { city: 'b', country: 'NO' } });
  });

  const node = (next) => ({ n: Default(Number, 1), name: String, next: Maybe(next), kids: [next] });
  const lazy = node(Lazy(() => lazy));
  const fresh = () => node(Lazy(fresh));
  const circular = {};
  Object.assign(circular, node(circular));

  test.each([
    ['Lazy', lazy],
    ['a function', fresh()],
    ['a literal that holds itself', circular],
    ['Ref', Using({ definitions: { node: node(Ref('node')) } }, Ref('node'))],
  ])('it follows recursion by %s', (_name, template) => {
    const chain = { next: { next: { next: { name: 'a' } } } };
    for (const patch of [patchOf(template), reprinted(patchOf(template))]) {
      expect(outputOf(patch, chain)).toStrictEqual(chain);
      expect(placesOf(patch, { next: { next: { n: 'x', kids: [{}] } } })).toEqual([
        '/next/next/n type',
        '/next/next/kids/0 keys',
      ]);
    }
    rejects(patchOf(template, { deep: false }), [chain]);
    const exported = fromJSONSchema(toJSONSchema(patchOf(template)));
    accepts(exported, [chain]);
    rejects(exported, [{ next: { next: { kids: [{}] } } }]);
  });

  test.each([[String], [[address]], [[address, address]], [Maybe(1)], [Both(address, Object)]])(
    'it needs a hash (%#)',
    (template) => refuses(() => patchOf(template), 'Patch needs a hash'),
  );
});

test('the options, definitions and rules around it reach an uncompiled template alone', () => {
  const rules = [
    (literal) =>
      (literal === 'address' ? HashOf(address) : literal?.$any && Optional(Object)) || undefined,
  ];
  const options = { cast: true, definitions: { address }, rules };
  const patch = Patch({ n: Number, a: Ref('address'), b: Maybe('address'), c: { $any: true } });
  expect(outputOf(patch, { n: '1', a: {}, b: {}, c: 5 }, options)).toStrictEqual({
    n: 1,
    a: {},
    b: {},
    c: 5,
  });
  rejects(Patch(compile({ n: Number })), [{ n: '1' }], { cast: true });
  rejects(Patch(compile({ n: Number })), [{ x: 1 }], { extraKeys: 'strip' });
});

describe('with Form', () => {
  const settings = {
    news: Boolean,
    tags: [String],
    age: Maybe(Number),
    size: Default(Number, 1),
    at: { zip: Number, near: Boolean },
  };

  test.each([
    ['within', Form(Patch(settings))],
    ['around', Patch(Form(settings))],
    ['around a described one', Patch(Describe(Form(settings), {}))],
    ['around a compiled one', Patch(compile(Form(settings)))],
    ['within, of a compiled schema', Form(Patch(compile(settings, { cast: true })))],
  ])('%s, an absent key stays absent', (_, patch) => {
    const submit = (query) => outputOf(patch, new URLSearchParams(query));
    expect(submit('')).toStrictEqual({});
    expect(submit('size=&age=')).toStrictEqual({});
    expect(submit('news=on&tags=a&at.zip=1')).toStrictEqual({
      news: true,
      tags: ['a'],
      at: { zip: 1 },
    });
  });

  test('a checkbox may have the default true, which is not filled in', () => {
    const template = { news: Default(Boolean, true) };
    for (const patch of [Form(Patch(template)), Patch(Form(template))])
      expect(outputOf(patch, new URLSearchParams())).toStrictEqual({});
    printsAs(Patch(Form({ a: 1 }), { deep: false }), 'Form(Patch({ a: 1 }, { deep: false }))');
  });

  test('a rule within the form is refused too', () => {
    refuses(() => Patch(Form(Refine(settings, () => true))), 'around a Refine');
  });
});

test('a custom node is patched where it only stands for a hash', () => {
  class Address extends Schema {
    compile = (context) => context.compile(address);
  }
  accepts(Patch(new Address()), [{}]);
  expect(outputOf(Patch({ at: new Address() }), { at: {} })).toStrictEqual({ at: {} });
});

test('a definition may hold a patch of itself', () => {
  const definitions = { doc: { title: String, draft: Optional(Patch(Ref('doc'))) } };
  accepts(Ref('doc'), [{ title: 'a', draft: { draft: {} } }], { definitions });
  rejects(Ref('doc'), [{ draft: {} }, { title: 'a', draft: { title: 1 } }], { definitions });
});

test('it works with shapes, whose keys then say that they are optional', () => {
  const schema = compile({ n: Default(Number, 1), at: address }, { cast: true });
  expect(outputOf(Patch(shapeOf(schema)), { n: '', at: {} })).toStrictEqual({ at: {} });
  expect(outputOf(pick(compile(Patch(schema)), 'n'), {})).toStrictEqual({});
  expect(Object.values(shapeOf(compile(Patch(schema)))).map(presenceOf)).toEqual([
    'optional',
    'optional',
  ]);
});

test('it prints as its call, and exports without required keys or defaults', () => {
  printsAs(Patch(address), 'Patch({ city: String, country: Default(String, "NO") })');
  printsAs(Patch({ a: 1 }, { deep: false }), 'Patch({ a: 1 }, { deep: false })');
  expect(toJSONSchema(Patch({ at: address }))).toEqual(
    toJSONSchema(HashPermitting({ at: HashPermitting({ city: String, country: String }) })),
  );
});

test('a shared part is patched once', () => {
  let template = { n: Number };
  for (let level = 0; level < 40; level++) template = { a: template, b: template };
  accepts(Patch(template), [{ a: { b: {} } }]);
  accepts(Patch(compile(template)), [{ a: { b: {} } }]);
});

test('a Validator notices a change to the template', () => {
  const inner = { n: Number };
  const patch = Patch({ inner });
  for (let round = 0; round < 5; round++)
    expect(new Validator({ inner: { n: 1 } }, patch).valid()).toBe(true);
  inner.n = String;
  expect(new Validator({ inner: { n: 1 } }, patch).valid()).toBe(false);
});

test('mistakes are refused', () => {
  refuses(() => Patch(address, { depth: 1 }), 'unknown option');
  refuses(() => Patch(address, { deep: 1 }), 'deep must be');
  refuses(() => Patch({ a: undefined }), '/a');
  refuses(() => Patch(Ref('a')), 'not among the definitions');
  refuses(() => Patch(Ref('a')), 'Patch needs a hash', { definitions: { a: String } });
  refuses(() => Patch(Ref('a')), 'refers to itself', { definitions: { a: Maybe(Ref('a')) } });
  expect(() => compile(Patch(Lazy(() => String))).matches('a')).toThrow('Patch needs a hash');
});

test('an imported schema that is more than a hash is refused with a suggested fix', () => {
  const properties = { a: { type: 'string' } };
  expect(() => Patch(fromJSONSchema({ properties }))).toThrow('type: "object"');
  const sized = fromJSONSchema({ type: 'object', properties, minProperties: 1 });
  expect(() => Patch(sized)).toThrow('write Both(Patch(T), …)');
});

test('a compiled patch of a default for null can be patched again', () => {
  const once = compile(Patch({ size: Default(Number, 1, { forNull: true }) }));
  accepts(Patch(once), [{}, { size: null }, { size: 2 }]);
  rejects(Patch(once), [{ size: 'a' }]);
});
