import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020';
import fc from 'fast-check';
import { compile, exampleOf, InvalidSchemaError, toJSONSchema } from '../../../lib';
import { runs, templatesWithData, unlessContradictory } from '../../support/arbitraries';

/** What `action` gives, or nothing where the template is refused with this message. */
function unlessRefused(words, action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof InvalidSchemaError && error.message.includes(words)) return undefined;
    throw error;
  }
}

describe.each([
  ['draft-2020-12', Ajv2020],
  ['draft-07', Ajv],
])('Ajv, given the %s export,', (target, Reader) => {
  const extraKeys = fc.constantFrom('reject', 'reject', 'allow', 'strip');

  function forAll(io, check) {
    let ajv;
    const seen = { templates: 0, true: 0, false: 0 };
    const property = fc.property(
      templatesWithData({ json: true }),
      extraKeys,
      ({ template, values }, extraKeys) =>
        unlessContradictory(() => {
          const schema = compile(template, { extraKeys });
          const exported = unlessRefused('cannot say', () => toJSONSchema(schema, { target, io }));
          if (!exported) return;
          // An instance caches all that it has compiled.
          if (seen.templates++ % 500 === 0) ajv = new Reader({ strict: false });
          const validate = ajv.compile(exported);
          for (const value of JSON.parse(JSON.stringify(values))) {
            seen[schema.matches(value)]++;
            check(schema, validate, value);
          }
        }),
    );
    fc.assert(property, runs(400));
    expect(Math.min(seen.true, seen.false)).toBeGreaterThan(200);
  }

  test('gives the verdicts of the template', () => {
    forAll('input', (schema, validate, value) =>
      expect(validate(value)).toBe(schema.matches(value)),
    );
  });

  test("takes parse's output under io: 'output'", () => {
    forAll('output', (schema, validate, value) => {
      if (schema.matches(value)) expect(validate(schema.parse(value))).toBe(true);
    });
  });
});

test('exampleOf gives a matching value for a random template, or says that it cannot', () => {
  let made = 0;
  const property = fc.property(templatesWithData(), ({ template }) =>
    unlessContradictory(() =>
      unlessRefused('no example of', () => {
        expect(compile(template).matches(exampleOf(template))).toBe(true);
        made++;
      }),
    ),
  );
  fc.assert(property, runs(500));
  expect(made).toBeGreaterThan(300);
});
