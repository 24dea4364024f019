import {
  ArrayOf,
  assertConforms,
  Default,
  Describe,
  HashemaError,
  HashOf,
  Like,
  Optional,
  Range,
  Ref,
  template,
  Tuple,
  Using,
  ValidationError,
  Validator,
  Value,
} from '../lib';
import { errorFrom } from './support/expectations';

test('the main job', () => {
  const blog = {
    url: /^https?:\/\//,
    rating: Optional(Range(1, 5)),
    posts: [{ title: String, published: [true, false] }],
  };
  const data = (title) => ({
    blog: {
      url: 'https://example.com',
      posts: ['Hello', title].map((title) => ({ title, published: true })),
    },
  });
  const [good, bad] = ['Again', 123].map((title) => new Validator(data(title), { blog }));
  expect([good.valid(), good.failureMessage, good.mismatches]).toEqual([true, undefined, []]);
  expect(bad.valid()).toBe(false);
  expect(bad.failureMessage).toBe(
    'expected /blog/posts/1/title to match\n\tString\nbut got\n\t123',
  );
  expect(bad.mismatches).toStrictEqual([
    {
      location: ['blog', 'posts', 1, 'title'],
      path: '/blog/posts/1/title',
      code: 'type',
      params: { type: 'String' },
      expected: 'String',
      actual: 123,
      message: bad.failureMessage,
    },
  ]);
});

describe('a template that is reused', () => {
  /** Enough uses for the template to be cached. */
  const verdict = (data, literal, options?) => {
    const verdicts = new Set(
      Array.from({ length: 100 }, () => new Validator(data, literal, options).valid()),
    );
    expect(verdicts.size).toBe(1);
    return verdicts.has(true);
  };
  const itself = (part) => part;
  const id = Symbol('id');

  test('is compiled only a few times', () => {
    let compilations = 0;
    const counting = Object.assign(Optional(Number), {
      compile(context) {
        compilations++;
        return context.compile(Number);
      },
    });
    const literal = { a: counting };
    for (let use = 0; use < 1000; use++) new Validator({ a: 1 }, literal, { cast: false }).valid();
    expect(compilations).toBeLessThan(60);
  });

  test.each([
    ['a value', { a: 1 }, (part) => [part], [{ a: 1 }], (part) => (part.a = 2)],
    ['an added key', { a: 1 }, itself, { a: 1 }, (part) => (part.b = 2)],
    ['a removed key', { a: 1 }, itself, { a: 1 }, (part) => delete part.a],
    ["a symbol key's value", { [id]: 1 }, itself, { [id]: 1 }, (part) => (part[id] = 2)],
    ['an array', [1], (part) => ({ a: Optional(part) }), { a: [1] }, (part) => part.push(2)],
    ['a Set', new Set([1]), itself, 1, (part) => part.clear()],
    ['a Map', new Map([[1, 1]]), itself, new Map([[1, 1]]), (part) => part.set(1, 2)],
    ['a Date', new Date(1), itself, new Date(1), (part) => part.setTime(2)],
    ["Value's argument", [1], (part) => Value({ part }), { part: [1] }, (part) => part.pop()],
    ["Value's bytes", new Uint8Array(1), Value, new Uint8Array(1), (part) => part[0]++],
    ["Like's sample", { a: 1 }, Like, { a: 2 }, (part) => (part.a = 'a')],
    ["Like's Date", { a: new Date() }, Like, { a: new Date() }, (part) => (part.a = 1)],
    ["Tuple's positions", [1], Tuple, [1], (part) => part.push(2)],
    ["ArrayOf's options", { max: 2 }, (part) => ArrayOf(1, part), [1, 1], (part) => (part.max = 1)],
    [
      "HashOf's options",
      { rest: 1 },
      (part) => HashOf({}, part),
      { a: 1 },
      (part) => (part.rest = 2),
    ],
    [
      "Using's options",
      { cast: true },
      (part) => Using(part, 1),
      '1',
      (part) => (part.cast = false),
    ],
    [
      'a part within helpers',
      { a: 1 },
      (part) => Describe(Default([part], []), {}),
      [{ a: 1 }],
      (part) => (part.a = 2),
    ],
  ])('is seen as it is now, after a change to %s', (_, part, make, data, change) => {
    const literal = make(part);
    expect(verdict(data, literal)).toBe(true);
    change(part);
    expect(verdict(data, literal)).toBe(false);
  });

  test('is seen under the options as they are now', () => {
    const literal = { a: Ref('a') };
    const options = { definitions: { a: Number }, cast: true };
    expect(verdict({ a: '1' }, literal, options)).toBe(true);
    options.definitions.a = Date;
    expect(verdict({ a: '1' }, literal, options)).toBe(false);
    options.definitions.a = Number;
    options.cast = false;
    expect(verdict({ a: '1' }, literal, options)).toBe(false);
    expect(() => new Validator({}, literal)).toThrow('not among the definitions');
  });
});

test('assertConforms throws a ValidationError with every mismatch', () => {
  expect(assertConforms([1], [Number])).toBeUndefined();
  const error = errorFrom(() => assertConforms(['a', 'b'], [Number]));
  expect(error).toBeInstanceOf(ValidationError);
  expect(error).toBeInstanceOf(HashemaError);
  expect(error.mismatches.map(({ path }) => path)).toEqual(['/0', '/1']);
  expect(String(error)).toBe(
    'ValidationError: expected /0 to match\n\tNumber\nbut got\n\t"a"\n/1: expected Number',
  );
});

test('template gives the literal itself', () => {
  const literal = { a: String };
  expect(template(literal)).toBe(literal);
});
