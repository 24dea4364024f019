import { runInNewContext } from 'node:vm';
import { Both, compile, exampleOf, Lazy, Not, Anything, SetOf, toJSONSchema } from '../../../lib';
import { reprinted } from '../../source/load';
import {
  accepts,
  mismatchesOf,
  outputOf,
  placesOf,
  printsAs,
  refuses,
  rejects,
} from '../../support/expectations';

const numbers = SetOf(Number);

test('it takes a Set of any size, from any realm, and nothing that looks like one', () => {
  accepts(numbers, [
    new Set(),
    new Set([1, 2]),
    runInNewContext('new Set([1])'),
    new (class extends Set {})([1]),
  ]);
  rejects(numbers, [
    new Set([1, 'a']),
    runInNewContext('new Set(["a"])'),
    [1],
    new Map(),
    null,
    new WeakSet(),
    Object.create(Set.prototype),
  ]);
  expect(mismatchesOf(numbers, [])).toMatchObject([{ code: 'type', params: { type: 'Set' } }]);
});

test("a member's location is its position", () => {
  const value = { all: new Set([{ n: 1 }, { n: 'a' }, 5]) };
  expect(placesOf({ all: SetOf({ n: Number }) }, value)).toEqual(['/all/1/n type', '/all/2 type']);
});

test('the output is a new Set where members convert, and equal ones become one', () => {
  const given = new Set(['2', 1, '1']);
  expect([...outputOf(numbers, given, { cast: true })]).toEqual([2, 1]);
  expect([...given]).toEqual(['2', 1, '1']);
  const plain = new Set([1]);
  expect(outputOf(numbers, plain)).toBe(plain);
});

test('stripping reaches the members, under Both too', () => {
  const template = Both(SetOf({ a: 1 }), SetOf({ b: 2 }));
  expect([...outputOf(template, new Set([{ a: 1, b: 2, c: 3 }]), { extraKeys: 'strip' })]).toEqual([
    { a: 1, b: 2 },
  ]);
});

test('it counts towards maxDepth', () => {
  const nested = SetOf(Lazy(() => nested));
  const cyclic = new Set();
  rejects(nested, [cyclic.add(cyclic)]);
  accepts(nested, [new Set([new Set()])], { maxDepth: 2 });
  rejects(nested, [new Set([new Set([new Set()])])], { maxDepth: 2 });
  expect(mismatchesOf(nested, cyclic)[0].code).toBe('too_deep');
});

test('it prints and has an example, and JSON Schema cannot express it', () => {
  printsAs(numbers, 'SetOf(Number)');
  accepts(reprinted(numbers), [exampleOf(numbers)]);
  expect(exampleOf(numbers).size).toBe(1);
  expect(exampleOf(SetOf(Not(Anything))).size).toBe(0);
  expect(() => toJSONSchema(compile(numbers))).toThrow('JSON has no Sets');
});

test('mistakes are refused', () => {
  refuses(() => SetOf(), 'undefined is no template');
  refuses(() => SetOf(String, Number), 'SetOf([A, B])');
});
