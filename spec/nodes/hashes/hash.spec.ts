import { Both, compile, Optional } from '../../../lib';
import {
  accepts,
  messageOf,
  mismatchesOf,
  outputOf,
  placesOf,
  printsAs,
  rejects,
} from '../../support/expectations';

const point = { x: Number, y: Number };
const hidden = (hash, key, value) => Object.defineProperty(hash, key, { value });

/** Checks the values as they are, and as rows under a predicate, which changes the generated code. */
function everywhere(check, template, values) {
  check(template, values);
  check(
    [Both(template, () => true)],
    values.map((value) => [value]),
  );
}

test('a hash has exactly its keys, in any order', () => {
  everywhere(accepts, point, [
    { x: 1, y: 2 },
    { y: 2, x: 1 },
  ]);
  everywhere(rejects, point, [
    { x: 1 },
    { x: 1, y: '2' },
    { x: 1, y: 2, z: undefined },
    { x: 1, z: 2 },
    null,
    'xy',
  ]);
  accepts({}, [{}]);
  rejects({}, [{ a: 1 }, [], new Map(), new Date(), () => {}]);
});

test('built-ins are no hashes, whatever keys they have', () => {
  const builtIns = [[], new Map(), new Date(), /a/, () => {}, Promise.resolve()];
  rejects(
    point,
    builtIns.map((value) => Object.assign(value, { x: 1, y: 2 })),
  );
});

test('an array or a function is no hash, though its constructor is Object', () => {
  everywhere(
    rejects,
    {},
    [[], () => {}].map((value) => hidden(value, 'constructor', Object)),
  );
});

test('class instances, getters, hidden keys and null prototypes work', () => {
  class Point {
    x = 1;
    get y() {
      return 2;
    }
  }
  const bare = Object.assign(Object.create(null), { x: 1, y: 2 });
  everywhere(accepts, point, [
    new Point(),
    bare,
    hidden({ x: 1 }, 'y', 2),
    Object.create({ x: 1, y: 2, z: 3 }),
  ]);
  everywhere(accepts, point, [hidden({ x: 1, y: 2 }, 'z', 3), { x: 1, y: 2, [Symbol()]: 3 }]);
});

test('a key that is not enumerable does not hide an extra key', () => {
  const inherited = Object.assign(Object.create({ y: 2 }), { x: 1, z: 3 });
  const virtual = new Proxy(
    { x: 1, z: 3 },
    { get: (target, key) => (key === 'y' ? 2 : target[key]) },
  );
  everywhere(rejects, point, [hidden({ x: 1, z: 3 }, 'y', 2), inherited, virtual]);
});

test.each(['constructor', 'toString', '__proto__'])("%s counts only as the value's own", (key) => {
  rejects({ [key]: Object }, [{}]);
  accepts({ [key]: Optional(Number) }, [{}, { [key]: 1 }]);
  accepts({ [key]: Number }, [{ [key]: 1 }]);
  rejects({}, [{ [key]: 1 }]);
});

test('a symbol key can be declared', () => {
  const id = Symbol('id');
  accepts({ [id]: Number }, [{ [id]: 1 }]);
  rejects({ [id]: Number }, [{}, { [id]: 'a' }, { id: 1 }]);
  expect(mismatchesOf({ [id]: Number }, { [id]: 'a' })[0].location).toEqual([id]);
});

test.each([100, 1000])('a hash of %d keys works in any order', (length) => {
  const keys = Array.from({ length }, (_, index) => `k${index}`);
  const hashOf = (names, value) => Object.fromEntries(names.map((name) => [name, value]));
  const template = { ...hashOf(keys, Number), k1: Object, k2: [1, { a: 1 }], valueOf: Optional(1) };
  const value = hashOf(keys, 1);
  everywhere(accepts, template, [
    value,
    hashOf(keys.toReversed(), 1),
    { ...value, k1: 'a', valueOf: 1 },
  ]);
  everywhere(rejects, template, [
    hashOf(keys.toSpliced(1, 1), 1),
    { ...value, k: 1 },
    { ...value, k2: 2 },
    { ...value, k99: 'a' },
  ]);
});

