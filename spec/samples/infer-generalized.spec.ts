import fc from 'fast-check';
import database from 'mime-db';
import countries from 'world-countries';
import lock from '../../package-lock.json';
import { compile, inferTemplate, InvalidSchemaError, toSource } from '../../lib';
import { reprinted } from '../source/load';
import { runs } from '../support/arbitraries';
import { accepts, rejects } from '../support/expectations';

const infer = (samples) => inferTemplate(samples, { generalize: true });
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function infers(samples, source) {
  expect(String(compile(infer(samples)))).toBe(source);
  accepts(infer(samples), samples);
}

describe('leaves', () => {
  test.each([
    [[1, -2], 'Integer'],
    [[1, 2.5], 'Number'],
    [['2024-01-31', null], 'Maybe(Format("date"))'],
    [['2024-01-31', '2024-02-31'], 'String'],
    [['2024-01-31T12:00:00Z'], 'Format("date-time")'],
    [['a@example.com'], 'Format("email")'],
    [['https://example.com/a', 'git://example.com'], 'Format("uri")'],
    [['123e4567-e89b-42d3-a456-426614174000'], 'Format("uuid")'],
    [['node:fs'], 'String'],
    [['left-pad@1.3.0'], 'String'],
    [[{ a: {}, b: [], c: null, d: new Date() }], '{ a: Hash, b: Array, c: null, d: Date }'],
    [times(3, (index) => ['a', index]), 'Tuple([String, Integer])'],
  ])('%p gives %s', infers);
});

describe('dictionaries', () => {
  const hashOf = (keys, make) => Object.fromEntries(keys.map((key, index) => [key, make(index)]));

  test.each([
    ['keys that keep changing', [{ ann: 1, bob: 2 }, { cyril: 3 }, { dora: 4, emil: 5 }]],
    ['dates', [{ '2024-01-01': 1, '2024-01-02': 2 }]],
    ['currencies', times(5, () => ({ USD: 1, GBP: 1, JPY: 1, CHF: 1, CAD: 1, AUD: 1 }))],
    ['paths', [{ 'lib/a.ts': 1, 'lib/b.ts': 2 }]],
    ['very many keys', [Object.fromEntries(times(1000, (index) => [`key${index}`, index]))]],
  ])('%s give a Dictionary', (_, samples) => infers(samples, 'Dictionary(Integer)'));

  test('version ranges as values give a Dictionary', () => {
    infers([{ react: '^19.0.0' }], 'Dictionary(String)');
  });

  test('fixed keys stay declared beside dictionary keys', () => {
    const samples = times(20, (index) => ({ id: index, [`2024-01-${index + 10}`]: 'a' }));
    infers(samples, 'HashOf({ id: Integer }, { rest: String })');
  });

  test('a wide table and a sparse record are no dictionaries', () => {
    const names = times(60, (index) => `column${index}`);
    const table = times(10, () => hashOf(names, () => 'a'));
    const sparse = times(100, (index) => ({ id: 'a', [names[index % 8]]: 'a' }));
    for (const samples of [table, sparse]) rejects(infer(samples), [{ ...samples[0], other: 'a' }]);
  });

  test('stable keys with values of several types are declared, however they are spelled', () => {
    const record = hashOf(
      times(8, (index) => `user/${index}`),
      (index) => [1, 'a'][index % 2],
    );
    rejects(infer(times(3, () => ({ ...record }))), [{ ...record, 'user/0': 'a' }]);
  });

  test("a record's many rare keys are checked by their type alone", () => {
    const samples = times(100, (index) => ({
      name: 'a',
      ...(index < 30 && { [`tool${index}`]: index % 2 ? { on: true } : 'a' }),
    }));
    accepts(infer(samples), [{ name: 'a', tool1: { off: 1 } }]);
    rejects(infer(samples), [
      { name: 'a', tool1: 'a' },
      { name: 'a', tool: 'a' },
    ]);
  });
});

describe('discriminators', () => {
  test('a literal key tells alternatives apart, and those that are alike stay together', () => {
    infers(
      [
        { type: 'click', x: 1, y: 2 },
        { type: 'move', x: 1, y: 2 },
        { type: 'key', key: 'a' },
      ],
      '[{ type: ["click", "move"], x: Integer, y: Integer }, { type: "key", key: String }]',
    );
  });

  test('a discriminator may have any name, and may decide what lies further in', () => {
    const samples = times(8, (index) =>
      index % 2 ? { ok: true, body: { id: index } } : { ok: false, body: { error: 'a' } },
    );
    infers(
      samples,
      '[{ ok: false, body: { error: String } }, { ok: true, body: { id: Integer } }]',
    );
  });

  test('a key that decides nothing, or only its own type, is no discriminator', () => {
    const samples = times(60, (index) => ({
      type: ['cat', 'dog'][index % 2],
      lts: index % 5 ? false : 'Iron',
      ...(index % 3 || { note: 'a' }),
    }));
    infers(samples, '{ type: String, lts: [String, Boolean], note: Optional(String) }');
  });

  test("nor is an id or a file's name, however few there are", () => {
    const samples = times(40, (index) => ({
      user_id: index % 2,
      file: `lib/${index % 2}.ts`,
      ...(index % 2 && { note: 'a' }),
    }));
    infers(samples, '{ user_id: Integer, file: String, note: Optional(String) }');
  });
});

