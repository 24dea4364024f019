import { print } from '../../lib/print/print';

const cycle = { a: [] };
cycle.a.push(cycle);
const { proxy: revoked, revoke } = Proxy.revocable({}, {});
revoke();

test.each([
  ['"a\\"b\\\\"', 'a"b\\'],
  ['"a\\nb\\u001b[0m\\u2028\\u0085\\u202e"', 'a\nb\x1b[0m\u2028\x85\u202e'],
  ['-0', -0],
  ['1n', 1n],
  ['Symbol(a\\nb)', Symbol('a\nb')],
  ['[undefined, null]', [undefined, null]],
  ['{ a: 1, "b c": 2, "\\n": 3 }', { a: 1, 'b c': 2, '\n': 3 }],
  ['{ a: 1 }', Object.assign(Object.create(null), { a: 1 })],
  ['{ a: [[Circular]] }', cycle],
  ['Point { x: 1 }', Object.assign(new (class Point {})(), { x: 1 })],
  ['new Map([[1, new Set([2])]])', new Map([[1, new Set([2])]])],
  ['new Uint8Array([1])', new Uint8Array([1])],
  ['new Date(NaN)', new Date(NaN)],
  ['[TypeError: a\\nb]', new TypeError('a\nb')],
  ['[Promise]', Promise.resolve()],
  ['[Function max]', Math.max],
])('%s', (text, value) => {
  expect(print(value)).toBe(text);
});

test('it never throws', () => {
  const value = {
    get a() {
      throw new Error();
    },
  };
  expect([print([value, 1]), print(revoked)]).toEqual(['[[unprintable], 1]', '[unprintable]']);
});

test('it stops at the limit, and not within a surrogate pair', () => {
  expect(print(Array(1e6).fill(1), 10)).toBe('[1, 1, 1,…');
  expect(print('😀'.repeat(50), 7)).toBe('"😀😀…');
});
