// Whatever a built-in node can do, one that is written from the public exports can do too.
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import {
  Both,
  Cast,
  compile,
  Default,
  Describe,
  exampleOf,
  Lazy,
  Maybe,
  Optional,
  toJSONSchema,
} from '../lib';
import { runs } from './support/arbitraries';
import { outputOf, placesOf } from './support/expectations';
import { OwnHash, OwnLiteral, OwnOptional } from './support/own-nodes';

const BUILT_IN = { hash: (shape) => shape, optional: Optional, literal: (value) => value };
const OWN = { hash: OwnHash, optional: OwnOptional, literal: OwnLiteral };
const KITS = [OWN, ...Object.keys(OWN).map((name) => ({ ...BUILT_IN, [name]: OWN[name] }))];

const TEMPLATES = {
  'a record': ({ hash, optional, literal }) =>
    hash({ kind: literal('a'), size: Number, more: optional(hash({ size: optional(Number) })) }),
  'a tagged union': ({ hash, optional, literal }) => [
    hash({ kind: literal('a'), size: Number }),
    hash({ kind: literal('b'), size: optional(Boolean) }),
    hash({ kind: literal(1), more: optional(hash({})) }),
  ],
  'a union with wrapped hashes and tags': ({ hash, optional, literal }) => [
    optional(hash({ kind: [literal('a'), literal(1)], size: Number })),
    Maybe(hash({ kind: optional(literal('b')), size: Boolean })),
  ],
  'a union without a tag': ({ hash, optional }) => [
    hash({ size: Number }),
    hash({ size: String, kind: optional(String) }),
    hash({ more: hash({ size: Number }), size: optional(Number) }),
  ],
  'defaults, blanks and messages': ({ hash, optional, literal }) =>
    hash({
      kind: Describe(literal(1), { message: 'Pick one' }),
      size: optional(Maybe(Cast(Number))),
      more: Default(hash({ size: Default(Number, 0) }), {}),
    }),
  recursion: ({ hash, optional }) => {
    const chain = hash({ size: Number, more: optional(Lazy(() => chain)) });
    return chain;
  },
  'a Both of hashes': ({ hash, optional, literal }) =>
    Both(
      hash({ kind: optional(literal('a')), size: Number, more: optional(hash({})) }),
      hash({ size: optional(Number), more: optional(hash({ size: optional(Number) })) }),
    ),
};

const size = fc.constantFrom(1, 2, 3, '1', '', true, 'x', null, undefined);
const kind = fc.constantFrom('a', 'a', 'b', 1, '1', '', 'z');
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const more = fc.oneof(some({ size }), some({ size, kind }), size);
const VALUES = fc.sample(
  fc.oneof(
    fc.record({ kind, size }),
    fc.record({ size }),
    some({ kind, size, more }),
    some({ kind, size, more, stray: size }),
    fc.constantFrom(null, undefined, [], '', 7, new Date(0)),
  ),
  runs(250),
);

function outcomeOf(schema, value) {
  const { data, mismatches = [] } = schema.safeParse(value);
  const { issues } = schema['~standard'].validate(value);
  const whole = mismatches.map((mismatch) => ({ ...mismatch }));
  return { value, verdict: schema.matches(value), data, mismatches: whole, issues };
}

describe.each(Object.entries(TEMPLATES))('%s', (_name, make) => {
  test.each([
    {},
    { cast: true },
    { extraKeys: 'strip' },
    { extraKeys: 'allow' },
    { cast: true, extraKeys: 'strip' },
  ])('has the same verdicts, output and mismatches under %j', (options) => {
    const outcomes = (kit) => {
      const schema = compile(make(kit), options);
      return VALUES.map((value) => outcomeOf(schema, value));
    };
    const wanted = outcomes(BUILT_IN);
    expect(new Set(wanted.map(({ verdict }) => verdict)).size).toBe(2);
    for (const kit of KITS) {
      const found = outcomes(kit);
      // Jest's own comparison is slow, and is only needed to show a difference.
      const differing = [...wanted.keys()].filter(
        (at) => !isDeepStrictEqual(wanted[at], found[at]),
      );
      expect(differing.map((at) => found[at])).toEqual(differing.map((at) => wanted[at]));
    }
  });

  test('has the same JSON Schema', () => {
    expect(toJSONSchema(make(OWN))).toEqual(toJSONSchema(make(BUILT_IN)));
  });
});

test.each(['a record', 'a tagged union', 'recursion'])('%s has the same example', (name) => {
  expect(exampleOf(TEMPLATES[name](OWN))).toEqual(exampleOf(TEMPLATES[name](BUILT_IN)));
});

test('a custom node as a discriminator skips the other alternatives', () => {
  const checkSize = jest.fn(() => true);
  const union = ['a', 'b', 'c'].map((tag) =>
    OwnHash({ size: (value) => checkSize(value), kind: OwnLiteral(tag) }),
  );
  const schema = compile(union, { cast: true });
  expect(schema.matches({ size: 1, kind: 'c' })).toBe(true);
  expect(checkSize).toHaveBeenCalledTimes(1);
});

test('they are cast, left out and stripped', () => {
  const shape = OwnHash({ page: OwnLiteral(1), limit: OwnOptional(Number) });
  const options = { cast: true, extraKeys: 'strip' };
  expect(outputOf(shape, { page: '1', limit: ' ', x: 0 }, options)).toStrictEqual({ page: 1 });
});

test('they respect maxDepth', () => {
  const nested = OwnHash({ a: OwnHash({ b: OwnHash({}) }) });
  expect(placesOf(nested, { a: { b: {} } }, { maxDepth: 3 })).toEqual([]);
  expect(placesOf(nested, { a: { b: {} } }, { maxDepth: 2 })).toEqual(['/a/b too_deep']);
});
