import {
  Both,
  compile,
  Default,
  Dictionary,
  HashOf,
  HashPermitting,
  HashWith,
  Lazy,
  Maybe,
  Optional,
  Renamed,
  Transform,
  Tuple,
  Using,
} from '../../../lib';
import { DISGUISES } from '../../support/disguises';
import { outputOf, placesOf, rejects } from '../../support/expectations';

const STRIP = { extraKeys: 'strip' };
const CAST = { cast: true };
const BOTH = { ...STRIP, ...CAST };

describe.each(DISGUISES)('%s', (_name, disguise) => {
  const under = (options, ...templates) => templates.map((each) => disguise(each, options));

  describe('alternatives give the output', () => {
    const sizes = [{ x: Number }, { x: Number, y: Number }, { x: Number, y: Number, z: Number }];

    test('of the one that strips nothing, or else the fewest keys', () => {
      const union = under(STRIP, ...sizes);
      expect(outputOf(union, { x: 1, y: 2 }, STRIP)).toEqual({ x: 1, y: 2 });
      expect(outputOf(union, { x: 1, y: 2, z: 3, w: 4 }, STRIP)).toEqual({ x: 1, y: 2, z: 3 });
    });

    test('by the keys that are stripped at any depth', () => {
      const union = under(STRIP, ...sizes.map((size) => ({ all: [size] })));
      const value = { all: [{ x: 1, y: 2, w: 0 }] };
      expect(outputOf(union, value, STRIP)).toEqual({ all: [{ x: 1, y: 2 }] });
    });

    test('of one that casts nothing on a tie, and then of the earliest', () => {
      const value = { x: '1', y: '2' };
      const output = (...union) => outputOf(under(BOTH, ...union), value, BOTH);
      expect(output({ x: Number }, { y: String })).toEqual({ y: '2' });
      expect(output({ x: String }, { y: String })).toEqual({ x: '1' });
      expect(output({ x: Number }, { y: Number })).toEqual({ x: 1 });
      expect(output({ x: String }, { x: Number, y: Number })).toEqual({ x: 1, y: 2 });
    });
  });

  describe('Both', () => {
    const both = (...parts) => Both(...under(STRIP, ...parts));

    test('keeps and checks the keys of every part', () => {
      const all = both({ x: Number }, { y: Optional(Number) }, HashPermitting({ z: Number }));
      expect(outputOf(all, { x: 1, y: 2, z: 3, w: 4 }, STRIP)).toEqual({ x: 1, y: 2, z: 3 });
      expect(placesOf(all, { x: 1, z: 'bad', w: 4 }, STRIP)).toEqual(['/z type']);
    });

    test('does so in nested hashes, lists, tuples and dictionaries', () => {
      const around = (part) => ({ a: part, b: [part], c: Tuple([part]), d: Dictionary(part) });
      const data = (item) => ({ a: item, b: [item], c: [item], d: { k: item } });
      const all = both(around({ x: Number }), around({ y: Optional(Number) }));
      expect(outputOf(all, data({ x: 1, y: 2, w: 3 }), STRIP)).toEqual(data({ x: 1, y: 2 }));
      rejects(all, [{ ...data({ x: 1 }), b: [{ x: 1, y: 'bad' }] }], STRIP);
    });

    test('does so through alternatives, Maybe and another Both', () => {
      const all = both([{ x: Number }, { v: String }], Maybe(Both({ y: Number }, { z: Number })));
      expect(outputOf(all, { x: 1, y: 2, z: 3, w: 4 }, STRIP)).toEqual({ x: 1, y: 2, z: 3 });
    });

    test('prefers the given value to the default of a later part', () => {
      const all = both({ x: Default(Number, 0) }, { y: Default(Number, 0) });
      expect(outputOf(all, { y: 2, w: 3 }, STRIP)).toEqual({ x: 0, y: 2 });
    });

    test('keeps what a pattern declares, and what is renamed', () => {
      const patterned = both({ x: Number }, HashOf({}, { patterns: [[/^p/, Number]] }));
      expect(outputOf(patterned, { x: 1, p1: 2, w: 3 }, STRIP)).toEqual({ x: 1, p1: 2 });
      rejects(patterned, [{ x: 1, p1: 'bad' }], STRIP);
      const renamed = both({ x: Renamed('a', Number) }, { y: Renamed('b', Number) });
      expect(outputOf(renamed, { a: 1, b: 2, w: 3 }, STRIP)).toEqual({ x: 1, y: 2 });
    });

    test('counts for alternatives only the keys that stay stripped', () => {
      const union = [{ x: Number }, both({ x: Number }, { y: Number })];
      expect(outputOf(union, { x: 1, y: 2 }, STRIP)).toEqual({ x: 1, y: 2 });
    });

    test('keeps the keys of every part where the option is set on its parts alone', () => {
      const all = Both(disguise(Using(STRIP, { x: Number })), compile({ y: Number }, STRIP));
      expect(outputOf(all, { x: 1, y: 2, w: 3 })).toEqual({ x: 1, y: 2 });
    });

    test('keeps the class of an instance in which nothing changes', () => {
      class Money {
        cents = 5;
        price = { net: 1 };
      }
      const money = new Money();
      const shape = { cents: Number, price: { net: Default(Number, 0) } };
      for (const options of [CAST, STRIP]) {
        const [part] = under(options, shape);
        expect(outputOf(Both(Money, part), money, options)).toBe(money);
        expect(outputOf([Both(part, Money)], [money], options)[0]).toBe(money);
      }
    });
  });
});

