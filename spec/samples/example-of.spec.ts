import * as h from '../../lib';
import { accepts } from '../support/expectations';

const { exampleOf } = h;
const tree = { name: String, children: [h.Lazy(() => tree)], parent: h.Maybe(h.Lazy(() => tree)) };

test.each(
  [
    [String, Number, Boolean, BigInt, Date, Array, Map, Object, h.Integer, h.Filled, h.Hash],
    [[String], ['a', 'b'], [], new Set([1]), new Map([[1, String]]), tree],
    [
      h.Range(0, 1, { excludeMin: true, excludeMax: true }),
      h.Range(new Date(5), null),
      h.Range(null, 'b'),
    ],
    [
      h.Both(h.Integer, h.Range(10.5, 20), h.MultipleOf(7)),
      h.Both(String, h.Length(9)),
      h.Both([Number], h.Length(3)),
    ],
    ['date', 'time', 'date-time', 'email', 'uri', 'uuid', 'ipv4', 'ipv6'].map(h.Format),
    [
      h.ArrayOf(Number, { min: 3, unique: true, contains: 7 }),
      h.Tuple([1, String]),
      h.Not(String),
      h.ExactlyOne(1, Number, 'a'),
    ],
    [
      h.Dictionary(Number),
      h.HashWith({ a: 1 }),
      h.HashPermitting({ a: 1 }),
      h.Value({ a: [1] }),
      h.Transform(String, Number),
    ],
  ]
    .flat()
    .map((template) => [String(h.compile(template)), template]),
)('it makes a value that matches %s', (_, template) => {
  accepts(template, [exampleOf(template)]);
});

test('it prefers what the template gives, and shows optional keys and elements', () => {
  const template = {
    a: h.Default(Number, 7),
    b: h.Describe(String, { examples: ['b'] }),
    c: h.Optional([h.Example('c', /c/)]),
  };
  expect(exampleOf(template)).toStrictEqual({ a: 7, b: 'b', c: ['c'] });
});

test('the result is a fresh copy', () => {
  const template = h.Example([1], [Number]);
  exampleOf(template).push(2);
  expect(exampleOf(template)).toEqual([1]);
});

test.each([/^\d+$/, (value) => value > 1, h.Transform(String, JSON.parse)])(
  'it names the place that needs an Example: %s',
  (part) => {
    expect(() => exampleOf({ a: { b: part } })).toThrow(
      /at \/a\/b: no example of .*Example\(value, T\)/,
    );
  },
);
