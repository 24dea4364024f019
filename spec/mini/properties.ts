// The properties that compare the entry points. Each returns how often the values ended in each way.
import fc from 'fast-check';
import { en } from '../../lib/messages';
import { runs } from '../support/arbitraries';
import { among, oneof, tuple } from '../support/cases';
import { casesUpTo, leaves, options, valuesNear, WRAPPERS } from './cases';
import { compare } from './comparison';

function tally(endings) {
  const counts = { valid: 0, invalid: 0, whole: 0, refused: 0 };
  for (const ending of endings) counts[ending]++;
  return counts;
}

const withValues = (cases) =>
  cases.chain(({ make, data }) => tuple(among(make), valuesNear(data), options));

function forAll(mini, cases, count, mayReportWhole) {
  const samples = fc.sample(withValues(cases), runs(count));
  return tally(samples.flatMap((sample) => compare(mini, ...sample, mayReportWhole)));
}

/** Each wrapper inside each, with and without `cast`, while the other options take turns. */
export function everyPair(mini) {
  const wrappers = Object.values(WRAPPERS);
  let { seed } = runs(0);
  const endings = wrappers.flatMap((outer) =>
    wrappers.flatMap((inner) => {
      const pairs = tuple(leaves, leaves, leaves).map(([a, b, c]) => outer(inner(a, b), c));
      return fc
        .sample(withValues(pairs), { numRuns: 2, seed: seed++ })
        .flatMap(([make, values, given], index) =>
          compare(mini, make, values, { ...given, cast: index > 0 }),
        );
    }),
  );
  return tally(endings);
}

export const deepTemplates = (mini) => forAll(mini, casesUpTo(4), 1000, true);

const TAG_STYLES = [
  (_, tag) => tag,
  (_, tag) => tag,
  (h, tag) => h.Transform(tag, String),
  (h, tag) => h.Describe(tag, { message: 'Not that' }),
  (_, tag) => [tag, `${tag}!`],
];

const BRANCH_STYLES = [
  (_, shape) => shape,
  (_, shape) => shape,
  (h, shape) => h.HashWith(shape),
  (h, shape) => h.Lazy(() => shape),
  (h, shape) => h.Either(shape, null),
  (h, shape) => h.Both(h.Anything, shape),
  (h, shape) => h.Refine(shape, ({ a }) => a !== 1),
];

/** Hashes that differ in `type`, with a `mode` that may be a tag too, beside values of other kinds. */
export function decidedUnions(mini) {
  const modes = among(undefined, 'x', 'x', 'y', ['x', 'y'], 2);
  const branch = tuple(among(...BRANCH_STYLES), among(...TAG_STYLES), modes, leaves);
  const others = fc.subarray([String, null, [Number]]);
  const unions = tuple(
    fc.array(branch, { minLength: 2, maxLength: 4 }),
    among(['a', 'ab', 'AB-1', 'yes'], [3, 0, 2, true]),
    others,
  ).map(([branches, tags, extra]) => ({
    make: (h) => [
      ...branches.map(([style, tagStyle, mode, { make }], index) =>
        style(h, { ...(mode && { mode }), a: make(h), type: tagStyle(h, tags[index]) }),
      ),
      ...extra,
    ],
    data: oneof(
      ...branches.map(([, , mode, { data }], index) =>
        fc.record(
          { ...(mode && { mode: among('x', 'y', 2) }), a: data, type: among(tags[index]) },
          { noNullPrototype: true },
        ),
      ),
    ),
  }));
  return forAll(mini, unions, 400, false);
}

const CAST = { cast: true, messages: en };

/** What random cases seldom reach. Each is a template, some values, and the options. */
const CORNERS = [
  [(h) => ({ a: h.Optional(Number) }), [{ a: undefined }, { a: '' }, {}], CAST],
  [(h) => ({ a: h.Optional(String) }), [{ a: '' }], CAST],
  [(h) => h.Length(2), ['😀', '😀😀'], {}],
  [(h) => [h.Describe([/^a/, /^b/], { message: 'A or B' }), null], ['c'], CAST],
  [(h) => [h.Both(String, { a: 1 }), { b: 1 }], [{ b: 2 }], CAST],
  [(h) => [h.Format('email'), ''], ['a', 1], CAST],
  [(h) => [h.Integer, ''], ['1.5', 'a'], CAST],
  [() => [[String], { a: 1 }, Number], [[1], { a: 2 }, true], {}],
  // A hash that its tag rules out is skipped, and so does not find the data too deep.
  [
    (h) => [
      { a: [[]], type: 1 },
      h.Lazy(() => ({ a: Array, type: 2 })),
      h.Lazy(() => ({ a: [[]], type: 3 })),
    ],
    [
      { a: [[]], type: 2 },
      { a: [], type: 4 },
    ],
    { maxDepth: 2 },
  ],
  [
    () => [
      { a: [[]], type: 1 },
      { a: Array, type: 2 },
    ],
    [{ a: [[]], type: 2 }],
    { maxDepth: 2 },
  ],
];

export const corners = (mini) =>
  tally(CORNERS.flatMap((corner) => compare(mini, ...corner, false)));
