// Real schemas of the development dependencies, on real and on damaged data, beside Ajv.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Ajv from 'ajv';
import Ajv2019 from 'ajv/dist/2019';
import Ajv2020 from 'ajv/dist/2020';
import draft7 from 'ajv/dist/refs/json-schema-draft-07.json';
import { builtinRules } from 'eslint/use-at-your-own-risk';
import { compile, fromJSONSchema } from '../../../lib';

const AJV_OPTIONS = { strict: false, validateFormats: false };
const JUNK = [null, true, -1, 1.5, 'junk', [], ['a', 'a'], { junk: 1 }];

const rules = JSON.parse(JSON.stringify([...builtinRules.values()].map(({ meta }) => meta)))
  .filter(({ schema }) => Object.keys(schema ?? {}).length)
  .map(({ schema, defaultOptions = [] }) => ({
    json: Array.isArray(schema)
      ? { type: 'array', items: schema, maxItems: schema.length }
      : schema,
    defaultOptions,
  }));

/** The value with each place in turn replaced, and each key in turn left out. */
function* damaged(value) {
  yield* JUNK;
  if (typeof value !== 'object' || !value) return;
  const entries = Object.entries(value);
  const rebuilt = (list) =>
    Array.isArray(value) ? list.map(([, item]) => item) : Object.fromEntries(list);
  yield rebuilt([...entries, ['junk', 1]]);
  for (const [index, [key, item]] of entries.entries()) {
    yield rebuilt(entries.toSpliced(index, 1));
    for (const other of damaged(item)) yield rebuilt(entries.with(index, [key, other]));
  }
}

function compare(template, validate, samples, seen) {
  const schema = compile(template);
  const values = samples.flatMap((sample) => [sample, ...damaged(sample)]);
  for (const value of values) seen[validate(value)]++;
  expect(values.filter((value) => schema.matches(value) !== validate(value))).toEqual([]);
}

test("the options of ESLint's rules", () => {
  const ajv = new Ajv(AJV_OPTIONS);
  const seen = { true: 0, false: 0 };
  for (const { json, defaultOptions } of rules)
    compare(fromJSONSchema(json, { draft: 'draft-07' }), ajv.compile(json), [defaultOptions], seen);
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(500);
});

function metaSchemasOf(draft) {
  const main = require.resolve(`ajv/dist/refs/json-schema-${draft}/schema.json`);
  const folder = join(dirname(main), 'meta');
  return [main, ...readdirSync(folder).map((name) => join(folder, name))].map(jest.requireActual);
}

test.each([
  ['draft 7', Ajv, [draft7]],
  ['2019-09', Ajv2019, metaSchemasOf('2019-09')],
  ['2020-12', Ajv2020, metaSchemasOf('2020-12')],
])('the meta-schema of %s', (_, Reader, [json, ...others]) => {
  const schemas = Object.fromEntries(others.map((other) => [other.$id, other]));
  const validate = new Reader(AJV_OPTIONS).getSchema(json.$id);
  const samples = [json, ...rules.slice(0, 25).map((rule) => rule.json)];
  const seen = { true: 0, false: 0 };
  compare(fromJSONSchema(json, { schemas, formats: false }), validate, samples, seen);
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(200);
});
