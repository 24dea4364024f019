import * as z from 'zod';
import * as main from '../../lib';
import * as mini from '../../lib/mini';

const { AllOf, ArrayOf, Both, compile, Default, HashWith, Lazy, Optional, Refine } = mini;

function messageOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(mini.InvalidSchemaError);
    return error.message;
  }
  throw new Error('It was not refused');
}

const cyclic = { children: [] };
cyclic.children.push(cyclic);

test.each(
  Object.entries({
    indifferentAccess: () => compile({}, { indifferentAccess: true }),
    generateCode: () => new mini.Validator(1, Number, { generateCode: false }),
    rules: () => mini.assertConforms(1, Number, { rules: [] }),
    definitions: () => compile({}, { definitions: {} }),
    unique: () => ArrayOf(String, { unique: true }),
    contains: () => ArrayOf(String, { contains: 'a' }),
    'new Map': () => compile({ a: new Map([['b', 1]]) }),
    'several containers': () => compile(Both(HashWith({ a: 1 }), Optional([{ b: 1 }, String]))),
    'Optional(String)': () => compile({ a: main.Optional(String) }),
    Integer: () => compile([main.Integer]),
    '{ a: 1 }': () => compile({ b: main.compile({ a: 1 }) }),
    '/name': () => compile({ name: z.string() }),
    '/standard': () => compile({ standard: { '~standard': { validate: () => ({}) } } }),
    '/matcher': () => compile({ matcher: expect.any(String) }),
    'contains itself': () => compile(cyclic),
  }),
)('what only the main entry point has is refused, and points there: %s', (words, action) => {
  expect(messageOf(action)).toContain(words);
  expect(messageOf(action)).toContain('import from "hashema"');
});

test.each(
  Object.entries({
    'undefined is no template': () => compile({ a: undefined }),
    'Optional is a helper': () => compile({ a: Optional }),
    'Form is a helper': () => compile({ a: main.Form }),
    'a predicate or a class': () => compile(function unclear() {}),
    'takes one argument': () => Optional(String, Number),
    'maxDepth must be': () => compile({}, { maxDepth: 0 }),
    'is empty': () => mini.Range(2, 1),
    'Length: max': () => mini.Length(2, 1),
    'ArrayOf: min': () => ArrayOf(String, { min: -1 }),
    'Format: the name': () => mini.Format('mail'),
    'MultipleOf: the step': () => mini.MultipleOf(0),
    'Enum: the argument': () => mini.Enum(['a']),
    'Tuple: the positions': () => mini.Tuple(String),
    'HashWith: the shape': () => HashWith(compile({})),
    'Fallback: the second': () => mini.Fallback(String),
    'unknown option "mesage"': () => mini.Describe(String, { mesage: 'x' }),
    'at least one template': () => mini.Either(),
    'at /a/0: the default, "x"': () => compile({ a: [Default(Number, 'x')] }),
    "the default's factory": () => compile(Default(Number, () => 'x')).parse(undefined),
    'needs the key "b"': () => compile(Refine({ a: 1 }, () => true, { needs: ['b'] })),
    'must return true, false': () => compile(Refine(1, () => 'yes')).matches(1),
    'returned a promise': () => compile(async () => false).matches(1),
    'Trimmed(String) converts': () => compile(AllOf(mini.Trimmed(String))),
    'every part of AllOf': () => compile(AllOf(Lazy(() => mini.Trimmed(String)))).matches(' '),
    "Lazy's function threw": () => compile(Lazy(() => JSON.parse(''))).matches(1),
  }),
)('a mistake in a template throws: %s', (words, action) => {
  expect(messageOf(action)).toContain(words);
});

test('a Lazy that is wrong throws for every value, and not just the first', () => {
  const loop = [Number, Lazy(() => loop)];
  const wrongDefault = { a: Default(Number, 'x') };
  for (const { matches } of [compile(loop), compile(Lazy(() => wrongDefault))]) {
    expect(messageOf(() => matches({ a: 1 }))).toBe(messageOf(() => matches({ a: 1 })));
  }
});

test.each([
  ['a helper of mini', Optional(String)],
  ['a schema of mini', compile({ a: 1 })],
  ['a helper of the main entry point', main.HashWith({ a: 1 })],
  ['a schema of the main entry point', main.compile({ a: 1 })],
])('neither entry point takes the keys of %s that is spread', (_, node) => {
  for (const h of [main, mini]) expect(messageOf(() => h.compile({ ...node }))).toContain('spread');
});

describe.each([
  ['a helper', HashWith({ a: String })],
  ['a schema', compile({ a: String })],
])('the main entry point refuses %s of mini', (_, node) => {
  const uses = {
    compile: () => main.compile({ b: node }),
    Validator: () => new main.Validator({}, node),
    toJSONSchema: () => main.toJSONSchema(node),
    toSource: () => main.toSource({ b: node }),
    exampleOf: () => main.exampleOf(node),
    shapeOf: () => main.shapeOf(node),
    pick: () => main.pick(node, 'a'),
    Patch: () => main.compile(main.Patch({ b: node })),
    Form: () => main.compile(main.Form(node)),
    Like: () => main.compile(main.Like({ b: node })),
    Using: () => main.compile(main.Using({ cast: true }, node)),
    HashOf: () => main.compile(main.HashOf({}, { extends: [node] })),
  };
  test.each(Object.entries(uses))('in %s', (_name, use) => {
    expect(messageOf(use)).toMatch(/"hashema\/mini"|is not a hash with declared keys/);
  });
});
