import fc from 'fast-check';
import { compile, fromJSONSchema, InvalidSchemaError, toJSONSchema } from '../../../lib';
import { runs, templatesWithData, unlessContradictory } from '../../support/arbitraries';
import { deepFreeze } from '../../support/expectations';
import { data, jsonSchemas, nestedHashes } from './arbitraries';
import { hasOnlyListedKeys, oracle } from './oracle';

const asJSON = (value) => JSON.parse(JSON.stringify(value));

/** What `action` gives, or nothing where it is refused with this message. */
function unlessRefused(words, action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof InvalidSchemaError && words.test(error.message)) return undefined;
    throw error;
  }
}

test('a random schema gives the verdicts that the specification does', () => {
  const seen = { true: 0, false: 0 };
  const values = fc.array(data, { minLength: 12, maxLength: 12 });
  const property = fc.property(jsonSchemas, values, (given, values) => {
    const json = deepFreeze(asJSON(given));
    const schema = compile(fromJSONSchema(json));
    for (const value of asJSON(values)) {
      const verdict = oracle(json, value);
      seen[verdict]++;
      expect([schema.matches(value), schema.safeParse(value).success]).toEqual([verdict, verdict]);
    }
  });
  fc.assert(property, runs(600));
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(1500);
});

test('exact rejects no key that a schema lists, and without logic every other key', () => {
  const seen = { true: 0, false: 0 };
  const property = fc.property(nestedHashes, (given) => {
    const { json, values } = asJSON(given);
    const schema = compile(fromJSONSchema(json, { exact: true }));
    const hasLogic = /"anyOf"|"if"/.test(JSON.stringify(json));
    for (const value of values) {
      const verdict = hasOnlyListedKeys(json, value);
      seen[verdict]++;
      // Further down, a hash stays open where several parts of an allOf have led to it.
      const isShallow = Object.values(value)
        .flatMap(Object.values)
        .every((hash) => !Object.keys(hash).length);
      if (verdict || (!hasLogic && isShallow)) expect(schema.matches(value)).toBe(verdict);
    }
  });
  fc.assert(property, runs(150));
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(300);
});

test.each(['draft-2020-12', 'draft-07', 'openapi-3.0'])(
  'export as %s, then import, keeps every verdict',
  (target) => {
    const seen = { true: 0, false: 0 };
    const property = fc.property(templatesWithData({ json: true }), ({ template, values }) =>
      unlessContradictory(() => {
        const original = compile(template);
        const json = unlessRefused(/cannot say/, () => toJSONSchema(original, { target }));
        if (!json) return;
        const imported = compile(fromJSONSchema(asJSON(json), { draft: target }));
        for (const value of asJSON(values)) {
          seen[original.matches(value)]++;
          expect(imported.matches(value)).toBe(original.matches(value));
        }
      }),
    );
    fc.assert(property, runs(400));
    expect(Math.min(seen.true, seen.false)).toBeGreaterThan(150);
  },
);
