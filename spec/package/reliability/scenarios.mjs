// Hostile sizes and shapes. Each asserts on answers and on counts of work, never on time.
import assert from 'node:assert/strict';
import * as h from '../../../dist/index.mjs';

const { ArrayOf, Default, Dictionary, Lazy, Optional, Value } = h;
const MEGA = 1_000_000;

const times = (count, wrap, seed) => Array.from({ length: count }).reduce(wrap, seed);
const recursive = (make) => {
  const self = Lazy(() => make(self));
  return self;
};

/** A predicate that counts its calls. */
function counted(test) {
  const predicate = (value) => (predicate.calls++, test(value));
  return Object.assign(predicate, { calls: 0 });
}

/** The codes of the mismatches, once every entry point and report has handled the value. */
function codesOf(schema, value) {
  const { mismatches, failureMessage } = schema.compare(value);
  assert.equal(schema.matches(value), !mismatches.length);
  assert.equal(schema.safeParse(value).success, !mismatches.length);
  assert.equal(failureMessage, mismatches[0]?.message);
  for (const { message } of mismatches) assert(message.length < 2000);
  assert(h.report(mismatches, { format: 'mini' }).length < 2000);
  return mismatches.map(({ code }) => code);
}

const SHAPES = {
  array: { wrap: (inner) => [inner, inner], tie: (self = []) => (self.push(self, self), self) },
  hash: {
    wrap: (a) => ({ a, b: a }),
    tie: (self = {}) => Object.assign(self, { a: self, b: self }),
  },
  map: {
    wrap: (a) => new Map(Object.entries({ a, b: a })),
    tie: (self = new Map()) => self.set('a', self).set('b', self),
  },
};

/** Every node that descends, as a recursive template over one of the shapes. */
const DESCENDING = [
  ['array', (self) => [self]],
  ['array', (self) => ArrayOf(self, { min: 1 })],
  ['array', () => ArrayOf(Object, { unique: true })],
  ['array', (self) => ArrayOf(Object, { contains: self })],
  ['array', (self) => h.Tuple([self], { rest: self })],
  ['array', (self) => h.Both([self], [self])],
  ['array', (self) => h.ExactlyOne([self], h.Not([self]))],
  ['array', (self) => h.Cast([h.Transform(self, (output) => output)])],
  ['hash', (self) => ({ a: Optional(self), b: h.Maybe(self) })],
  ['hash', (self) => [{ a: self, b: 1 }, { a: self, b: self }, Object]],
  ['hash', (self) => ({ a: Default([null, self], null), b: self })],
  ['hash', (self) => Dictionary(self)],
  ['hash', () => Dictionary(Value(SHAPES.hash.tie()))],
  ['hash', (self) => h.HashOf({}, { patterns: [[/./, self]] })],
  ['hash', (self) => h.HashWith({ a: h.Describe(self, { message: 'wrong' }) })],
  ['hash', (self) => h.HashPermitting({ a: self, b: self })],
  [
    'hash',
    (self) => h.Using({ indifferentAccess: 'case', extraKeys: 'strip' }, { A: self, B: self }),
  ],
  ['map', (self) => SHAPES.map.wrap(self)],
  ['map', () => Value(SHAPES.map.tie())],
];

