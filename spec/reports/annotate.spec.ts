import fc from 'fast-check';
import {
  annotate,
  ArrayOf,
  Both,
  compile,
  Describe,
  Dictionary,
  Form,
  HashOf,
  InvalidSchemaError,
  Lazy,
  Length,
  Optional,
  Renamed,
  Transform,
} from '../../lib';

const mismatchesOf = (data, template, options?) =>
  compile(template, options).compare(data).mismatches;
const annotated = (data, template, options?) =>
  annotate(data, mismatchesOf(data, template, options));
const linesOf = (text) => text.split('\n');
const marked = (text) =>
  linesOf(text)
    .filter((line) => line.startsWith('>'))
    .map((line) => line.slice(1).trim());

/** A mismatch made by hand. */
const at = (location, fields = {}) => ({
  location,
  path: '',
  code: 'type',
  expected: 'Number',
  actual: 'x',
  message: '',
  ...fields,
});

const user = { id: Number, name: String, bio: String, age: Number };
const users = (length) =>
  Array.from({ length }, (_, id) => ({ id, name: 'Ada', bio: 'x'.repeat(100), age: 36 }));

test('marks the wrong place, keeps short siblings and counts the rest', () => {
  const data = { total: 500, users: users(500) };
  data.users[41].age = 'old';
  expect(linesOf(annotated(data, { total: Number, users: [user] }))).toEqual([
    '  {',
    '    total: 500',
    '    users: [',
    '      [41]: {',
    '        id: 41',
    '        name: "Ada"',
    '>       age: "old"  ← expected Number',
    '        … 1 more key',
    '      }',
    '      … 499 more items',
    '    ]',
    '  }',
  ]);
});

test('marks the root, and is empty without mismatches', () => {
  expect(annotated(7, String)).toBe('> 7  ← expected String');
  expect(annotated(7, Number)).toBe('');
});

test('colour adds nothing but its codes', () => {
  const data = { a: 'x', b: {} };
  const text = annotate(data, [at(['a'])], { color: true });
  expect(text).toContain('\x1b[31m>   a: "x"');
  // eslint-disable-next-line no-control-regex
  expect(text.replace(/\x1b\[\d+m/g, '')).toBe(annotate(data, [at(['a'])]));
});

test('refuses wrong arguments', () => {
  expect(() => annotate({}, {})).toThrow(InvalidSchemaError);
  expect(() => annotate({}, [], { colour: true })).toThrow('unknown option "colour"');
});

describe('keys', () => {
  test('extra, ambiguous and missing ones each have a line', () => {
    const text = annotated(
      { a_b: 1, aB: 1, nmae: 'Ada' },
      { aB: Number, name: String },
      { indifferentAccess: 'case' },
    );
    expect(marked(text)).toEqual([
      'aB: 1  ← ambiguous key',
      'nmae: "Ada"  ← extra key',
      expect.stringMatching(/^name {2}← missing key/),
    ]);
  });

  test('a missing one shows its template', () => {
    const keys = { code: 'keys', missingKeys: ['a'], params: { missing: ['[String]'] } };
    expect(marked(annotate({}, [at([], keys)]))).toEqual(['a  ← missing key, expected [String]']);
  });

  test('thousands are counted, and none is shown as a valid sibling', () => {
    const data = Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`k${n}`, n]));
    const lines = linesOf(annotated(data, {}));
    expect(lines[0]).toBe('> {  ← 4980 more extra keys');
    expect(lines.filter((line) => !line.startsWith('>'))).toEqual(['    … 4980 more keys', '  }']);
  });
});

test.each([
  ['ab', Length(3), 'its length is 2'],
  [[1, 1], ArrayOf(Number, { unique: true }), 'elements 0 and 1 are equal'],
  ['x', Describe(Number, { message: 'Give a number' }), '(Give a number)'],
  ['{', Transform(String, JSON.parse), '(failed with SyntaxError'],
  [{ a: 1 }, HashOf({ a: 1, b: Optional(1) }, { dependencies: { a: ['b'] } }), '← "a" needs "b"'],
  [{}, [{ k: 'a' }, { k: 'b' }], 'k  ← expected ["a", "b"], but it is absent'],
])('keeps what the check has to add about %j', (data, template, note) => {
  expect(annotated(data, template)).toContain(note);
});

