// Random templates, each with a source of data that matches it.
import fc from 'fast-check';
import * as h from '../../lib';
import {
  among,
  around,
  choice,
  dataOf,
  hashOf,
  HOSTILE_KEYS,
  JSON_VALUES,
  KEYS,
  leaf,
  listOf,
  oneof,
  OTHER_VALUES,
  templatesOf,
  tuple,
} from './cases';
import { FURTHER_LEAVES, furtherCases } from './further-cases';

/** More cases, or others: `CASES=1000000 SEED=7 npx jest properties`. */
export const runs = (cases) => ({
  numRuns: Number(process.env.CASES ?? cases),
  seed: Number(process.env.SEED ?? 20240131),
});

const JSON_LEAVES = [
  leaf(String, '', 'a', '1', '😀'),
  leaf(Number, 0, 1, 2.5),
  leaf(Boolean, true, false),
  leaf(Object, null, 1, {}),
  leaf(Array, [], [1, 'a']),
  leaf([], []),
  leaf(h.Integer, 1, -3),
  leaf(h.Hash, {}, { a: 1 }),
  leaf(h.Filled, 0, 'a'),
  leaf(/^a/, 'a', 'ab'),
  leaf(/^[A-Z]{2}-\d$/, 'AB-1'),
  leaf(new Set(['a', 1]), 'a', 1),
  leaf(h.Range(1, 2), 1, 2),
  leaf(h.Range(0, null, { excludeMin: true }), 1, 2.5),
  leaf(h.Length(1, 2), 'a', '😀😀', [1], { a: 1 }),
  leaf(h.MultipleOf(2), 0, 2),
  leaf(h.Value({ a: [1] }), { a: [1] }),
  ...['a', 'ab', '', 1, 0, true, null].map((value) => leaf(value, value)),
];

const OTHER_LEAVES = [
  leaf(Date, new Date(0), '2024-01-31'),
  leaf(BigInt, 1n),
  leaf(NaN, NaN),
  leaf(h.Value(undefined), undefined),
  leaf(h.Format('ipv4'), '1.2.3.4'),
  leaf(h.Range('a', 'b'), 'ab'),
  leaf(h.ObjectWith('length'), 'a', []),
  leaf((value) => value.length > 1, 'ab', [1, 2]),
  leaf(h.Transform(String, JSON.parse), '1', '{"a":1}'),
  leaf(
    h.Default([Number], () => [1]),
    [2],
    undefined,
  ),
];

function recursive([inner, lazy]) {
  const tree = { a: inner.template };
  tree.b = [lazy ? h.Lazy(() => tree) : tree];
  const tip = inner.data.map((a) => ({ a, b: [] }));
  const over = (child) =>
    tuple(inner.data, fc.array(child, { maxLength: 2 })).map(([a, b]) => ({ a, b }));
  return { template: tree, data: over(over(tip)) };
}

