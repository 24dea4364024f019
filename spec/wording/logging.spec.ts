import { inspect } from 'node:util';
import { z } from 'zod';
import {
  ArrayOf,
  assertConforms,
  Both,
  compile,
  Describe,
  ExactlyOne,
  HashOf,
  HashWith,
  Lazy,
  Maybe,
  Optional,
  Refine,
  Transform,
  Validator,
  Value,
} from '../../lib';
import { errorFrom, mismatchesOf } from '../support/expectations';

const LIMIT = 2500;
const WRITERS = [
  JSON.stringify,
  (value) => JSON.stringify(value, null, 2),
  (value) => inspect(value),
  (value) => inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null }),
  (value) => inspect(value, { depth: null, customInspect: false }),
];

/** All that a log could get of a failure. The stack is the caller's own, and is left out. */
function logsOf(template, value, options?) {
  const schema = compile(template, options);
  const error = errorFrom(() => schema.parse(value));
  error.stack = '';
  const { mismatches } = error;
  const subjects = [error, mismatches, schema.safeParse(value), mismatches.map((m) => ({ m }))];
  return { count: mismatches.length, texts: subjects.flatMap((it) => WRITERS.map((w) => w(it))) };
}

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const hashOf = (count, key, value) => Object.fromEntries(many(count, (i) => [key(i), value]));
const throwing = (thrown) =>
  Transform(Object, () => {
    throw thrown;
  });
const loop = { big: 1n };
loop.loop = loop;
const LONG = 'x'.repeat(100_000);
const chain = { next: Optional(Lazy(() => chain)) };

test.each([
  ['a bigint', String, 10n ** 5000n],
  ['a cycle', String, loop],
  ['a symbol', String, Symbol(LONG)],
  ['a function with properties', String, Object.assign(() => {}, { LONG, big: 1n })],
  ['a long text', Number, LONG],
  ['control characters', Number, '\0'.repeat(5000)],
  ['a few control characters', Number, '\0'.repeat(140)],
  ['bytes', Number, new Uint8Array(100_000)],
  ['a toJSON that throws', Number, { toJSON: () => loop.no.such }],
  ['many extra keys', {}, hashOf(5000, (i) => `key${i}`, 1)],
  ['many missing keys', hashOf(500, (i) => `key${i}`, String), {}],
  ['a huge extra key', {}, { [LONG]: 1 }],
  ['huge keys of control characters', {}, hashOf(50, (i) => '\x01'.repeat(999) + i, 1)],
  ['a huge key in the path', HashOf({}, { rest: String }), { [LONG]: 1 }],
  ['a deep path', chain, many(400, () => 0).reduce((next) => ({ next }), { next: 1 })],
  ['cyclic data under recursion', chain, ((hash) => Object.assign(hash, { next: hash }))({})],
  [
    'keys of a Map',
    new Map([[loop, String]]),
    new Map([
      [loop, 1],
      [1n, 1],
    ]),
  ],
  ['a large enum', many(5000, (i) => `choice ${i}`), 'none'],
  ['a bigint literal', 1n, 2n],
  ['a huge literal', LONG, 'y'],
  ['a cyclic Value', Value(loop), 1],
  ['a cyclic cause', throwing(loop), 1],
  ['a cause with a huge message', throwing(new Error(LONG)), LONG],
  ['a huge thrown string', throwing(LONG), 1],
  ['a huge message', Describe(String, { message: () => LONG }), LONG.length],
  ['a foreign issue', z.enum(many(5000, String)), LONG],
  ['duplicates', ArrayOf(String, { unique: true }), [LONG, LONG]],
])('the log of a failure with %s is small', (_name, template, value) => {
  const { count, texts } = logsOf(template, value);
  const sizes = texts.map(({ length }) => length);
  expect(sizes.filter((size) => size >= LIMIT * count)).toEqual([]);
});

describe("a log does not show the offending key's siblings", () => {
  const env = { TOKEN: 'hunter2', MODE: 'a' };
  const wanted = { TOKEN: String, MODE: 'a', PORT: Number };
  const other = { TOKEN: String, MODE: 'b' };
  const needsPort = { at: 'MODE', message: 'No' };

  test.each([
    ['a missing key', wanted, env],
    ['an extra key', { TOKEN: String }, env],
    ['an extra key that is the secret', { MODE: String }, env],
    ['a wrong value', { ...wanted, MODE: Number }, env],
    ['a nested hash', { list: [Maybe(HashWith(wanted))] }, { list: [env] }],
    ['Both', Both(HashWith(wanted), Object), env],
    ['a tagged union', [wanted, other], env],
    ['a wrong discriminator', [other, { ...other, MODE: 'c' }], env],
    ['ExactlyOne', ExactlyOne(wanted, other), env],
    ['a dependency', HashOf({}, { rest: String, dependencies: { MODE: ['PORT'] } }), env],
    ['a Map', new Map(Object.entries(wanted)), new Map(Object.entries(env))],
    ['Describe', Describe(wanted, { message: ({ message }) => `Oh: ${message}` }), env],
    ['Refine', Refine(Object, () => false, needsPort), env],
    ['a foreign missing key', z.object({ PORT: z.number() }), env],
    ['a foreign extra key', z.strictObject({ TOKEN: z.string() }), env],
  ])('for %s', (_name, template, value) => {
    expect(logsOf(template, value).texts.filter((text) => text.includes('hunter2'))).toEqual([]);
  });

  test('nor does that of a Validator, or of an assertion', () => {
    const error = errorFrom(() => assertConforms(env, wanted));
    const texts = [inspect(error), JSON.stringify(error), inspect(new Validator(env, wanted))];
    expect(texts.filter((text) => text.includes('hunter2'))).toEqual([]);
  });

  test('and the program can still read them', () => {
    expect(mismatchesOf(wanted, env)[0].actual).toBe(env);
    expect(mismatchesOf(Number, LONG)[0].actual).toBe(LONG);
    expect(mismatchesOf({}, { [LONG]: 1 })[0].extraKeys).toEqual([LONG]);
  });
});

test('a log keeps the place, the code and the message', () => {
  const [logged] = JSON.parse(JSON.stringify(mismatchesOf({ id: String }, { id: loop })));
  expect(logged).toMatchObject({
    path: '/id',
    code: 'type',
    message: expect.stringMatching(/to match/),
  });
});

test('a schema is logged as its source, and a Validator as its verdict', () => {
  expect(inspect(compile({ a: [Number] }))).toBe('{ a: [Number] }');
  expect(inspect({ key: Optional(String) })).toBe('{ key: Optional(String) }');
  expect(inspect(new Validator(1, Number))).toBe('Validator: valid');
  expect(inspect(new Validator('x', Number))).toMatch(/^Validator: invalid\nexpected \/ to match/);
});
