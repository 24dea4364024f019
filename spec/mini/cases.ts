// Random templates for both entry points. A case's `make` writes its template with the helpers of
// the one that it is given, and `data` is a source of values that match it.
import fc from 'fast-check';
import { en } from '../../lib/messages';
import { asInstances, Instance, spoil } from '../support/arbitraries';
import { among, HOSTILE_KEYS, JSON_VALUES, oneof, OTHER_VALUES, tuple } from '../support/cases';

const leaf = (make, ...samples) => ({ make, data: among(...samples) });
const literal = (template, ...samples) => leaf(() => template, ...samples);
const isLong = (value) => value.length > 1;

export const LEAVES = [
  literal(String, '', 'a', ' A ', '1', '😀'),
  literal(Number, 0, 1, 2.5),
  literal(Boolean, true, false),
  literal(BigInt, 1n),
  literal(Date, new Date(0)),
  literal(Object, null, 1, {}),
  literal(Array, [], [1, 'a']),
  literal(Instance, new Instance()),
  literal([], []),
  literal({}, {}),
  literal(/^a/g, 'a', 'ab'),
  literal(new Set(['a', 1]), 'a', 1),
  literal(isLong, 'ab', [1, 2]),
  ...['a', 'ab', '', 1, 0, true, null, NaN, 1n, new Date(0)].map((value) => literal(value, value)),
  leaf((h) => h.Anything, 1, undefined, { a: 1 }),
  leaf((h) => h.Integer, 1, -3),
  leaf((h) => h.Range(1, 2), 1, 2),
  leaf((h) => h.Range(0, null, { excludeMin: true }), 1, 2.5),
  leaf((h) => h.Range(-Infinity, 2, { excludeMax: true }), 1, -3),
  leaf((h) => h.Range('a', 'b'), 'ab'),
  leaf((h) => h.Range(null, 1n), 1n),
  leaf((h) => h.Range(new Date(0), null), new Date(0)),
  leaf((h) => h.Length(1, 2), 'a', '😀😀', [1], { a: 1 }),
  leaf((h) => h.Length(2), 'ab', '😀😀', [1, 2]),
  leaf((h) => h.MultipleOf(2), 0, 2),
  leaf((h) => h.MultipleOf(2n), 2n),
  leaf((h) => h.Format('email'), 'a@b.c'),
  leaf((h) => h.Enum({ One: 1, 1: 'One', A: 'a' }), 1, 'a'),
  leaf((h) => h.Satisfying(isLong, 'long'), 'ab'),
  leaf((h) => h.Transform(String, JSON.parse), '1', '{"a":1}'),
];

/** A case around others. `data` is given their sources, and by default is the first of those. */
const around =
  (make, data = (first, _second) => first) =>
  (first, second) => ({
    make: (h) => make(h, first.make(h), second.make(h)),
    data: data(first.data, second.data),
  });

const orElse =
  (...more) =>
  (data) =>
    oneof(data, data, among(...more));
const listOf = (data) => fc.array(data, { maxLength: 3 });
const either = (first, second) => oneof(first, second);
const withoutUndefined = (entries) =>
  Object.fromEntries(entries.filter(([, item]) => item !== undefined));
const hashOf = (sources) =>
  tuple(...Object.entries(sources).map(([key, data]) => tuple(among(key), data))).map(
    withoutUndefined,
  );
const pairOf = (a, b) => hashOf({ a, b });
const keyedBy =
  (...keys) =>
  (data) =>
    fc.dictionary(among(...keys), data, { maxKeys: 2, noNullPrototype: true });

/** A wrapper that needs a value which matches its template. */
const withSample =
  (make, ...absent) =>
  (inner) => {
    const [sample] = fc.sample(inner.data, { numRuns: 1, seed: 1 });
    return { make: (h) => make(h, inner.make(h), sample), data: orElse(...absent)(inner.data) };
  };

function tree(data) {
  const over = (child) => pairOf(data, fc.array(child, { maxLength: 2 }));
  return over(over(pairOf(data, among([]))));
}

function recursive(h, make) {
  const template = make(h.Lazy(() => template));
  return template;
}

const box = (output) => [output];
const isEven = (output) => `${Object.keys(Object(output))}`.length % 2 === 0;
const lacksOne = (part) => part.a !== 1;
const problems = (part) =>
  isEven(part) ? [{ at: ['a', 0] }, { message: ({ path }) => `at ${path}` }] : [];
const quoting = ({ code, path, message }) => `${code} at ${path}: ${message}`;

