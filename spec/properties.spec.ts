import fc from 'fast-check';
import { inspect } from 'node:util';
import { compile } from '../lib';
import { options, runs, templatesWithData, unlessContradictory } from './support/arbitraries';
import { expectFallback, generated, verdicts } from './support/engine';
import { readBack } from './support/expectations';

/** A value as text, without the stack traces of the errors in it. */
const picture = (value) => inspect(value, { depth: null }).replace(/^ +at .*\n/gm, '');

/** Runs `check` on each value of each random template, and sees that both verdicts were common. */
function forAll(check) {
  // A contradiction behind a Lazy stops code generation. The first property sees that all else has code.
  expectFallback();
  const seen = { true: 0, false: 0 };
  fc.assert(
    fc.property(templatesWithData(), options, ({ template, values }, given) =>
      unlessContradictory(() => {
        const schema = compile(template, given);
        for (const value of values) {
          seen[schema.matches(value)]++;
          check(schema, value, template, given);
        }
      }),
    ),
    runs(1000),
  );
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(Math.max(seen.true, seen.false) / 5);
}

function partAt(value, location) {
  return location.reduce((part, key) => {
    if (part instanceof Map) return part.get(key);
    return key in Object.prototype && !Object.hasOwn(part, key) ? undefined : part[key];
  }, value);
}

test('the engines agree, as do matches, mismatches and safeParse, and the input is unchanged', () => {
  forAll((schema, value, template, given) => {
    const before = picture(value);
    const count = verdicts.generated;
    const verdict = schema.matches(value);
    const byCode = verdicts.generated > count || (generated && /Lazy/.test(String(schema)));
    const { mismatches, failureMessage } = schema.compare(value);
    const parsed = schema.safeParse(value);
    const interpreted = compile(template, { ...given, generateCode: false }).safeParse(value);
    expect([byCode, parsed.success, !mismatches.length, failureMessage]).toEqual([
      generated,
      verdict,
      verdict,
      mismatches[0]?.message,
    ]);
    expect(picture(parsed)).toBe(picture(interpreted));
    expect(mismatches.length).toBeLessThanOrEqual(given.maxMismatches ?? 100);
    expect(picture(value)).toBe(before);
  });
});

test("each mismatch's location leads to its actual", () => {
  forAll((schema, value, _template, given) => {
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
