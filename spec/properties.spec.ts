import fc from 'fast-check';
import { compile, Either, Refine, Transform, Tuple } from '../lib';
import { checkAgreement, picture } from './support/agreement';
import { options, runs, templatesWithData, unlessContradictory } from './support/arbitraries';
import { expectFallback, generated, verdicts } from './support/engine';
import { deepFreeze, readBack } from './support/expectations';
import { scaleInPlace } from './support/trees';

/** Runs `check` on each random template with its values, and sees that both verdicts were common. */
function forAllTemplates(kinds, check) {
  const seen = { true: 0, false: 0 };
  fc.assert(
    fc.property(templatesWithData(kinds), options, ({ template, values }, given) =>
      unlessContradictory(() => {
        for (const verdict of check(template, values, given)) seen[verdict]++;
      }),
    ),
    runs(1000),
  );
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(Math.max(seen.true, seen.false) / 5);
}

function forAll(check) {
  forAllTemplates({}, (template, values, given) => {
    const schema = compile(template, given);
    for (const value of values) check(schema, value, template, given);
    return values.map(schema.matches);
  });
}

function partAt(value, location) {
  return location.reduce((part, key) => {
    if (part instanceof Map) return part.get(key);
    return key in Object.prototype && !Object.hasOwn(part, key) ? undefined : part[key];
  }, value);
}

// The interpreted project generates no code, so there it would compare the interpreter with itself.
if (generated) {
  test('verdict, output and mismatches are the same in both engines, cold and warm', () => {
    expectFallback();
    forAllTemplates({ everything: true }, (template, values, given) => {
      const before = verdicts.generated;
      const found = checkAgreement(template, values, given);
      expect(verdicts.generated).toBeGreaterThan(before);
      return found;
    });
  });
}

test('neither a failed alternative nor a second place changes the output for a value', () => {
  forAllTemplates({ everything: true }, (template, values, given) => {
    const options = { ...given, maxDepth: 512 };
    const failing = Refine(Transform(template, scaleInPlace), () => false);
    const schema = compile(template, options);
    const pair = compile(Tuple([Either(failing, template), Either(template)]), options);
    return values.map((value) => {
      const { success, data } = schema.safeParse(deepFreeze(value));
      const twice = pair.safeParse([value, value]).data?.map(picture);
      expect(twice).toEqual(success ? [picture(data), picture(data)] : undefined);
      return success;
    });
  });
});

test('no more mismatches are collected than maxMismatches', () => {
  forAll((schema, value, _template, { maxMismatches = 100 }) => {
    expect(schema.compare(value).mismatches.length).toBeLessThanOrEqual(maxMismatches);
  });
});

test("each mismatch's location leads to its actual", () => {
  forAll((_schema, value, template, given) => {
    const schema = compile(template, { ...given, showValues: true });
    // A later part of Both is given the output of the one before, and reports on that. Lazy may hide one.
    const converting = given.cast || given.indifferentAccess || given.extraKeys === 'strip';
    const source = String(schema);
    if (
      /Both|Lazy/.test(source) &&
      (converting || /Cast|Default|Transform|Using|Lazy/.test(source))
    )
      return;
    for (const { location, actual, message, code } of schema.compare(value).mismatches) {
      // A default can be too deep, and is no part of the data.
      if (code === 'too_deep' && /Default|Lazy/.test(source)) continue;
      expect(partAt(value, location)).toBe(actual);
      expect(message.length).toBeLessThan(2000);
    }
  });
});

test('printed source reads back to the same verdicts', () => {
  forAll((schema, value, _template, given) => {
    const source = String(schema);
    if (/\[(Function|Circular)/.test(source)) return;
    expect(compile(readBack(source), given).matches(value)).toBe(schema.matches(value));
  });
});
