import { compile, Default, Lazy, Maybe, Optional, toJSONSchema, Transform } from '../../../lib';
import { THIN_DISGUISES } from '../../support/disguises';
import { outputOf, placesOf, printsAs, refuses, rejects } from '../../support/expectations';

describe.each(THIN_DISGUISES)('a default %s', (_name, disguise) => {
  test.each([
    ['a list', () => [], (list) => list.push(0)],
    ['a nested list', () => ({ a: [[]] }), ({ a }) => a[0].push(0)],
    ['a Map', () => new Map(), (map) => map.set(map.size, 0).size],
    ['a Set', () => new Set(), (set) => set.add(set.size).size],
    ['a Date', () => new Date(0), (date) => date.setTime(+date + 1)],
    ['bytes', () => new Uint8Array(1), (bytes) => ++bytes[0]],
  ])('that is %s is out of reach of code that changes it', (_kind, make, change) => {
    const fallback = make();
    const schema = compile({ a: disguise(Default(Transform(Object, change), fallback)), b: 1 });
    schema.matches({ b: 1 });
    schema.safeParse({ b: 2 });
    expect([schema.parse({ b: 1 }).a, schema.parse({ b: 1 }).a]).toEqual([1, 1]);
    expect(fallback).toEqual(make());
  });

  test.each([{}, { cast: true }])(
    'is copied for each place, however large, under %j',
    (options) => {
      const folder = { items: [Lazy(() => folder)] };
      const large = { items: Array.from({ length: 200 }, () => ({ items: [] })) };
      const field = compile(disguise(Default(folder, large), options), options);
      const none = options.cast ? '' : undefined;
      const outputs = outputOf([field], [none, none, none], options);
      expect(outputs).toEqual([large, large, large]);
      expect(new Set(outputs.map(({ items }) => items[0])).size).toBe(3);
    },
  );
});

describe('forNull', () => {
  const limit = Default(Number, 10, { forNull: true });

  test('replaces null as well as absence, and nothing else', () => {
    const values = [{}, { limit: null }, { limit: undefined }, { limit: 0 }];
    expect(outputOf([{ limit }], values).map((each) => each.limit)).toEqual([10, 10, 10, 0]);
    rejects({ limit }, [{ limit: false }, { limit: '' }]);
  });

  test('is off unless it is asked for', () => {
    expect(placesOf(Default(Number, 10, { forNull: false }), null)).toEqual(['/ type']);
    expect(outputOf(Default(Maybe(Number), 10), null)).toBe(null);
  });

  test('comes before a Maybe within, and after one around it', () => {
    expect(outputOf(Default(Maybe(Number), 10, { forNull: true }), null)).toBe(10);
    expect(outputOf(Maybe(limit), null)).toBe(null);
    expect(outputOf(Optional(limit), null)).toBe(10);
  });

  test('calls a factory, and serves as a discriminator', () => {
    const list = Default([Number], () => [1], { forNull: true });
    expect(outputOf(list, null)).toEqual([1]);
    const union = [{ v: Default(1, 1, { forNull: true }) }, { v: 2 }, { v: 3 }];
    expect(outputOf(union, { v: null })).toEqual({ v: 1 });
  });

  test('prints, exports and checks its option', () => {
    printsAs(limit, 'Default(Number, 10, { forNull: true })');
    expect(JSON.stringify(toJSONSchema(limit, { io: 'input' }))).toContain('"null"');
    expect(JSON.stringify(toJSONSchema(limit, { io: 'output' }))).not.toContain('"null"');
    refuses(() => Default(Number, 1, { forNull: 1 }), /forNull must be/);
    refuses(() => Default(Number, 1, { null: true }), /unknown option/);
  });
});
