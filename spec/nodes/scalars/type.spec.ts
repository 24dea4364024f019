import { runInNewContext } from 'node:vm';
import { Anything, Filled, Hash, InstanceOf, Integer } from '../../../lib';
import {
  accepts,
  expectedToMatch,
  messageOf,
  placesOf,
  printsAs,
  refuses,
  rejects,
} from '../../support/expectations';

class Animal {}
class Dog extends Animal {}

test.each([
  ['String', String, ['', 'a'], [1, new String('a'), null]],
  ['Number', Number, [0, -1.5], [NaN, Infinity, -Infinity, '1', 1n, new Number(1)]],
  ['Boolean', Boolean, [true, false], [0, 'true', new Boolean(true)]],
  ['BigInt', BigInt, [1n], [1, Object(1n)]],
  ['Symbol', Symbol, [Symbol()], ['a', Object(Symbol())]],
  ['Function', Function, [() => {}, Animal], [{}, null]],
  [
    'Array',
    Array,
    [[], [1, 'a']],
    [{ length: 0 }, new Uint8Array(), Object.create(Array.prototype)],
  ],
  ['Date', Date, [new Date()], [new Date(NaN), '2024-01-31', Object.create(Date.prototype)]],
  ['Map', Map, [new Map()], [{}, new Set(), new WeakMap(), Object.create(Map.prototype)]],
  ['Error', Error, [new Error(), new TypeError()], [{ message: '' }]],
  ['Animal', Animal, [new Animal(), new Dog()], [{}, Animal, null]],
  ['Integer', Integer, [0, -3, 1e21], [1.5, '1', 1n, NaN, Infinity]],
  [
    'Hash',
    Hash,
    [{}, { constructor: 1 }, Object.create(null), new Dog(), { [Symbol.toStringTag]: 'Map' }],
    [null, [], () => {}, new Map(), new Set(), new Date(), /a/, Promise.resolve(), new Int8Array()],
  ],
])('%s', (name, template, good, bad) => {
  accepts(template, good);
  rejects(template, bad);
  expect(messageOf(template, undefined)).toBe(expectedToMatch(name, 'undefined'));
  expect(placesOf(template, undefined)).toEqual(['/ type']);
});

test('Object and Anything match everything, but their keys are required', () => {
  for (const template of [Object, Anything]) {
    accepts(template, [null, undefined, 1, [], {}]);
    accepts({ a: template }, [{ a: undefined }]);
    rejects({ a: template }, [{}]);
  }
});

test('Filled matches all but null and undefined', () => {
  accepts(Filled, [0, '', false, []]);
  rejects(Filled, [null, undefined]);
  expect(placesOf(Filled, null)).toEqual(['/ unfilled']);
  expect(messageOf(Filled, null)).toBe(expectedToMatch('Filled', 'null'));
});

test.each([
  ['Array', '[]'],
  ['Date', 'new Date()'],
  ['RegExp', '/a/'],
  ['Map', 'new Map()'],
  ['Set', 'new Set()'],
  ['Error', 'new RangeError()'],
  ['Uint8Array', 'new Uint8Array()'],
  ['Promise', 'Promise.resolve()'],
])('%s crosses realms both ways', (name, source) => {
  accepts(globalThis[name], [runInNewContext(source)]);
  accepts(runInNewContext(name), [new Function(`return ${source}`)()]);
  rejects(globalThis[name], [runInNewContext('({})')]);
  rejects(Hash, [runInNewContext(source)]);
});

test('a template from another realm means the same', () => {
  const template = runInNewContext('({ a: [String], b: /x/, c: Number, d: Object })');
  accepts(template, [{ a: ['a'], b: 'x', c: 1, d: null }]);
  rejects(template, [{ a: ['a'], b: 'x', c: NaN, d: null }]);
});

test('Date works under fake timers, before and after', () => {
  const [RealDate, real] = [Date, new Date()];
  jest.useFakeTimers();
  try {
    for (const template of [Date, RealDate]) {
      accepts(template, [real, new Date()]);
      rejects(template, [new Date(NaN)]);
    }
  } finally {
    jest.useRealTimers();
  }
});

test("a class of the user's is not taken for the built-in of the same name", () => {
  const { Map: Own } = { Map: class {} };
  accepts(Own, [new Own()]);
  rejects(Own, [new Map()]);
});

test('InstanceOf takes a bare function as a class', () => {
  function Legacy() {}
  accepts(InstanceOf(Legacy), [new Legacy()]);
  rejects(InstanceOf(Legacy), [{}, null]);
  expect(messageOf(InstanceOf(Legacy), 1)).toBe(expectedToMatch('InstanceOf(Legacy)', '1'));
  refuses(() => InstanceOf(() => {}), 'must be a function with a prototype');
});

test('InstanceOf takes Object and String as classes too', () => {
  accepts(InstanceOf(Object), [{}, [], runInNewContext('({})')]);
  rejects(InstanceOf(Object), [null, 1, Object.create(null)]);
  accepts(InstanceOf(String), [new String('a')]);
  rejects(InstanceOf(String), ['a']);
});

test('each prints as its name', () => {
  printsAs(
    [String, Date, Integer, Hash, Filled, Anything],
    '[String, Date, Integer, Hash, Filled, Anything]',
  );
});
