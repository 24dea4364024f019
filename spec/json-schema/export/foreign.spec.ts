import * as z from 'zod';
import { compile, Maybe, Ref, toJSONSchema } from '../../../lib';
import { agree, exported } from './support';

/** A Standard Schema that exports as `input` says. */
const exporting = (input?) => ({
  '~standard': {
    version: 1,
    vendor: 'other',
    validate: (value) => ({ value }),
    jsonSchema: input && { input },
  },
});

test('a foreign schema gives its own export, of either side', () => {
  expect(exported([z.string().min(2)]).items).toStrictEqual({ type: 'string', minLength: 2 });
  const counter = z.object({ n: z.number().default(1) });
  expect(exported(counter).required).toBeUndefined();
  expect(exported(counter, { io: 'output' }).required).toEqual(['n']);
  agree(Maybe(z.record(z.string(), z.number().gt(0).nullable())), [null, { a: null }], [{ a: 0 }]);
});

test('its references still lead to its own parts', () => {
  const name = z.string().meta({ id: 'Name' });
  const tree = z.object({ name, children: z.array(z.lazy(() => tree)) });
  const schema = compile({ a: tree, b: tree, c: Ref('Name') }, { definitions: { Name: Number } });
  const leaf = { name: 'a', children: [] };
  const data = (child) => ({ a: { name: 'a', children: [child] }, b: leaf, c: 1 });
  agree(schema, [data(leaf)], [data({ name: 1, children: [] }), data(data(leaf))]);
  expect(Object.keys(exported(schema).$defs).sort()).toEqual(['Name', 'Name2', 'schema']);
});

test.each([
  [exporting(), 'it has no ~standard.jsonSchema'],
  [z.date(), 'Date cannot be represented'],
  [exporting(() => 'text'), 'its export is "text"'],
  [exporting(() => ({ $ref: 'other.json' })), 'refers to "other.json"'],
  [exporting(() => ({ items: { $dynamicRef: '#a' } })), 'has $dynamicRef'],
  [exporting(() => ({ items: { unevaluatedItems: false } })), 'draft-07 has no unevaluatedItems'],
])('one that cannot be embedded is refused with the reason (%#)', (foreign, reason) => {
  const target = 'draft-07';
  expect(() => toJSONSchema({ a: foreign }, { target })).toThrow(/at \/a: JSON Schema cannot say/);
  expect(() => toJSONSchema({ a: foreign }, { target })).toThrow(reason);
  expect(exported([foreign], { target, unrepresentable: 'any' })).toEqual({
    type: 'array',
    items: {},
  });
});

test("under 'any' it is asked to leave out what it cannot express", () => {
  const schema = exported(z.object({ at: z.date(), n: z.number() }), { unrepresentable: 'any' });
  expect(schema).toMatchObject({ type: 'object', properties: { at: {}, n: { type: 'number' } } });
});