/** `json` keeps to what JSON Schema can say, and `everything` adds what has no source text. */
function casesUpTo(depth, json, everything) {
  const leaves = among(
    ...JSON_LEAVES,
    ...(json ? [] : OTHER_LEAVES),
    ...(everything ? FURTHER_LEAVES : []),
  );
  if (!depth) return leaves;
  const child = casesUpTo(depth - 1, json, everything);
  const children = fc.array(child, { minLength: 2, maxLength: 3 });
  const key = among(...KEYS, ...(json ? [] : HOSTILE_KEYS));
  const fields = fc.uniqueArray(tuple(key, child), { maxLength: 3, selector: ([name]) => name });
  const tagged = (list, index) =>
    hashOf([
      ['type', leaf(`t${index % 2}`, `t${index % 2}`)],
      ...list.filter(([k]) => k !== 'type'),
    ]);
  const common = [
    fields.map((list) => hashOf(list)),
    fields.map((list) => hashOf(list)),
    fields.map((list) => hashOf(list, list.length % 2 ? h.HashWith : h.HashPermitting)),
    tuple(fields, child, fc.nat(3)).map(([list, { template: rest }, form]) =>
      hashOf(list, (shape) =>
        h.HashOf(
          shape,
          [
            { rest },
            { patterns: [[/^[ab]/, rest]] },
            { rest, keys: /^[abt]/ },
            { rest: Object, dependencies: { a: ['b'] } },
          ][form],
        ),
      ),
    ),
    child.map((inner) => ({
      template: h.Dictionary(inner.template),
      data: fc.dictionary(key, inner.data, { maxKeys: 2, noNullPrototype: true }),
    })),
    child.map(listOf((element) => [element])),
    tuple(child, among({ min: 1 }, { max: 2 }, { unique: true }, { contains: h.Filled })).map(
      ([inner, options]) => listOf((element) => h.ArrayOf(element, options))(inner),
    ),
    tuple(children, among(undefined, { rest: Number })).map(([cases, options]) => ({
      template: h.Tuple(templatesOf(cases), options),
      data: tuple(...dataOf(cases)),
    })),
    children.map(choice((...templates) => templates)),
    children.map(choice(h.ExactlyOne)),
    children.map(choice(h.Both)),
    fc
      .array(fields, { minLength: 2, maxLength: 3 })
      .map((lists) => choice(h.Either)(lists.map(tagged))),
    child.map(around(h.Optional, json ? null : undefined)),
    child.map(around(h.Maybe, null)),
    child.map(around(h.Not, 'other')),
    child.map(around((inner) => h.Describe(inner, { title: 'a title' }))),
    tuple(child, fc.boolean()).map(recursive),
    child.map(around((inner) => h.Default(h.Maybe(inner), null), json ? null : undefined)),
  ];
  const others = [
    fields.map((list) => hashOf(list, undefined, Map)),
    child.map(around((inner) => h.Cast(inner), '1', ' ')),
    child.map(around((inner) => h.Transform(inner, (output) => [output]))),
    child.map(around((inner) => h.Using({ extraKeys: 'strip' }, inner))),
    child.map(around((inner) => h.Lazy(() => inner))),
  ];
  return oneof(
    { arbitrary: leaves, weight: everything ? 10 : 5 },
    ...common,
    ...(json ? [] : others),
    ...(everything ? furtherCases(child, fields) : []),
  );
}

/** The value with one change, at a place that the numbers choose. */
export function spoil(value, [step, ...steps], junk) {
  const isMap = value instanceof Map;
  const plain =
    isMap || Array.isArray(value) || Object.getPrototypeOf(value ?? 0) === Object.prototype;
  if (!plain || step === undefined) return junk;
  const entries = isMap ? [...value] : Object.entries(value);
  const index = step % (entries.length + 2);
  if (index === entries.length) entries.push([KEYS[(step >> 2) % KEYS.length], junk]);
  else if (index > entries.length) entries.reverse().splice(0, step % 2);
  else entries[index] = [entries[index][0], spoil(entries[index][1], steps, junk)];
  if (Array.isArray(value)) return entries.map(([, item]) => item);
  return isMap ? new Map(entries) : Object.fromEntries(entries);
}

export class Instance {}

/** The value with an instance of a class in place of each plain hash. */
export function asInstances(value) {
  if (Array.isArray(value)) return value.map(asInstances);
  if (Object.getPrototypeOf(value ?? 0) !== Object.prototype) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, asInstances(item)]);
  return Object.setPrototypeOf(Object.fromEntries(entries), Instance.prototype);
}

/** A template, and values of which some match it and the others nearly do. */
export function templatesWithData({ json = false, everything = false } = {}) {
  const junk = among(...JSON_VALUES, [], {}, [1, 1], ...(json ? [] : OTHER_VALUES));
  const steps = fc.array(fc.nat(1000), { minLength: 1, maxLength: 4 });
  return casesUpTo(3, json, everything).chain(({ template, data }) => {
    const spoiled = tuple(data, steps, junk).map((args) => spoil(...args));
    const instances = everything ? [data.map(asInstances)] : [];
    const values = tuple(data, spoiled, spoiled, ...instances);
    return fc.record({ template: fc.constant(template), values });
  });
}

export const options = fc.record(
  {
    cast: fc.boolean(),
    extraKeys: among('reject', 'allow', 'strip'),
    indifferentAccess: among(false, false, true, 'case'),
    maxDepth: among(1, 2, 3, 512, 512, 512),
    maxMismatches: among(1, 3, 100),
    showValues: among(true, true, false),
    messages: among(undefined, undefined, { type: ({ params }) => params.type, missing_key: 'No' }),
    rules: among([], [], [(literal) => (literal === Boolean ? h.Either(true, false) : undefined)]),
  },
  { requiredKeys: [] },
);

/** Runs `action`, but forgives a random template for contradicting itself. */
export function unlessContradictory(action) {
  try {
    action();
  } catch (error) {
    if (!/no value can match Both|are one key under|two keys read|never holds/.test(error.message))
      throw error;
  }
}