/** Every way to put templates inside another. */
export const WRAPPERS = {
  hash: around((_, a, b) => ({ a, b }), pairOf),
  'hash with odd keys': around(
    (_, a, b) => ({ ['__proto__']: a, toString: b, 'x/~y': b }),
    (a, b) => hashOf({ ['__proto__']: a, toString: b, 'x/~y': b }),
  ),
  HashWith: around((h, a) => h.HashWith({ a }), pairOf),
  Dictionary: around((h, T) => h.Dictionary(T), keyedBy('a', '0', ...HOSTILE_KEYS)),
  'Dictionary with keys': around(
    (h, keys, T) => h.Dictionary(T, { keys }),
    (_, data) => keyedBy('a', 'ab', '', '1', '01')(data),
  ),
  list: around((_, T) => [T], listOf),
  ArrayOf: around((h, T) => h.ArrayOf(T, { min: 1, max: 2 }), listOf),
  'ArrayOf two': around((h, T) => h.ArrayOf(T, { min: 2 }), listOf),
  Tuple: around((h, A, B) => h.Tuple([A, B]), tuple),
  'Tuple with rest': around((h, A, rest) => h.Tuple([A], { rest, min: 0 }), tuple),
  union: around((_, A, B) => [A, B], either),
  Either: around((h, A, B) => h.Either(B, '', A), either),
  'tagged union': around(
    (_, a, b) => [{ a, type: 'a' }, { b, type: ['ab', 1] }, null],
    (a, b) => oneof(hashOf({ a, type: among('a') }), hashOf({ b, type: among('ab', 1) })),
  ),
  'untagged union': around(
    (h, a, b) => [{ a }, { a, b: h.Optional(b) }],
    (a, b) => oneof(hashOf({ a }), pairOf(a, b)),
  ),
  Both: around((h, A, B) => h.Both(A, B), either),
  'Both after Anything': around((h, T) => h.Both(h.Anything, T)),
  'Both before a class': around((h, T) => h.Both(T, [Instance, Array, Number])),
  AllOf: around((h, A, B) => h.AllOf(A, B), either),
  'AllOf hashes': around((h, a, b) => h.AllOf(h.HashWith({ a }), h.HashWith({ b })), pairOf),
  Optional: around((h, T) => h.Optional(T), orElse(undefined, '', ' ')),
  Maybe: around((h, T) => h.Maybe(T), orElse(null, '')),
  Default: withSample((h, T, value) => h.Default(T, value), undefined, ''),
  'Default for null': withSample(
    (h, T, value) => h.Default(T, () => value, { forNull: true }),
    undefined,
    null,
  ),
  Fallback: around((h, T) => h.Fallback(T, { a: [1] }), orElse(undefined, '')),
  'Fallback to undefined': around((h, T) => h.Fallback(T, () => undefined), orElse(undefined, '')),
  Trimmed: around((h, T) => h.Trimmed(T), orElse(' a ', ' 1')),
  Lowercased: around((h, T) => h.Lowercased(T), orElse('AB', 'TRUE')),
  Branded: around((h, T) => h.Branded('Brand', T)),
  Transform: around((h, T) => h.Transform(T, box)),
  Describe: around((h, T) => h.Describe(T, { title: 'a title that makes the source a long one' })),
  'Describe with text': around((h, T) => h.Describe(T, { message: 'No' })),
  'Describe with a function': around((h, T) => h.Describe(T, { message: quoting })),
  Refine: around((h, T) => h.Refine(T, isEven, { message: 'Odd' })),
  'Refine with problems': around((h, T) => h.Refine(T, problems, { at: 'b' })),
  'Refine that needs a key': around((h, T) => h.Refine(T, lacksOne, { needs: ['a'], at: 'a' })),
  'Refine of a hash': around((h, a, b) => h.Refine({ a, b }, isEven, { needs: ['a'] }), pairOf),
  Lazy: around((h, T) => h.Lazy(() => T)),
  tree: around((h, a) => recursive(h, (self) => ({ a, b: [self] })), tree),
  'nested lists': around(
    (h, T) => recursive(h, (self) => [[self, T]]),
    (data) => listOf(either(data, listOf(data))),
  ),
  'recursive union': around(
    (h, a, b) =>
      recursive(h, (self) => [
        { b: [self], a },
        { b: [self], a: b },
      ]),
    (a, b) => tree(either(a, b)),
  ),
  compiled: around((h, T) => h.compile(T)),
  'compiled with options': around(
    (h, T) => h.compile(T, { cast: true, extraKeys: 'strip' }),
    orElse('', '1'),
  ),
};

export const leaves = among(...LEAVES);

export function casesUpTo(depth) {
  if (!depth) return leaves;
  const child = casesUpTo(depth - 1);
  const wrapped = tuple(among(...Object.values(WRAPPERS)), child, child);
  return oneof(
    { arbitrary: leaves, weight: 1 },
    { arbitrary: wrapped.map(([wrap, first, second]) => wrap(first, second)), weight: 4 },
  );
}

/** The value as a form would send it. */
function asText(value) {
  if (Array.isArray(value)) return value.length === 1 ? asText(value[0]) : value.map(asText);
  if (value instanceof Date) return value.toJSON();
  if (typeof value !== 'object' || !value) return `${value ?? ''}`;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, asText(item)]));
}

const junk = among(...JSON_VALUES, ...OTHER_VALUES, '', '1.5', '3', '😀', [], {}, [1, 1], { a: 1 });
const steps = fc.array(fc.nat(1000), { minLength: 1, maxLength: 4 });
const spoiled = (data) => tuple(data, steps, junk).map((args) => spoil(...args));

/** Values of which some match and the others nearly do. */
export const valuesNear = (data) =>
  tuple(data, data.map(asText), data.map(asInstances), spoiled(data), spoiled(spoiled(data)));

const SPARSE_TABLE = { type: ({ params }) => params.type, missing_key: ({ expected }) => expected };

export const options = fc.record({
  cast: fc.boolean(),
  extraKeys: among('reject', 'allow', 'strip'),
  maxDepth: among(1, 2, 3, 512, 512, 512, 512, 512),
  maxMismatches: among(1, 2, 100, 100),
  showValues: among(true, true, false),
  messages: among(undefined, en, en, SPARSE_TABLE),
});
