import * as h from '../../../lib';
import { KeyScanner } from '../../../lib/nodes/hashes/key-scanner';

const SYMBOL = Symbol('key');
const keysUpTo = (count) => Array.from({ length: count }, (_, index) => `k${index}`);

/** Values with so many different sets of keys that generated code goes over to listing them. */
const varied = (keys) => Array.from({ length: 400 }, (_, n) => ({ id: 1, [keys[n % 13]]: n }));

test('the scanner sets every bit until it has seen many shapes', () => {
  const keys = keysUpTo(40);
  const scanner = new KeyScanner(keys);
  for (let round = 0; round < 400; round++) scanner.scan({ k1: 1 });
  expect([...scanner.scan({ k1: 1 })]).toEqual([-1, -1]);
  for (const value of varied(keys)) scanner.scan(value);
  expect([...scanner.scan({ k1: 1, k33: 1 })]).toEqual([2, 2]);
  expect([...scanner.scan({ other: 1 })]).toEqual([0, 1 << 8]);
});

describe.each([20, 29, 30, 61, 300])(
  'a hash with %i optional keys that has seen many shapes',
  (count) => {
    const keys = keysUpTo(count);
    const last = keys.at(-1)!;
    const shape = Object.fromEntries(keys.map((key) => [key, h.Optional(Number)]));
    const warm = (options?) => {
      const schema = h.compile({ id: Number, [SYMBOL]: h.Optional(Number), ...shape }, options);
      for (const value of varied(keys)) expect(schema.matches(schema.parse(value))).toBe(true);
      return schema;
    };

    it('checks each key, and finds missing and extra ones', () => {
      const { matches } = warm();
      expect(keys.filter((key) => !matches({ id: 1, [key]: 1 }))).toEqual([]);
      expect([...keys, SYMBOL, 'other'].filter((key) => matches({ id: 1, [key]: 'x' }))).toEqual(
        [],
      );
      expect(matches({ k0: 1 })).toBe(false);
    });

    it('checks the keys that a value does not list', () => {
      const { matches } = warm();
      const hiding = (item) => [
        Object.defineProperty({ id: 1 }, last, { value: item }),
        Object.assign(Object.create({ [last]: item }), { id: 1 }),
        new Proxy({ id: 1 }, { get: (target, key) => (key === last ? item : target[key]) }),
      ];
      expect(hiding(1).map(matches)).toEqual([true, true, true]);
      expect(hiding('x').map(matches)).toEqual([false, false, false]);
    });

    it('builds its output in the order of the template', () => {
      const output = warm({ extraKeys: 'strip' }).parse({
        other: 1,
        [last]: 2,
        k0: undefined,
        id: 1,
      });
      expect(Object.entries(output)).toEqual([
        ['id', 1],
        ['k0', undefined],
        [last, 2],
      ]);
    });
  },
);
