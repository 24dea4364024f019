import * as z from 'zod';
import * as h from '../../../lib';

const { compile, toJSONSchema } = h;

/** Changes every object that can be reached. */
function mutateDeep(value) {
  if (typeof value !== 'object' || !value) return;
  Object.values(value).forEach(mutateDeep);
  if (Array.isArray(value)) value.push('defaced');
  else value.defaced = true;
}

/** A custom node around a template, which exports as `write` says. */
class Own extends h.Schema {
  constructor(
    private inner,
    private write,
  ) {
    super();
  }

  compile(context) {
    return new Own(context.compile(this.inner), this.write);
  }

  jsonSchema(json) {
    return this.write(json, this.inner);
  }
}

const heavy = Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`k${index}`, String]));
const TEMPLATES = [
  Boolean,
  h.Filled,
  h.Hash,
  h.Value({ a: [1] }),
  h.Default([Number], [1]),
  h.Example({ a: 1 }, h.Hash),
  h.Describe(Array, { examples: [[1]] }),
  h.Cast(Date),
  h.Both(String, h.Cast(Boolean)),
  z.object({ a: z.string() }).meta({ examples: [{ a: 'a' }] }),
  heavy,
].map((template) => [compile(template)]);

test.each(TEMPLATES)('what a caller does to the export of %s reaches no other', (schema) => {
  const before = JSON.stringify(toJSONSchema([schema]));
  mutateDeep(toJSONSchema([schema]));
  mutateDeep(h.toJSONSchemas({ a: schema }));
  expect(JSON.stringify(toJSONSchema([schema]))).toBe(before);
});

test.each(TEMPLATES)('what a node does to the export of %s reaches no other', (schema) => {
  const before = JSON.stringify(toJSONSchema(schema));
  const mutating = new Own(schema, (json, inner) => (mutateDeep(json.of(inner)), {}));
  expect(JSON.stringify(toJSONSchema({ a: mutating, b: schema }))).not.toContain('defaced');
  expect(JSON.stringify(toJSONSchema(schema))).toBe(before);
});

test('a caller does not get the very object that a node keeps', () => {
  const kept = { type: 'array', items: { enum: [[1]] } };
  mutateDeep(toJSONSchema(new Own(1, () => kept)));
  expect(kept).toEqual({ type: 'array', items: { enum: [[1]] } });
});

test('compiling an alias of a type does not change later exports of it', () => {
  class Id extends h.Schema {
    compile(context) {
      return context.compile(h.Integer);
    }
  }
  for (let count = 0; count < 50; count++) compile(new Id());
  const integer = { type: 'integer' };
  expect(toJSONSchema({ a: h.Integer, b: h.Integer }).properties).toEqual({
    a: integer,
    b: integer,
  });
});

test('a node that gives no schema gets an error that says so', () => {
  expect(() => toJSONSchema({ a: new Own(1, () => {}) })).toThrow(/at \/a: .*gave undefined/);
});