test('Both keeps the keys of every part under indifferentAccess', () => {
  const options = { ...STRIP, indifferentAccess: 'case' };
  const all = Both({ userId: Number }, { teamId: Optional(Number) });
  const value = { user_id: 1, team_id: 2, w: 3 };
  expect(outputOf(all, value, options)).toEqual({ userId: 1, teamId: 2 });
  rejects(all, [{ user_id: 1, team_id: 'bad' }], options);
});

test('a Transform within Both gets no key that was stripped', () => {
  expect(
    outputOf(Both(Transform({ x: Number }, Object.keys), [String]), { x: 1, w: 2 }, STRIP),
  ).toEqual(['x']);
});

test('Both does not show a later part the keys of a value that was transformed', () => {
  const wrapped = Transform({ x: Number }, ({ x }) => ({ y: x }));
  const all = Both(wrapped, { y: Number, w: Optional(Number) });
  expect(outputOf(all, { x: 1, w: 2 }, STRIP)).toEqual({ y: 1 });
});

describe('recursion takes few visits', () => {
  const LEVELS = 24;
  const nested = (leaf, extra = {}) => {
    let value = leaf;
    for (let level = 0; level < LEVELS; level++) value = { id: '1', kids: [value], ...extra };
    return value;
  };
  const counting = () => {
    let visits = 0;
    // A throw would only be a mismatch, so past the bound it fails fast instead.
    const id = () => ++visits < 20_000;
    return { id, isFew: () => visits < 20_000 };
  };

  describe.each([
    ['a Default', Default(Number, 0), {}],
    ['a cast', Default(Number, '0'), CAST],
    ['a Transform', Optional(Transform(Number, String)), {}],
    ['stripping', Optional(Number), STRIP],
    ['indifferentAccess', Optional(Number), { indifferentAccess: 'case' }],
  ])('with %s', (_name, more, options) => {
    test.each([
      ['Both', (kids, id) => Both(HashWith({ id, kids, more }), HashWith({ id, kids }))],
      ['Both of exact hashes', (kids, id) => Both({ id, kids, more }, { id, kids, more })],
      [
        'a Both of three',
        (kids, id) => Both(...[{ id, kids }, { kids, more }, { kids }].map(HashWith)),
      ],
      [
        'alternatives',
        (kids, id) => [
          { id, kids, more, last: Number },
          { id, kids, more },
        ],
      ],
    ])('in %s', (_kind, make) => {
      const { id, isFew } = counting();
      const tree = make([Lazy(() => tree)], id);
      const schema = compile(tree, options);
      const extra = options === STRIP ? { w: 1 } : {};
      const verdicts = [[], null].map(
        (kids) => schema.safeParse(nested({ id: '1', kids }, extra)).success,
      );
      expect([...verdicts, schema.matches(nested({ id: 1, kids: [] })), isFew()]).toEqual([
        true,
        false,
        true,
        true,
      ]);
    });
  });

  test.each([
    ['alternatives', (kids) => [HashWith({ kids: kids(), no: 1 }), HashWith({ kids: kids() })]],
    ['Both', (kids) => Both(HashWith({ kids: kids() }), HashWith({ kids: kids() }))],
  ])('or is refused, where %s are recreated at each level', (_kind, around) => {
    let made = 0;
    const make = () => (++made > 20_000 ? null : around(() => [Lazy(() => make())]));
    expect(() => compile(make()).matches(nested({ kids: [] }))).toThrow(/keep the template in a/);
    expect(made).toBeLessThan(20_000);
  });

  test('and a template that is recreated along a single path is not refused', () => {
    const make = () => ({ id: String, kids: [Lazy(() => make())] });
    const leaf = { id: '1', kids: [] };
    const value = nested({ id: '1', kids: Array(500).fill(leaf) });
    expect(outputOf(make(), value)).toEqual(value);
  });
});
