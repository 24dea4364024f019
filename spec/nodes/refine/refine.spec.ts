import {
  ArrayOf,
  Both,
  Cast,
  compile,
  Default,
  Describe,
  Dictionary,
  exampleOf,
  Fields,
  Format,
  HashWith,
  Integer,
  InvalidSchemaError,
  Lazy,
  Length,
  Maybe,
  Not,
  Optional,
  Range,
  Ref,
  Refine,
  Renamed,
  Split,
  toJSONSchema,
  Transform,
  Using,
  When,
} from '../../../lib';
import {
  accepts,
  errorFrom,
  messageOf,
  mismatchesOf,
  outputOf,
  placesOf,
  printsAs,
  refuses,
  rejects,
} from '../../support/expectations';

const no = () => false;
const said = (template, value, options?) =>
  mismatchesOf(template, value, options).map(({ path, code, message }) =>
    code === 'refinement' ? `${path} ${message}` : `${path} ${code}`,
  );

describe('Refine', () => {
  const ordered = Refine({ from: Number, to: Number }, ({ from, to }) => from <= to, { at: 'to' });

  it('checks the template, and then the rule', () => {
    accepts(ordered, [{ from: 1, to: 1 }]);
    rejects(ordered, [{ from: 2, to: 1 }, { from: 1 }, null, 'text']);
    expect(placesOf(ordered, { from: 2, to: 1 })).toEqual(['/to refinement']);
    expect(placesOf(ordered, { from: '2', to: 1 })).toEqual(['/from type']);
  });

  it('gives the rule the output, and returns that output', () => {
    const page = Cast(
      Refine({ n: Integer, size: Default(Integer, 10) }, ({ n, size }) => n + size === 12),
    );
    expect(outputOf(page, { n: '2' })).toEqual({ n: 2, size: 10 });
    rejects(page, [{ n: '3' }]);
    accepts(
      Refine({ a: Number }, (hash) => !('b' in hash)),
      [{ a: 1, b: 2 }],
      { extraKeys: 'strip' },
    );
  });

  it('lets optionality and a renamed key through', () => {
    accepts({ a: Refine(Optional(Number), (a) => a !== 1) }, [{}, { a: 2 }]);
    rejects({ a: Refine(Optional(Number), (a) => a !== undefined) }, [{}]);
    expect(outputOf({ a: Refine(Renamed('A', Number), (a) => a === 1) }, { A: 1 })).toEqual({
      a: 1,
    });
  });

  it('nests in alternatives, under Not and in lists', () => {
    const even = Refine(Integer, (n) => n % 2 === 0);
    accepts([even, String], [2, 'a']);
    rejects([even, String], [1]);
    accepts(Not(even), [1, 'a']);
    expect(placesOf([even], [2, 3, 5])).toEqual(['/1 refinement', '/2 refinement']);
  });

  it.each([false, 0, '', null, undefined, NaN])('treats %p as one mismatch', (result) => {
    rejects(
      Refine(Number, () => result),
      [1],
    );
    expect(
      placesOf(
        Refine(Number, () => result),
        1,
      ),
    ).toEqual(['/ refinement']);
  });

  it('treats an array as a list of problems, with the options as defaults', () => {
    const problems = [{ at: ['b', 0], message: 'One' }, { at: 'a' }, { message: 'Three' }];
    const template = { x: Refine(Object, () => problems, { at: 'c', message: 'Other' }) };
    expect(said(template, { x: {} })).toEqual(['/x/b/0 One', '/x/a Other', '/x/c Three']);
    expect(mismatchesOf(template, { x: {} }, { maxMismatches: 2 })).toHaveLength(2);
    accepts(
      Refine(Number, () => []),
      [1],
    );
  });

  it.each([
    ['a string', () => 'hunter2', /kind String/],
    ['a number', () => 1, /kind Number/],
    ['a single problem', () => ({ message: 'hunter2' }), /list of \{ at, message \}/],
    ['a list of strings', () => ['hunter2'], /a list of other things/],
    ['a list with a hole', () => new Array(1), /a list of other things/],
    ['a wrong place', () => [{ at: {}, message: 'a' }], /a list of other things/],
    ['a promise', () => Promise.reject(new Error('hunter2')), /use RefineAsync/],
    ['a list of promises', () => [Promise.reject(new Error('hunter2'))], /other things/],
  ])('never treats %s as a pass', (_, result, words) => {
    const schema = compile(Refine(Number, () => result()));
    for (const check of [schema.matches, schema.safeParse]) {
      const error = errorFrom(() => check(1));
      expect(error).toBeInstanceOf(InvalidSchemaError);
      expect(error.message).toMatch(words);
      expect(error.message).not.toContain('hunter2');
    }
  });

  it('shows no value, not even in what the rule threw', () => {
    const cause = new Error('hunter2');
    const throws = () => {
      throw cause;
    };
    rejects(Refine(String, throws), ['hunter2']);
    const [refused] = mismatchesOf(Refine(String, no), 'hunter2');
    const [thrown] = mismatchesOf(Refine(String, throws), 'hunter2');
    expect(refused.message).toMatch(/^expected \/ to satisfy the rule\n\t.*no/);
    expect(refused).not.toHaveProperty('actual');
    expect(refused).not.toHaveProperty('cause');
    expect(thrown.cause).toBe(cause);
    expect(JSON.stringify([refused, thrown])).not.toContain('hunter2');
  });

  it('uses its own message, or that of Describe, or the message table', () => {
    const options = { messages: { refinement: 'Table' } };
    const described = (template) => Describe(template, { message: 'Described' });
    expect(messageOf(described(Refine(Number, no, { message: 'Own' })), 1, options)).toBe('Own');
    expect(messageOf(described(Refine(Number, no)), 1, options)).toBe('Described');
    expect(messageOf(Refine(Number, no), 1, options)).toBe('Table');
  });

  describe('at', () => {
    it('names keys of the output, and is located in the spelling of the input', () => {
      const line = { unitPrice: Renamed('unit_price', Number) };
      const order = { lines: Renamed('order_lines', [line]) };
      const template = Refine(order, no, { at: ['lines', 0, 'unitPrice'] });
      const [{ location }] = mismatchesOf(template, { order_lines: [{ unit_price: 1 }] });
      expect(location).toEqual(['order_lines', 0, 'unit_price']);
    });

    it('follows indifferent access, dictionaries and the alternative that matched', () => {
      const loose = Refine(Dictionary({ userId: Number }), no, { at: ['a', 'userId'] });
      expect(placesOf(loose, { a: { 'User-Id': 1 } }, { indifferentAccess: 'case' })).toEqual([
        '/a/User-Id refinement',
      ]);
      const either = Refine([{ id: Renamed('x', Number) }, { id: Renamed('y', Number) }], no, {
        at: 'id',
      });
      expect(placesOf(either, { y: 1 })).toEqual(['/y refinement']);
    });

    it('leads into a list that was text', () => {
      expect(placesOf(Refine(Split(String), no, { at: 5 }), 'a,b')).toEqual(['/5 refinement']);
    });

    it('names an absent key as the input would', () => {
      const template = Refine({ a: Optional(Renamed('A', { b: Renamed('B', Number) })) }, no, {
        at: ['a', 'b'],
      });
      expect(placesOf(template, {})).toEqual(['/A/B refinement']);
    });
  });

  describe('needs', () => {
    const same = (template) =>
      Refine(template, ({ a, b }) => a === b, { needs: ['a', 'b'], at: 'b' });
    const shape = { a: Number, b: Number, c: String };

    it('runs the rule while other keys fail, are missing or are extra', () => {
      expect(placesOf(same(shape), { a: 1, b: 2, c: 3 })).toEqual(['/c type', '/b refinement']);
      expect(placesOf(same(shape), { a: 1, b: 2, d: 3 })).toEqual(['/ keys', '/b refinement']);
      expect(placesOf(same(shape), { a: 1, b: 1, c: 3 })).toEqual(['/c type']);
    });

    it('does not run it while one of its own keys fails, or on what is no hash', () => {
      const rule = jest.fn(no);
      const template = Refine(shape, rule, { needs: ['a', 'b'] });
      rejects(template, [{ a: 1, b: '1', c: '' }, { a: 1, c: '' }, null, [], 'text']);
      rejects(template, [{ a: 1, A: 1, b: 1, c: '' }], { indifferentAccess: 'case' });
      expect(rule).not.toHaveBeenCalled();
    });

    it('gives it the outputs of just those keys, whether or not the others match', () => {
      const rule = jest.fn(() => true);
      const hash = {
        a: Renamed('x', Number),
        b: Default(Number, 5),
        c: Optional(Number),
        d: Number,
      };
      const template = Cast(Refine(hash, rule, { needs: ['a', 'b', 'c'] }));
      accepts(template, [{ x: '1', c: '', d: '4' }]);
      rule.mock.calls.forEach((call) => expect(call).toStrictEqual([{ a: 1, b: 5 }]));
      rule.mockClear();
      mismatchesOf(template, { x: '1', c: '', d: 'four' });
      expect(rule.mock.calls).toStrictEqual([[{ a: 1, b: 5 }]]);
    });

    it.each([
      ['compile', compile(shape)],
      ['Using', Using({ extraKeys: 'strip' }, shape)],
      ['Describe', Describe(shape, { title: 'A' })],
      ['Maybe', Maybe(shape)],
      ['Lazy', Lazy(() => shape)],
      ['Ref', Using({ definitions: { shape } }, Ref('shape'))],
      ['an open hash', HashWith({ c: String })],
      ['Both', Both(HashWith({ c: String, a: Number }), HashWith({ b: Number }))],
      ['When', When(HashWith({ a: 1 }), shape, { a: String, b: String, c: String })],
      ['alternatives', [shape, [Number], null]],
      ['another rule', Refine(shape, no)],
    ])('finds the keys through %s', (_, template) => {
      expect(placesOf(same(template), { a: 1, b: 2, c: 3 })).toEqual(['/c type', '/b refinement']);
      expect(placesOf(same(template), { a: 1, b: 1, c: 3 })).toEqual(['/c type']);
    });

    it('finds them under other spellings, in a dictionary and after a transform', () => {
      const loose = same(compile(shape, { indifferentAccess: 'case', cast: true }));
      expect(placesOf(loose, { A: '1', B: '2', C: 3 })).toEqual(['/C type', '/B refinement']);
      expect(placesOf(loose, { A: '1', B: 1, C: 3 })).toEqual(['/C type']);
      expect(placesOf(same(Dictionary(Number)), { a: 1, b: 2, c: '' })).toEqual([
        '/c type',
        '/b refinement',
      ]);
      const parsed = same(Both(Transform(String, JSON.parse), shape));
      expect(placesOf(parsed, '{"a":1,"b":2,"c":3}')).toEqual(['/c type', '/b refinement']);
    });

    it('checks a key against every part of a Both', () => {
      const template = same(Both(HashWith(shape), HashWith({ a: Range(5, 9) })));
      expect(placesOf(template, { a: 1, b: 2, c: 3 })).toEqual(['/c type']);
    });

    it('checks it against the opaque parts, and against those before them', () => {
      const copied = Transform(Object, (hash) => ({ ...hash }));
      const template = same(Both(HashWith({ a: Range(5, 9) }), copied, shape));
      expect(placesOf(template, { a: 1, b: 2, c: '' })).toEqual(['/a range']);
      expect(placesOf(template, { a: 5, b: 2, c: 3 })).toEqual(['/c type', '/b refinement']);
      const members = same(Both(shape, Fields({ a: Range(5, 9) })));
      expect(placesOf(members, { a: 1, b: 2, c: '' })).toEqual(['/a range']);
    });

    it('takes the keys of the alternative whose discriminator matches', () => {
      const template = same([
        { kind: 'n', ...shape },
        { kind: 's', a: String, b: String, c: String },
      ]);
      expect(placesOf(template, { kind: 's', a: 'x', b: 'y', c: 3 })).toEqual([
        '/c type',
        '/b refinement',
      ]);
      expect(placesOf(template, { kind: 's', a: 1, b: 2, c: '' })).toEqual(['/a type', '/b type']);
      expect(placesOf(template, { kind: '?', a: 1, b: 2, c: '' })).toEqual(['/kind alternatives']);
    });

    it('needs the whole value to match where a transform makes the keys', () => {
      const template = same(Transform(shape, ({ a }) => ({ a, b: a })));
      expect(placesOf(template, { a: 1, b: 2, c: 3 })).toEqual(['/c type']);
      accepts(template, [{ a: 1, b: 2, c: '' }]);
    });

    it('refuses a key that the output cannot have', () => {
      refuses(() => same({ a: Number, B: Number }), /Refine needs the key "b"/);
      refuses(() => same({ a: Number, c: Renamed('b', Number) }), /needs the key "b"/);
      refuses(() => same(Maybe([String])), /needs the key "a"/);
    });
  });

  describe('in a stack', () => {
    const first = (template) => Refine(template, no, { message: 'first' });
    const last = (template) => Refine(template, (n) => n !== 1, { message: 'last' });

    it.each([
      ['nothing', (rule) => rule],
      ['a rule that passes', (rule) => Refine(rule, () => true)],
      ['Describe', (rule) => Describe(rule, { message: 'other' })],
      ['compile', (rule) => compile(rule)],
      ['Optional', (rule) => Optional(rule)],
      ['Lazy', (rule) => Lazy(() => rule)],
      ['the end of a Both', (rule) => Both(String, rule)],
    ])('runs every rule on the output, with %s between them', (_, between) => {
      const template = last(between(first(Cast(Number))));
      expect(said(template, '1')).toEqual([' first', ' last']);
      expect(said(template, '2')).toEqual([' first']);
      expect(said(template, 'x')).toEqual([' type']);
    });

    it('runs no rule whose value was never made', () => {
      expect(said(last(Transform(first(Number), Number)), 1)).toEqual([' first']);
      expect(said(last(Both(first(Number), Integer)), 1)).toEqual([' first']);
      expect(said(first({ a: first(Number) }), { a: 1 })).toEqual(['/a first']);
    });

    it('runs only the rules whose keys match', () => {
      const needing = (key, template) => Refine(template, no, { needs: [key], message: key });
      const template = needing(
        'c',
        first(needing('b', needing('a', { a: Number, b: Number, c: Number }))),
      );
      expect(said(template, { a: 1, b: '', c: 1 })).toEqual(['/b type', ' a', ' c']);
      expect(said(template, { a: 1, b: 1, c: 1 })).toEqual([' a', ' b', ' first', ' c']);
    });

    it('does not mistake a nested failure for one at its own path', () => {
      const tree = first(Refine({ kids: ArrayOf(Lazy(() => tree)) }, no, { message: 'inner' }));
      expect(said(tree, { kids: [{ kids: [] }] })).toEqual(['/kids/0 inner', '/kids/0 first']);
    });
  });

  it('checks its arguments', () => {
    refuses(() => Refine(Number, 'positive'), /Refine: the rule must be a function/);
    refuses(() => Refine(Number, no, 'message'), /options must be a hash/);
    refuses(() => Refine(Number, no, { path: 'a' }), /unknown option "path"/);
    refuses(() => Refine(Number, no, { at: [{}] }), /at must be a key or a list/);
    refuses(() => Refine({ a: 1 }, no, { needs: 'a' }), /needs must be a list/);
    refuses(() => Refine(Number, no, { message: 1 }), /message must be a string/);
    refuses(() => ({ a: Refine }), /Refine/);
  });

  it('prints as source', () => {
    expect(String(compile(Refine({ a: Number }, no, { at: 'a' })))).toBe(
      String(Refine({ a: Number }, no, { at: 'a', message: undefined })),
    );
    printsAs(
      Refine(Array, Boolean, { message: 'No' }),
      'Refine(Array, Boolean, { message: "No" })',
    );
  });

  it('says why it has no JSON Schema, or leaves out just the rule', () => {
    expect(() => toJSONSchema(Refine(Number, no))).toThrow(/its rule is a function/);
    expect(toJSONSchema(Refine(Number, no), { unrepresentable: 'any' })).toMatchObject({
      type: 'number',
    });
    expect(toJSONSchema(Not(Refine(Number, no)), { unrepresentable: 'any' })).not.toHaveProperty(
      'not',
    );
  });

  it('has an example that meets the rule, or says that there is none', () => {
    const shape = { email: Format('email'), password: Both(String, Length(12)), again: String };
    const signUp = Refine(shape, (form) => form.password === form.again);
    const span = Refine({ from: Integer, to: Integer }, ({ from, to }) => from < to);
    for (const template of [signUp, span]) accepts(template, [exampleOf(template)]);
    expect(() => exampleOf(Refine(Number, no))).toThrow(/give one with Example/);
  });
});
