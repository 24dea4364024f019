import {
  compile,
  Compiler,
  Default,
  HashemaError,
  InvalidSchemaError,
  Schema,
  ValidationError,
  Validator,
} from '../lib';
import { deepFreeze, errorFrom, refuses } from './support/expectations';

test('a schema is immutable, and later changes to the template and options do not reach it', () => {
  const [template, options] = [{ a: [Number], b: new Set([1]) }, { cast: false }];
  const schema = new Compiler(options).compile(template);
  template.a[0] = String;
  template.b.clear();
  options.cast = true;
  expect(
    [
      { a: [1], b: 1 },
      { a: ['1'], b: 1 },
    ].map(schema.matches),
  ).toEqual([true, false]);
  expect(schema).toBeInstanceOf(Schema);
  expect(Object.isFrozen(schema)).toBe(true);
});

test('a frozen template compiles, with its helpers and schemas frozen too', () => {
  const template = deepFreeze({ a: [/a/g], b: Default([Number], []), c: compile({ d: 1 }) });
  expect(compile(template).parse({ a: ['a'], c: { d: 1 } })).toEqual({
    a: ['a'],
    b: [],
    c: { d: 1 },
  });
});

test('a comparison is lazy, and reads the data only once', () => {
  const read = jest.fn(() => 1);
  const value = Object.defineProperty({}, 'a', { get: read, enumerable: true });
  const comparison = compile({ a: Number }).compare(value);
  expect(comparison.actual).toBe(value);
  expect(read).not.toHaveBeenCalled();
  expect([comparison.valid(), comparison.mismatches, comparison.truncated]).toEqual([
    true,
    [],
    false,
  ]);
  expect(read).toHaveBeenCalledTimes(1);
});

describe('parse', () => {
  test('gives the input itself where the schema converts nothing', () => {
    const value = { a: [{ b: 1 }] };
    expect(compile({ a: [{ b: Number }] }).parse(value)).toBe(value);
  });

  test('builds new containers otherwise', () => {
    const value = deepFreeze({ a: [{}] });
    const output = compile({ a: [{ b: Default(Number, 1) }] }).parse(value);
    expect([output, value]).toEqual([{ a: [{ b: 1 }] }, { a: [{}] }]);
  });

  test('throws the mismatches that safeParse gives', () => {
    const schema = compile([Number]);
    const error = errorFrom(() => schema.parse(['a']));
    expect(error).toBeInstanceOf(ValidationError);
    expect(schema.safeParse(['a'])).toStrictEqual({ success: false, mismatches: error.mismatches });
    expect(schema.safeParse([1])).toStrictEqual({ success: true, data: [1] });
  });
});

describe('a wrong template names its path and the fix', () => {
  test.each([
    [
      { a: [{ b: undefined }] },
      /^invalid template at \/a\/0\/b: undefined .*circular import.*Value\(undefined\)/,
    ],
    [undefined, /^invalid template at \/: undefined/],
    [{ a: Array(1) }, /at \/a\/0: undefined/],
    [{ a: new URL('https://example.com/') }, /at \/a: .*example\.com.* use Value\(x\)/],
    [{ a: new (class Money {})() }, /at \/a: Money {} is no template; use Value\(x\)/],
    [new Date(NaN), /Value\(x\)/],
  ])('%p', (template, words) => refuses(() => template, words));

  test('from Validator, at once', () => {
    const error = errorFrom(() => new Validator({}, { a: undefined }));
    expect(error).toBeInstanceOf(InvalidSchemaError);
    expect(error).toBeInstanceOf(HashemaError);
  });
});

test.each([
  [{ strict: true }, /unknown option "strict"; use indifferentAccess, extraKeys/],
  [{ constructor: 1 }, /unknown option "constructor"/],
  [
    { extraKeys: 'ignore' },
    'extraKeys must be one of ["reject", "allow", "strip"], but got "ignore"',
  ],
  [{ indifferentAccess: 'yes' }, 'indifferentAccess must be'],
  [{ cast: null }, 'cast must be'],
  [{ definitions: [] }, 'definitions must be a hash'],
  [{ rules: [1] }, 'rules must be an array of functions'],
  [{ generateCode: 0 }, 'generateCode must be'],
  [{ maxDepth: 0 }, 'maxDepth must be a whole number from 1 up'],
  [{ maxMismatches: 1.5 }, 'maxMismatches must be'],
  [{ showValues: 'no' }, 'showValues must be'],
  [null, 'options must be a hash'],
  [true, 'options must be a hash'],
])('the options %p are refused', (options, words) => {
  refuses(() => String, words, options);
  expect(() => new Validator('a', String, options)).toThrow(words);
});
