import assert from 'node:assert/strict';
import fc from 'fast-check';
import { compile, MapOf, Patch, SetOf, shapeOf, Using } from '../../lib';
import { checkAgreement, picture } from '../support/agreement';
import { options, runs, templatesWithData, unlessContradictory } from '../support/arbitraries';
import { expectFallback } from '../support/engine';

/** Checks a property against random templates, each with some values and options. */
function always(claim) {
  expectFallback();
  const property = fc.property(templatesWithData({ everything: true }), options, (sample, given) =>
    unlessContradictory(() => claim(sample.template, sample.values, given)),
  );
  fc.assert(property, runs(60));
}

function outcomes(schema, values) {
  return values.map((a) => {
    const { success, data, mismatches = [] } = schema.safeParse({ a });
    return picture([
      success,
      success && Object.entries(data),
      mismatches.map(({ path, code }) => [path, code]),
    ]);
  });
}

test('a key of a compiled schema matches what it matched there', () => {
  always((a, values, given) => {
    const { maxDepth, maxMismatches, cast, extraKeys, indifferentAccess } = given;
    const schema = compile({ a }, given);
    const wanted = outcomes(schema, values);
    assert.deepEqual(
      outcomes(compile(shapeOf(schema), { maxDepth, maxMismatches }), values),
      wanted,
    );
    const using = Using({ cast, extraKeys, indifferentAccess }, { a });
    const limits = { maxDepth, maxMismatches, rules: given.rules };
    assert.deepEqual(outcomes(compile(shapeOf(using), limits), values), wanted);
  });
});

test('a patch is the same before and after compiling, and fills in nothing', () => {
  always((a, values, given) => {
    const [early, late] = [Patch({ a }), Patch(compile({ a }, given))];
    const limits = { maxDepth: given.maxDepth, maxMismatches: given.maxMismatches };
    assert.deepEqual(
      outcomes(compile(late, limits), values),
      outcomes(compile(early, given), values),
    );
    assert.deepEqual(Object.keys(compile(early, given).parse({})), []);
    checkAgreement(
      early,
      values.map((value) => ({ a: value })),
      given,
    );
  });
});

test('the engines agree on Sets and Maps', () => {
  always((template, values, given) => {
    checkAgreement(SetOf(template), [new Set(values), new Set([values[0]])], given);
    const entries = values.map((value) => [value, values[0]]);
    checkAgreement(MapOf(template, template), [new Map(entries), new Map([entries[0]])], given);
  });
});