export const SCENARIOS = {
  'data nested 200,000 deep, and branching cycles, through every node that descends'(compile) {
    for (const [shape, { wrap, tie }] of Object.entries(SHAPES)) {
      const values = [times(200_000, wrap, null), tie()];
      for (const [, make] of DESCENDING.filter(([name]) => name === shape)) {
        for (const maxDepth of [512, Infinity]) {
          const schema = compile(recursive(make), { maxDepth });
          for (const value of values)
            assert.deepEqual(codesOf(schema, value), ['too_deep'], `${make}`);
        }
      }
    }
  },

  'the same data as a wrong value, a Value, a default and a sample'(compile) {
    for (const { wrap, tie } of Object.values(SHAPES)) {
      for (const value of [times(200_000, wrap, null), tie()]) {
        assert.deepEqual(codesOf(compile(String), value), ['type']);
        assert.deepEqual(codesOf(compile(Value(value)), 1), ['value']);
        assert(String(h.compile(Value(value))).length <= 4 * MEGA);
        const made = h.compile(Default(Object, value)).parse(undefined);
        assert(made !== value && made.constructor === value.constructor);
      }
    }
    const deep = times(200_000, (inner) => [inner], 1);
    for (const use of [
      h.compile,
      h.toJSONSchema,
      (it) => h.compile(h.Like(it)),
      (it) => h.inferTemplate([it]),
    ])
      assert.throws(() => use(deep), h.InvalidSchemaError);
  },

  'data that shares its parts at each of 100 levels'(compile) {
    const shared = () => times(100, SHAPES.array.wrap, []);
    assert.deepEqual(codesOf(compile(recursive((self) => [self])), shared()), []);
    assert.deepEqual(codesOf(compile(Value(shared())), shared()), []);
    assert.deepEqual(codesOf(compile(ArrayOf(Object, { unique: true })), shared()), ['unique']);
    assert.equal(
      codesOf(compile(recursive((self) => [self])), times(100, SHAPES.array.wrap, 1)).length,
      100,
    );
  },

  'recursive unions without a discriminator, 200 deep'(compile) {
    for (const options of [
      {},
      { cast: true },
      { extraKeys: 'strip' },
      { indifferentAccess: true },
    ]) {
      const end = counted((value) => value === null);
      const schema = compile(
        recursive((next) => [end, { next, n: Boolean }, { next, n: String }]),
        options,
      );
      const chain = (last) => times(200, (next) => ({ next, n: 'n' }), last);
      end.calls = 0;
      assert.deepEqual(codesOf(schema, chain(null)), []);
      assert.deepEqual(codesOf(schema, chain(1)), ['alternatives']);
      assert(end.calls < 200 * 100, `${end.calls} calls`);
    }
  },

  'a template that reuses one sub-template twice at each of 40 levels'(compile) {
    const tip = counted((value) => value === 1);
    const pairs = times(40, (a) => ({ a, b: a }), tip);
    const choices = times(
      40,
      (a) => [
        { a, n: Boolean },
        { a, n: String },
      ],
      tip,
    );
    const boths = times(40, (a) => h.Both(a, a), tip);
    const chain = (last) => times(40, (a) => ({ a, n: 'n' }), last);
    for (const [template, good, bad] of [
      [pairs, times(40, SHAPES.hash.wrap, 1), times(40, SHAPES.hash.wrap, 2)],
      [choices, chain(1), chain(2)],
      [boths, 1, 2],
    ]) {
      const schema = compile(template);
      tip.calls = 0;
      assert.deepEqual(codesOf(schema, good), []);
      assert(codesOf(schema, bad).length);
      assert(tip.calls < 100_000, `${tip.calls} calls`);
      assert(new h.Validator(good, template).valid());
      assert(String(schema).length <= 4 * MEGA);
      assert(JSON.stringify(h.toJSONSchema(schema, { unrepresentable: 'any' })).length < MEGA);
    }
  },

  'five million wrong elements'(compile) {
    const element = counted((value) => value === 1);
    const schema = compile([element]);
    const comparison = schema.compare(Array(5 * MEGA).fill(2));
    assert.deepEqual([comparison.mismatches.length, comparison.truncated], [100, true]);
    assert(element.calls < 110);
    assert.deepEqual(codesOf(compile(ArrayOf(Object, { unique: true })), Array(5 * MEGA)), [
      'unique',
    ]);
  },

  'a 10 MB string'(compile) {
    for (const text of ['a', '9', ' ', '😀', '\n'].map((unit) => unit.repeat(10 * MEGA))) {
      assert.deepEqual(codesOf(compile(String), text), []);
      for (const template of [
        Number,
        BigInt,
        Date,
        Boolean,
        /^b/,
        h.Length(0, 9),
        Value({}),
        { a: 1 },
      ])
        assert.equal(codesOf(compile(template, { cast: true }), text).length, 1);
    }
  },

  '100,000 extra keys'(compile) {
    const value = Object.fromEntries(Array.from({ length: 100_000 }, (_, n) => [`key${n}`, n]));
    for (const template of [{}, Dictionary(Number, { keys: /^x/ })]) {
      for (const indifferentAccess of [false, 'case']) {
        const schema = compile(template, { indifferentAccess });
        assert.deepEqual(codesOf(schema, value), ['keys']);
        assert.equal(Object.keys(h.errorsByPath(schema.compare(value).mismatches)).length, 100_000);
      }
    }
    assert.deepEqual(compile({}, { extraKeys: 'strip' }).parse(value), {});
  },

  'a megabyte-long key'(compile) {
    for (const key of ['k', '/', '_', 'a_'].map((unit) => `a${unit.repeat(MEGA)}`)) {
      for (const indifferentAccess of [false, 'case']) {
        const check = (template) => codesOf(compile(template, { indifferentAccess }), { [key]: 1 });
        assert.deepEqual([{}, { [key]: 1 }, Dictionary(String)].map(check), [
          ['keys'],
          [],
          ['type'],
        ]);
      }
    }
  },

  'a megabyte against each format'(compile) {
    const starts = [
      '',
      'a@',
      '"',
      'a:',
      'a://',
      'a://[',
      'a://a:',
      '12:00:00.',
      '2024-01-31T12:00:00.',
    ];
    const units = ['a', '1', 'a.', 'a-', '1:', '\\a', '%41', '@', '/'];
    for (const name of ['date', 'time', 'date-time', 'email', 'uri', 'uuid', 'ipv4', 'ipv6']) {
      const { matches } = compile(h.Format(name));
      for (const start of starts)
        for (const unit of units) assert(!matches(`${start}${unit.repeat(MEGA / unit.length)}\0`));
    }
    assert(compile(h.Format('uri')).matches(`a:${'/b'.repeat(MEGA)}`));
  },

  'unique over 200,000 rows'(compile) {
    const rows = Array.from({ length: 200_000 }, (_, id) => ({ id, tags: ['a'] }));
    assert(compile(ArrayOf(Object, { unique: true })).matches(rows));
  },

  'a template of 5,000 keys, and one of 5,000 alternatives'(compile) {
    const keys = Array.from({ length: 5000 }, (_, n) => `key${n}`);
    const hashOf = (names, value) => Object.fromEntries(names.map((name) => [name, value]));
    assert.deepEqual(codesOf(compile(hashOf(keys, Number)), hashOf(keys.toReversed(), 1)), []);
    assert.deepEqual(codesOf(compile(keys), 'key4999'), []);
    assert.deepEqual(codesOf(compile(keys.map((tag) => ({ tag }))), { tag: 'key' }), [
      'alternatives',
    ]);
  },

  'valid rows allocate nothing'(compile) {
    const tree = { id: Number, kind: ['a', 'b'], note: Optional(String), parts: [] };
    tree.parts.push(tree);
    const schema = compile([tree]);
    const rows = JSON.parse(JSON.stringify(Array(MEGA).fill({ id: 1, kind: 'b', parts: [] })));
    const growths = Array.from({ length: 4 }, () => {
      globalThis.gc();
      const before = process.memoryUsage().heapUsed;
      assert(schema.matches(rows));
      return process.memoryUsage().heapUsed - before;
    });
    // The smallest object for each row would make 16 MB. The heap itself varies by a few hundred kB.
    assert(Math.min(...growths) < 2 * MEGA, `${growths} bytes`);
  },

  '200,000 inline templates leave the heap as it was'() {
    const heapAfter = (count) => {
      for (let n = 0; n < count; n++)
        assert(new h.Validator({ n, tags: [] }, { n, tags: [Optional(/a/)] }).valid());
      globalThis.gc();
      return process.memoryUsage().heapUsed;
    };
    const before = heapAfter(20_000);
    const growth = heapAfter(200_000) - before;
    assert(growth < MEGA, `${growth} bytes`);
  },
};
