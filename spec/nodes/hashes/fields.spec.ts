import {
  Anything,
  Both,
  Cast,
  compile,
  Default,
  exampleOf,
  Fields,
  InvalidSchemaError,
  Lazy,
  Optional,
  Range,
  Renamed,
  Split,
  toJSONSchema,
  Transform,
} from '../../../lib';
import {
  accepts,
  errorFrom,
  messageOf,
  placesOf,
  printsAs,
  refuses,
  rejects,
} from '../../support/expectations';

describe('Fields', () => {
  const image = Both(File, Fields({ size: Range(1, 1e6), type: /^image\// }));

  it('takes any object whose members match', () => {
    accepts(image, [new File(['x'], 'a.png', { type: 'image/png' })]);
    accepts(Fields({ message: 'no', code: Optional(String) }), [
      new Error('no'),
      { message: 'no', more: 1 },
    ]);
    accepts(Fields({ status: 200, headers: Fields({ get: Function }) }), [new Response()]);
    accepts(Fields({ length: 1 }), [[0], (x) => x]);
    rejects(Fields({ length: 1 }), ['a', null, undefined, 1, [], {}]);
  });

  it('names each member that is wrong or missing', () => {
    expect(placesOf(image, new File([], 'a.txt'))).toEqual(['/size range', '/type pattern']);
    expect(placesOf(Fields({ a: Anything, b: 1 }), { b: 2 })).toEqual(['/ members', '/b value']);
    expect(messageOf(Fields({ a: Anything }), {})).toMatch('it lacks "a"');
    expect(messageOf(Fields({}), 1)).toMatch('to be an object, but got Number');
  });

  it('treats a getter that throws as a mismatch', () => {
    const broken = {
      get size() {
        throw new Error('closed');
      },
    };
    rejects(Fields({ size: Number }), [broken, Object.create(File.prototype)]);
    rejects(Fields({ size: Optional(Number) }), [broken]);
  });

  it('gives the object itself, under any options', () => {
    const value = { n: 1, inner: { a: 1, b: 2 }, more: 3 };
    const options = { cast: true, extraKeys: 'strip', indifferentAccess: 'case' } as const;
    const fields = Fields({ n: Number, inner: { a: Number } });
    expect(compile({ value: fields }, options).parse({ value }).value).toBe(value);
    rejects(fields, [{ ...value, n: '1' }], options);
  });

  it('shows no other member where one is missing', () => {
    const { mismatches } = compile(Fields({ a: Number })).compare({ pw: 'SEKRET' });
    expect(mismatches).toHaveLength(1);
    expect(JSON.stringify(mismatches)).not.toMatch('SEKRET');
  });

  it("says why it refuses another library's schema", () => {
    const a = { '~standard': { version: 1, vendor: 'other', validate: (value) => ({ value }) } };
    refuses(() => Fields({ a } as never), /or may, as another library's schema/);
  });

  it('refuses a member that converts', () => {
    const members = [
      Default(Number, 1),
      Cast(Number),
      [Transform(String, Number)],
      Split(String),
      Renamed('b', String),
    ];
    for (const a of members) refuses(() => Fields({ a }), /member "a".*converts/);
    const late = compile(Fields({ a: Lazy(() => Transform(String, Number)) }));
    expect(errorFrom(() => late.matches({ a: '1' }))).toBeInstanceOf(InvalidSchemaError);
  });

  it('follows recursion, up to maxDepth', () => {
    const error = Fields({ message: String, cause: Optional(Lazy(() => error)) });
    accepts(error, [new Error('a', { cause: new Error('b') })]);
    const cyclic = new Error('a');
    cyclic.cause = cyclic;
    expect(placesOf(error, cyclic, { maxDepth: 2 })).toEqual(['/cause/cause too_deep']);
  });

  it('checks its arguments', () => {
    for (const shape of [undefined, [String], String, compile({})])
      refuses(() => Fields(shape as never), /object literal/);
  });

  it('prints, exports and has an example', () => {
    const fields = Fields({ size: Range(1, 9), type: Optional(String) });
    printsAs(fields, 'Fields({ size: Range(1, 9), type: Optional(String) })');
    expect(toJSONSchema(fields)).toMatchObject({ type: 'object', required: ['size'] });
    expect(() => toJSONSchema(Fields({ length: 1 }))).toThrow(InvalidSchemaError);
    expect(compile(fields).matches(exampleOf(fields))).toBe(true);
  });
});
