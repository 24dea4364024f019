import fc from 'fast-check';
import * as h from '../../lib';
import { jsonSchemas } from '../json-schema/import/arbitraries';
import { runs, templatesWithData, unlessContradictory } from '../support/arbitraries';
import { STRICTEST, typeCheck } from '../support/type-check';

const { Lazy, toModule, toSource } = h;
const TS = { language: 'ts' } as const;

const HELPERS = Object.keys(h).filter((name) => /^[A-Z]/.test(name));
const evaluate = (source) =>
  new Function(...HELPERS, `return ${source}`)(...HELPERS.map((name) => h[name]));
const filesOf = (list, extension = 'ts') =>
  Object.fromEntries(list.map((text, index) => [`${index}.${extension}`, text]));

/** Assertions that each type which a module spells out is the one inferred from its constant. */
function spelledAsInferred(source, relation) {
  const lazies = source.matchAll(/Lazy<(\w+)(?:, (\w+))?>\(\(\) =>\s+(\w+)/g);
  const lines = Array.from(
    lazies,
    ([, output, input = output, name]) =>
      `${relation}<Out<typeof ${name}>, ${output}>(true);\n${relation}<In<typeof ${name}>, ${input}>(true);\n`,
  );
  return [...new Set(lines)].join('');
}

/** A module in which the template's type is spelled out, as that of any target of `Lazy` is. */
const spelledOut = (it) => toModule({ it, list: [Lazy(() => it)] }, TS);

const LONG = `'${'long words '.repeat(12)}'`;
const SHARED = `{ kind: ['a', 'b'], sizes: [Number], flag: true }`;

/** Every form that the writer has, as a user would write it. */
const SAMPLES = [
  `['open', 'closed']`,
  `[String]`,
  `[[1, 2]]`,
  `[]`,
  `{ a: 'a', b: -1.5, c: 2n, d: true, e: null, f: NaN, g: /x/, h: {}, 'i j': 1e21, 0: false }`,
  `{ a: String, b: Number, c: Boolean, d: BigInt, e: Symbol, f: Object, g: Array, h: Date }`,
  `{ a: Map, b: Set, c: Uint8Array, d: Error, e: File, f: RegExp, g: Promise, h: new Date(0) }`,
  `{ a: Anything, b: Filled, c: Hash, d: Integer, e: InstanceOf(String), f: InstanceOf(Array) }`,
  `{ [Symbol.for('a')]: String, [Symbol.for('b')]: String, b: Number }`,
  `{ a: ${SHARED}, b: Optional(${SHARED}), c: HashWith(${SHARED}) }`,
  `{ a: ${LONG}, b: [${LONG}, 'short'], c: Describe(String, { description: ${LONG} }) }`,
  `{ a: Default([[${LONG}, 'a']], [${LONG}]), b: Default([[${LONG}, 'a']], [${LONG}]) }`,
  `{ a: Value([${LONG}, 1]), b: Maybe(Value({ c: [${LONG}, 1] })), d: Value(undefined) }`,
  `{ a: Optional(String), b: Maybe(Optional(1)), c: Either(Optional(1), 2), d: Lazy(() => Optional(1)) }`,
  `{ a: Default(Number, 1), b: Default(String, '', { forNull: true }), c: Fallback(['x', 'y'], 'x') }`,
  `{ a: Default({ b: Default([Number], []) }, {}), c: Describe(Default(Date, new Date(0)), {}) }`,
  `{ a: Renamed('b', Number), c: Optional(Renamed('d e', String)), f: Example('x', /x/) }`,
  `{ a: Branded('A', Maybe(String)), b: Branded('B', { c: Number }), d: Branded('D', Optional(1)) }`,
  `{ a: Trimmed(Length(1, 2)), b: Lowercased(['x', 'y']), c: Transform(String, Number) }`,
  `{ a: Range(1, 2), b: Range(null, 2n), c: Range('a', null), d: Range(new Date(0), null) }`,
  `{ a: Length(1), b: MultipleOf(2), c: MultipleOf(2n), d: Format('date'), e: Enum({ A: 'a', B: 1 }) }`,
  `{ a: Not(String), b: ObjectWith('x', 'y z'), c: Fields({ length: Number }), d: Satisfying(Boolean) }`,
  `{ a: ArrayOf(['x', 1], { min: 1 }), b: SetOf(Default(1, 1)), c: MapOf(String, [1]), d: Split(Number) }`,
  `{ a: Tuple([1, String]), b: Tuple([1, ['x', 2]], { min: 1 }), c: Tuple([1], { rest: [2, 3] }) }`,
  `{ a: Dictionary([1]), b: Dictionary({ c: 1 }, { keys: ['x', 'y'] }), d: Dictionary(1, { keys: Number }) }`,
  `HashPermitting({ a: String, b: Default(Number, 1), c: Optional(1) })`,
  `HashOf({ a: Optional({ b: 1 }) }, { rest: Number, patterns: [[/^x/, ['y', 'z']]] })`,
  `{ a: HashOf({ b: 1 }, { keys: /x/ }), c: HashOf({ d: Optional(1) }, { dependencies: { d: ['d'] } }) }`,
  `HashOf({ a: 2 }, { extends: [{ a: 1, b: { c: 1 } }, Describe(HashWith({ d: Optional(1) }), {})] })`,
  `{ a: ExactlyOne(1, [String]), b: When(String, /a/, Number), c: When(Number, Range(1, 2)) }`,
  `{ a: Both(String, Length(1)), b: AllOf(Number, [1, 2]), c: Both([Number], Length(1)), d: Both(Filled, Maybe(1)) }`,
  `Both(HashWith({ a: 1 }), [HashWith({ b: 2 }), HashWith({ c: 3 })], When(Hash, HashWith({ d: 4 })))`,
  `{ a: Both(String, Transform(String, Number), Range(1, 2)), b: Both(Optional(String), Not('')) }`,
  `{ a: Cast({ b: [Number] }), c: Using({ indifferentAccess: true }, { d: 1 }), e: Using({ extraKeys: 'strip' }, {}) }`,
  `{ a: Both(String, ObjectWith('length')), b: Both(Fields({ length: Number }), [String, 1]) }`,
  `Form({ a: Number, b: [{ c: Boolean }] })`,
  `{ a: Patch({ b: Default(1, 1), c: { d: String } }), e: Patch({ f: { g: 1 } }, { deep: false }) }`,
  `Like({ a: 1, b: ['x'], c: [], d: null, e: new Date(0), f: Optional(1), g: /x/, h: new Set([1]) })`,
];

/** What a user writes with `as const`, since a constructor widens its argument. */
const COLLECTIONS = [
  [`new Set(['a', 1, null])`, `'a' | 1 | null`],
  [`new Map([['a', [1]], ['b', [1]]])`, `Map<'a' | 'b', 1[]>`],
];

describe('a module infers as its template does', () => {
  const originals = `import { ${HELPERS.join(', ')}, template } from 'hashema';
    ${SAMPLES.map((sample, index) => `export const t${index} = template(${sample});`).join('\n')}`;
  const comparisons = (extension) =>
    SAMPLES.map(
      (_, index) => `import { it as it${index} } from './${index}.${extension}';
      same<Out<typeof it${index}>, Out<typeof originals.t${index}>>(true);
      same<In<typeof it${index}>, In<typeof originals.t${index}>>(true);`,
    ).join('\n');
  const errorsOf = (modules, extension, options?) => {
    const check = `import * as originals from './originals';\n${comparisons(extension.replace('ts', 'js'))}`;
    const files = { ...filesOf(modules, extension), 'originals.ts': originals, 'check.ts': check };
    return typeCheck(files, options).errors;
  };

  test.each(['ts', 'mjs'])('in JavaScript, as a .%s file', (extension) => {
    const modules = SAMPLES.map((sample) => toSource(evaluate(sample), { name: 'it' }));
    expect(errorsOf(modules, extension)).toEqual([]);
  });

  test('in TypeScript, where the types that are spelled out are the same', () => {
    const modules = SAMPLES.map((sample) => spelledOut(evaluate(sample)));
    for (const source of modules) expect(source).not.toMatch(/type it = Infer|\bany\b|as never/);
    const checked = modules.map((source) => source + spelledAsInferred(source, 'same'));
    expect(errorsOf(checked, 'ts', { ...STRICTEST, noUnusedLocals: false })).toEqual([]);
  });

  test('the samples have every helper that has a source', () => {
    const others = /Error$|^[A-Z]+$|^(Compiler|Schema|Validator|Ref|Refine|RefineAsync)$/;
    const unused = HELPERS.filter((name) => !new RegExp(`\\b${name}\\b`).test(SAMPLES.join()));
    expect(unused.filter((name) => !others.test(name))).toEqual([]);
  });

  test('the members of a Set and the entries of a Map keep their types', () => {
    const modules = COLLECTIONS.map(
      ([sample, type]) =>
        `${spelledOut(evaluate(sample))}same<it, ${type}>(true); same<Out<typeof it>, it>(true);`,
    );
    expect(typeCheck(filesOf(modules)).errors).toEqual([]);
  });
});

const imported = (json) => h.fromJSONSchema(JSON.parse(JSON.stringify(json)));

test.each([
  ['templates', 200, templatesWithData({ everything: true }), ({ template }) => template],
  ['JSON Schemas', 80, jsonSchemas, imported],
])('the types of random %s are spelled out as they are inferred', (_, cases, arbitrary, make) => {
  const modules = [];
  for (const sample of fc.sample(arbitrary, runs(cases))) {
    try {
      unlessContradictory(() => modules.push(spelledOut(make(sample))));
    } catch (error) {
      if (!/has no source/.test(error.message)) throw error;
    }
  }
  expect(modules.length).toBeGreaterThan(cases / 3);
  // Where parts of `Both` convert, and for alternatives in a `Patch`, the output may be wider.
  const checked = modules.map((source) =>
    /Both\(|AllOf\(|Patch\(/.test(source)
      ? source + spelledAsInferred(source, 'within').replace(/^within<In.*$/gm, '')
      : source + spelledAsInferred(source, 'alike'),
  );
  const { errors } = typeCheck(filesOf(checked), STRICTEST);
  expect(errors.map((error) => `${error}\n${modules[parseInt(error)]}`)).toEqual([]);
});
