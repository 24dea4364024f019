import { runInNewContext } from 'node:vm';
import { Default, exampleOf, Lazy, MapOf, toJSONSchema, Transform } from '../../../lib';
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

const scores = MapOf(String, Number);
const mapOf = (...entries) => new Map(entries);

test('it takes a Map of any size, from any realm, and nothing that looks like one', () => {
  accepts(scores, [mapOf(), mapOf(['a', 1], ['b', 2]), runInNewContext('new Map([["a", 1]])')]);
  rejects(scores, [
    mapOf([1, 1]),
    mapOf(['a', 'b']),
    { a: 1 },
    [['a', 1]],
    new Set(),
    new WeakMap(),
    Object.create(Map.prototype),
  ]);
  expect(mismatchesOf(scores, {})).toMatchObject([{ code: 'type', params: { type: 'Map' } }]);
});

test("an entry's location is its key, of whatever type", () => {
  const key = {};
  const found = mismatchesOf(scores, mapOf(['a', 'x'], [key, 1], [2, null]));
  expect(found.map(({ location, actual }) => [location, actual])).toEqual([
    [['a'], 'x'],
    [[key], key],
    [[2], 2],
    [[2], null],
  ]);
  expect(found[1].location[0]).toBe(key);
});

test('keys and values convert into a new Map', () => {
  const given = mapOf(['1', { on: 'true' }], [2, {}]);
  const template = MapOf(Number, { on: Default(Boolean, false) });
  expect([...outputOf(template, given, { cast: true })]).toEqual([
    [1, { on: true }],
    [2, { on: false }],
  ]);
  expect([...given]).toEqual([
    ['1', { on: 'true' }],
    [2, {}],
  ]);
  const plain = mapOf(['a', 1]);
  expect(outputOf(scores, plain)).toBe(plain);
});

test('keys that become equal are a mismatch', () => {
  const conflict = mapOf([1, 1], ['1', 2]);
  rejects(MapOf(Number, Number), [conflict], { cast: true });
  expect(placesOf(MapOf(Number, Number), conflict, { cast: true })).toEqual(['/1 unique']);
  const byId = MapOf(
    Lazy(() => Transform({ id: Number }, ({ id }) => id)),
    1,
  );
  rejects(byId, [mapOf([{ id: 1 }, 1], [{ id: 1 }, 1])]);
  accepts(byId, [mapOf([{ id: 1 }, 1], [{ id: 2 }, 1])]);
});

test('it counts towards maxDepth, for keys too', () => {
  const nested = MapOf([1, Lazy(() => nested)], [1, Lazy(() => nested)]);
  const [byValue, byKey] = [mapOf(), mapOf()];
  rejects(nested, [byValue.set(1, byValue), byKey.set(byKey, 1)]);
  accepts(nested, [mapOf([1, mapOf()])], { maxDepth: 2 });
  rejects(nested, [mapOf([1, mapOf([1, mapOf()])])], { maxDepth: 2 });
  expect(mismatchesOf(nested, byKey)[0].code).toBe('too_deep');
});

test('it prints and has an example, and JSON Schema cannot express it', () => {
  printsAs(scores, 'MapOf(String, Number)');
  accepts(reprinted(scores), [exampleOf(scores)]);
  expect(exampleOf(scores).size).toBe(1);
  expect(() => toJSONSchema(scores)).toThrow('JSON has no Maps');
});

test('mistakes are refused', () => {
  refuses(() => MapOf(String), 'undefined is no template');
  refuses(() => MapOf(String, Number, 1), 'takes up to 2 arguments');
});