describe('recursion', () => {
  const nest = (depth, leaf, wrap) => (depth ? wrap(nest(depth - 1, leaf, wrap)) : leaf);
  const number = { type: 'number', value: 1 };

  test.each([
    ['a tree', { name: 'a', children: [] }, (child) => ({ name: 'a', children: [child] })],
    ['a list', { value: 1, next: null }, (next) => ({ value: 1, next })],
    ['a lock file', { version: '1' }, (inner) => ({ version: '1', needs: { 'a/b': inner } })],
    ['an expression', number, (left) => ({ type: 'sum', left, right: { ...number } })],
    ['nested lists', [1], (inner) => [1, inner]],
    ['folders', { 'a/': 1 }, (inner) => ({ 'a/': 1, 'b/': inner })],
  ])('%s may be deeper than its samples', (_, leaf, wrap) => {
    const template = infer([nest(3, leaf, wrap), nest(4, leaf, wrap)]);
    for (const each of [template, reprinted(template)]) {
      accepts(each, [nest(12, leaf, wrap)]);
      rejects(each, [nest(12, true, wrap), nest(12, { ...leaf, other: true }, wrap)]);
    }
  });

  test('a leaf that shares only the discriminator with its parent is one of its variants', () => {
    const file = { type: 'file', size: 1, name: 'a' };
    const template = infer([{ type: 'folder', entries: [file, { type: 'folder', entries: [] }] }]);
    accepts(template, [file]);
    rejects(template, [{ type: 'folder', entries: [{ ...file, type: 'folder' }] }]);
  });

  test('a hash that only resembles its parent is a record of its own', () => {
    infers(
      [{ id: 1, name: 'a', owner: { id: 2, name: 'b' } }],
      '{ id: Integer, name: String, owner: { id: Integer, name: String } }',
    );
  });
});

test('records of one kind are merged, wherever they occur', () => {
  const user = (bio) => ({ id: 1, login: 'a', admin: false, bio });
  const template = infer([{ author: user(null), reviewers: [user('a')] }]);
  accepts(template, [{ author: user('a'), reviewers: [user(null)] }]);
  rejects(template, [{ author: user(1), reviewers: [] }]);
});

describe('real data', () => {
  test.each([
    ['mime-db', Object.values(database)],
    ['world-countries', countries],
    ['a lock file', Object.values(lock.packages)],
  ])('four fifths of %s tell the rest from damaged copies', (_, records) => {
    const unseen = records.filter((_, index) => index % 5 === 4);
    const { matches } = compile(reprinted(infer(records.filter((_, index) => index % 5 < 4))));
    const damaged = unseen.flatMap((record) =>
      Object.entries(record).flatMap(([key, value]) => [
        { ...record, [key]: typeof value === 'number' ? 'a' : 7 },
        { ...record, [key]: undefined, [`${key}_`]: value },
      ]),
    );
    expect(unseen.filter(matches).length / unseen.length).toBeGreaterThanOrEqual(0.95);
    expect(damaged.filter(matches)).toEqual([]);
  });

  test('mime-db takes a few lines', () => {
    expect(toSource(infer([database]))).toBe(`import { Dictionary, Optional } from 'hashema';

export const schema = Dictionary({
  source: Optional(String),
  charset: Optional(String),
  compressible: Optional(Boolean),
  extensions: Optional([String]),
});
`);
  });
});

describe('any samples', () => {
  const key = fc.constantFrom(
    'type',
    'a',
    'b',
    'c',
    'kids',
    '1',
    'x/y',
    '__proto__',
    'constructor',
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 5, depthSize: 'xlarge' },
      fc.constantFrom('a', 'b', "'\n${a}", 1, 2.5, true, null, undefined, '2024-01-31', '^1'),
      fc.array(tie('value'), { maxLength: 3 }),
      { weight: 2, arbitrary: fc.dictionary(key, tie('value'), { maxKeys: 5 }) },
    ),
  }));

  test('match their template, and its module', () => {
    const lists = fc.array(fc.oneof(value, fc.jsonValue()), { minLength: 1, maxLength: 8 });
    const property = fc.property(lists, (list) => {
      const samples = [...list, { a: list[0], kids: list }];
      const template = infer(samples);
      for (const each of [template, reprinted(template)])
        expect(samples.filter(compile(each).matches)).toHaveLength(samples.length);
    });
    fc.assert(property, runs(200));
  });

  test('are read a number of times that does not grow with their size or depth', () => {
    const readsPerKey = (count, depth) => {
      let reads = 0;
      const counted = (hash) => new Proxy(hash, { get: (target, name) => (reads++, target[name]) });
      const chain = (level) => counted({ [`key${level}`]: level ? chain(level - 1) : 1 });
      infer(times(count, () => chain(depth)));
      return reads / count / depth;
    };
    expect(readsPerKey(100, 200)).toBeLessThan(readsPerKey(10, 20) * 1.2);
  });

  test('that share their parts are described once', () => {
    let shared = [1];
    for (let level = 0; level < 60; level++)
      shared = { [`a${level}`]: shared, b: [shared, shared] };
    expect(toSource(infer([shared])).length).toBeLessThan(10_000);
  });

  test('that are cyclic or too deep get a clear error, as wrong options do', () => {
    const cycle = { a: [] };
    cycle.a.push(cycle);
    let deep = {};
    for (let level = 0; level < 100_000; level++) deep = { deep };
    expect(() => infer([cycle])).toThrow('cyclic or too deep at /a/0');
    expect(() => infer([deep])).toThrow('cyclic or too deep at /deep/deep');
    expect(() => inferTemplate([1], { generalise: true })).toThrow(InvalidSchemaError);
    expect([[1], ['a']].map(inferTemplate)).toEqual([Number, String]);
  });
});