test('a refinement is marked by its own message, under any other remark', () => {
  const refinement = at(['a'], { code: 'refinement', message: 'Too weak' });
  expect(linesOf(annotate({ a: 'x' }, [at(['a']), refinement])).slice(1, 3)).toEqual([
    '>   a: "x"  ← expected Number',
    '>           ← Too weak',
  ]);
});

describe('showValues: false', () => {
  const data = { secretKey: 'secret', pin: 'secret', json: 'secret', told: 'secret' };
  const template = {
    secretKey: String,
    pin: Number,
    json: Transform(String, JSON.parse),
    told: Describe(Number, { message: ({ actual }) => `not ${actual}` }),
  };

  test.each([
    ['as an option', () => annotate(data, mismatchesOf(data, template), { showValues: false })],
    ['from the mismatches', () => annotated(data, template, { showValues: false })],
  ])('%s shows kinds, and no value or sibling', (_, text) => {
    expect(text()).toContain('pin: <String>  ← expected Number');
    expect(text()).not.toContain('secret');
  });

  test('gives way to an explicit true', () => {
    const mismatches = mismatchesOf('x', Number, { showValues: false });
    expect(annotate('x', mismatches, { showValues: true })).toBe('> "x"  ← expected Number');
  });
});

describe('a location that leaves the data', () => {
  test('after a transform goes on below the value that went in', () => {
    const template = { config: Both(Transform(String, JSON.parse), { ports: [Number] }) };
    expect(linesOf(annotated({ config: '{"ports":["x"]}' }, template)).slice(1, 3)).toEqual([
      '    config: "{\\"ports\\":[\\"x\\"]}"',
      '>     ports[0]  ← expected Number, but got "x"',
    ]);
  });

  test('names the value that was checked where it is another', () => {
    const text = annotated(
      ' a ',
      Both(
        Transform(String, (text) => text.trim()),
        'b',
      ),
    );
    expect(text).toBe('> " a "  ← expected "b", but got "a"');
  });

  test.each([FormData, URLSearchParams])('finds the field of a %p by its name', (Form) => {
    const form = new Form();
    for (const [name, value] of new URLSearchParams('items[7].qty=x&tags[]=a&tags[]=x&a.b=1')) {
      form.append(name, value);
    }
    const missing = at(['a'], { code: 'keys', missingKeys: ['c'] });
    expect(linesOf(annotate(form, [at(['items', 7, 'qty']), at(['tags', 1]), missing]))).toEqual([
      `  ${Form.name} {`,
      '>   "items[7].qty": "x"  ← expected Number',
      '    "tags[]": "a"',
      '>   "tags[]": "x"  ← expected Number',
      '    "a.b": "1"',
      '>   a.c  ← missing key',
      '  }',
    ]);
  });
});

describe('awkward data', () => {
  test('Maps and Sets', () => {
    const key = { id: 1 };
    expect(linesOf(annotate(new Map([[key, new Set(['x'])]]), [at([key, 0])]))).toEqual([
      '  Map {',
      '    [{ id: 1 }]: Set [',
      '>     [0]: "x"  ← expected Number',
      '    ]',
      '  }',
    ]);
  });

  test('a cycle, whose location is 512 long', () => {
    const link = { next: Lazy(() => link) };
    const data = {};
    data.next = data;
    const text = annotated(data, link);
    expect(text).toMatch(/… \d+ levels …[^]*\[Circular] } {2}← nested too deeply, or cyclic/);
    expect(text.length).toBeLessThan(300);
  });

  test('a mismatch at each of 2,000 levels', () => {
    const data = { v: 'x' };
    data.next = data;
    const mismatches = Array.from({ length: 2000 }, (_, n) => at([...Array(n).fill('next'), 'v']));
    const text = annotate(data, mismatches);
    expect(marked(text)).toHaveLength(2000);
    expect(Math.max(...linesOf(text).map((line) => line.length))).toBeLessThan(120);
  });

  test('getters and proxies that throw', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const get = () => {
      throw new Error('no');
    };
    const throwing = { get, enumerable: true };
    const data = Object.defineProperties({ c: proxy, d: proxy }, { a: throwing, b: throwing });
    for (const showValues of [true, false]) {
      const text = annotate(data, [at(['a']), at(['c', 'e'])], { showValues });
      expect(text).toContain('a: [unreadable]  ← expected Number');
      expect(text).toContain('… 2 more keys');
    }
  });

  test('control characters cannot forge a line or a colour', () => {
    const evil = 'a\n\r\x1b[2J\u202e';
    const mismatch = at([evil], { expected: evil, message: evil, actual: `${evil}!` });
    const text = annotate({ [evil]: evil, [`${evil}2`]: Symbol(evil) }, [mismatch]);
    expect(linesOf(text)).toHaveLength(4);
    expect(text).not.toMatch(/[^\n -~←…]/);
  });
});