test('an error from a getter passes through', () => {
  const value = {
    get a() {
      throw new RangeError('from the getter');
    },
  };
  for (const template of [{ a: Number }, [{ a: Number }, null]])
    expect(() => compile(template).matches(value)).toThrow('from the getter');
});

describe('mismatches', () => {
  test('the key set is one mismatch, before the values in the order of the template', () => {
    const [template, value] = [
      { a: Number, b: Number, c: Number },
      { d: 1, c: 'c', a: 'a' },
    ];
    expect(placesOf(template, value)).toEqual(['/ keys', '/a type', '/c type']);
    expect(mismatchesOf(template, value)[0]).toMatchObject({
      missingKeys: ['b'],
      extraKeys: ['d'],
    });
  });

  test('the key set comes first though the values use up the limit', () => {
    const value = { x: 'a', y: 'b', z: 1 };
    expect(placesOf(point, value, { maxMismatches: 1 })).toEqual(['/ keys']);
    expect(messageOf(point, value)).toMatch('extra keys');
  });

  test('the message lists the keys, and leaves out a part with none', () => {
    const opening = 'expected / to have a different set of keys';
    expect(messageOf({ bar: 1 }, { baz: 1, qux: 1 })).toBe(
      `${opening}\nmissing keys were:\n\t"bar"\nextra keys were:\n\t"baz"\n\t"qux"`,
    );
    expect(messageOf({ bar: 1 }, {})).toBe(`${opening}\nmissing keys were:\n\t"bar"`);
    expect(messageOf({}, { baz: 1 })).toBe(`${opening}\nextra keys were:\n\t"baz"`);
  });

  test('another kind of value is named by its kind', () => {
    expect(messageOf(point, [])).toBe('expected / to be a Hash, but got Array');
    expect(messageOf(point, null)).toBe('expected / to be a Hash, but got null');
  });
});

describe('extraKeys', () => {
  const [template, value] = [{ a: { b: Number } }, { a: { b: 1, c: 2 }, d: 3 }];

  test("'allow' keeps them at every level, in the input itself", () => {
    expect(outputOf(template, value, { extraKeys: 'allow' })).toBe(value);
    rejects(template, [{ d: 3 }], { extraKeys: 'allow' });
  });

  test("'strip' leaves them out of the output", () => {
    expect(outputOf(template, value, { extraKeys: 'strip' })).toStrictEqual({ a: { b: 1 } });
  });
});

describe('a Map', () => {
  const key = {};
  const template = new Map([
    [1, String],
    [key, Number],
  ]);

  test('has exactly its keys, of any type', () => {
    accepts(template, [
      new Map([
        [key, 2],
        [1, 'a'],
      ]),
    ]);
    rejects(template, [
      new Map([
        ['1', 'a'],
        [key, 2],
      ]),
      new Map([
        [1, 'a'],
        [{}, 2],
      ]),
      { 1: 'a' },
    ]);
  });

  test('has located mismatches', () => {
    expect(placesOf(template, new Map([[1, 1]]))).toEqual(['/ keys', '/1 type']);
    expect(messageOf(template, {})).toBe('expected / to be a Map, but got Hash');
  });

  test('is parsed into a Map', () => {
    expect(outputOf(new Map([[1, Number]]), new Map([[1, '2']]), { cast: true })).toEqual(
      new Map([[1, 2]]),
    );
  });
});

test('each prints as source', () => {
  printsAs(
    { a: 1, 'b-c': {}, ['__proto__']: new Map([[1, String]]) },
    '{ a: 1, "b-c": {}, ["__proto__"]: new Map([[1, String]]) }',
  );
});