describe('size', () => {
  test('100 mismatches take a line each', () => {
    const text = annotated(users(100), [{ ...user, age: String }]);
    expect(linesOf(text)).toHaveLength(102);
    expect(marked(text)[99]).toBe('[99].age: 36  ← expected String');
  });

  test('three mismatches take under 40 lines, wherever and however wide they are', () => {
    const names = (prefix) => Array.from({ length: 50 }, (_, n) => prefix + n);
    const data = { id: 1, name: 'Ada', age: 36 };
    for (const key of ['a', 'b', ...names('extra'), ...names('twice')]) data[key] = data;
    const wide = {
      missingKeys: names('m'),
      extraKeys: names('extra'),
      ambiguousKeys: names('twice'),
    };
    const location = fc.array(fc.constantFrom('a', 'b'), { maxLength: 30, size: 'max' });
    const mismatch = fc.tuple(location, fc.constantFrom({}, wide)).map((args) => at(...args));
    fc.assert(
      fc.property(fc.tuple(mismatch, mismatch, mismatch), (mismatches) => {
        expect(linesOf(annotate(data, mismatches)).length).toBeLessThan(40);
      }),
      { seed: 1 },
    );
  });

  test('reads no more of large data than of small', () => {
    const readsIn = (length) => {
      let reads = 0;
      const counting = (target) => new Proxy(target, { get: (_, key) => (reads++, target[key]) });
      const list = users(length);
      list[50].age = 'old';
      const data = { list: counting(list), byId: counting({ ...list }) };
      const mismatches = mismatchesOf(data, { list: [user], byId: Dictionary(user) });
      reads = 0;
      expect(marked(annotate(data, mismatches))).toHaveLength(2);
      return reads;
    };
    expect(readsIn(10_000)).toBe(readsIn(100));
  });
});

test('any location in any data is marked', () => {
  const data = fc.anything({ withMap: true, withSet: true, withTypedArray: true, withDate: true });
  const location = fc.array(fc.oneof(fc.nat(2), fc.string({ maxLength: 1 }), fc.anything()));
  fc.assert(
    fc.property(data, location, (data, location) => {
      expect(marked(annotate(data, [at(location)]))).toHaveLength(1);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a hash with flat names is marked at those names', () => {
  const form = Form({ items: [{ qty: Number }], a: { b: [Number] } });
  expect(marked(annotated({ 'items[3].qty': 'x', 'a.b': ['1', 'y'] }, form))).toEqual([
    expect.stringContaining('"items[3].qty": "x"  ← expected Number'),
    expect.stringContaining('[1]: "y"  ← expected Number'),
  ]);
});

test.each([
  [Renamed('a', Number), 'Number'],
  [Describe(Renamed('a', { b: '",)' }), { message: 'no, (never' }), '{ b: "\\",)" }'],
  [Describe(/[/,)]\/,/, { title: 'a' }), '/[/,)]\\/,/'],
])('a missing %s shows what its value must be', (template, text) => {
  expect(marked(annotated({}, { a: template }))).toContain(`a  ← missing key, expected ${text}`);
});

test('a key that another needs is not called optional', () => {
  const template = HashOf({ a: Number, b: Optional(Number) }, { dependencies: { a: ['b'] } });
  expect(marked(annotated({ a: 1 }, template))).toContain('b  ← missing key, expected Number');
});

test('both of two equal elements are shown', () => {
  const list = Array.from({ length: 500 }, (_, index) => (index === 400 ? 3 : index));
  expect(marked(annotated(list, ArrayOf(Number, { unique: true }))).slice(1)).toEqual([
    '[3]: 3  ← repeated at [400]',
    '[400]: 3  ← repeats [3]',
  ]);
});
