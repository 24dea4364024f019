import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import * as hashema from '../../lib';
import * as mini from '../../lib/mini';
import { ROOT } from '../support/processes';
import { createProject } from '../support/project';

const project = createProject();
project.link('hashema', 'expect-type', 'zod', 'valibot', 'arktype', 'hono', 'vitest');
project.link('@hono/standard-validator', '@standard-schema/spec', '@jest/globals', '@types/jest');
project.link('@playwright/test', '@types/node');
project.link('@tanstack/react-form', 'react-hook-form', '@hookform/resolvers');

const FOLDER = join(ROOT, 'spec/types');
for (const file of readdirSync(FOLDER)) project.write(file, readFileSync(join(FOLDER, file)));

test('the type tests hold against the built declarations', () => {
  const files = readdirSync(FOLDER).filter((file) => !/^(matchers|declared)/.test(file));
  expect(project.typeCheck(files)).toBe('');
});

test('the type tests of optional properties hold under exactOptionalPropertyTypes', () => {
  const files = ['options.mts', 'released.mts', 'renamed.mts', 'converting.mts', 'waits.mts'];
  files.push('casts.mts', 'form-libraries.mts');
  expect(project.typeCheck(files, { exactOptionalPropertyTypes: true })).toBe('');
});

describe("a user's declaration files", () => {
  // A copy, since through a link tsc could name what the package does not export.
  const library = createProject();
  library.link('expect-type');
  for (const name of ['package.json', 'dist'])
    cpSync(join(ROOT, name), join(library.cwd, 'node_modules/hashema', name), { recursive: true });
  const fixture = (name) => readFileSync(join(FOLDER, name), 'utf8');
  const emitting = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'out' };

  test.each(['mts', 'cts'])(
    'can name the types that generic functions infer, in a .%s file',
    (extension) => {
      const aliases = Object.keys(hashema).map((name) => `export const ${name} = h.${name};`);
      library.write(`aliases.${extension}`, `import * as h from 'hashema'; ${aliases.join('\n')}`);
      library.write(`declared-library.${extension}`, fixture('declared-library.mts'));
      const names = ['aliases', 'declared-library'];
      expect(
        library.typeCheck(
          names.map((name) => `${name}.${extension}`),
          emitting,
        ),
      ).toBe('');

      // tsc writes `any` where it gives up on a recursive type that has no name.
      for (const name of names) {
        const declarations = readFileSync(join(library.cwd, `out/${name}.d.${extension}`), 'utf8');
        expect(declarations).not.toMatch(/\bany\b/);
      }

      const user = fixture('declared-user.mts').replace(
        '.mjs',
        `.${extension.replace('ts', 'js')}`,
      );
      library.write(`user.${extension}`, user);
      expect(library.typeCheck([`user.${extension}`], { skipLibCheck: false })).toBe('');
    },
  );

  test('can name the types of hashema/mini', () => {
    const aliases = Object.keys(mini).map((name) => `export const ${name} = h.${name};`);
    library.write(
      'mini.mts',
      `import * as h from 'hashema/mini'; ${aliases.join('\n')}
      export const id = h.Branded('Id', h.Both(String, h.Transform(String, Number)));
      export const schema = h.compile({ id, tags: h.Tuple([1, 2], { min: 1 }) }, { cast: true });
      export const results = [schema.safeParse(1), schema['~standard']] as const;`,
    );
    expect(library.typeCheck(['mini.mts'], emitting)).toBe('');
  });
});

test('what is internal to a schema is not declared', () => {
  expect(readFileSync(join(ROOT, 'dist/types/schema.d.ts'), 'utf8')).not.toMatch(/~measure|~learn/);
});

test.each([
  ['matchers-jest-types.cts', ['jest']],
  ['matchers-jest-globals.mts', ['node']],
  ['matchers-vitest.mts', ['node']],
  ['matchers-vitest.cts', ['node']],
  ['matchers-playwright.mts', ['node']],
])('%s sees the matcher', (file, types) => {
  expect(project.typeCheck([file], { types, skipLibCheck: false })).toBe('');
});

test('the declarations stand alone, and let a user export a schema', () => {
  project.write(
    'library.mts',
    `import { compile, Default, HashWith, Optional, template, Tuple } from 'hashema';
    export const shape = template({ a: Optional(String), b: HashWith({ c: Tuple([1]) }) });
    export const schema = compile({ ...shape, n: Default(Number, 1) }, { cast: true });
    export const result = schema.safeParse(1);`,
  );
  const options = { skipLibCheck: false, declaration: true, lib: ['es2022'] };
  expect(project.typeCheck(['library.mts'], options)).toBe('');
});

test('300 keys and 20 levels are not excessively deep', () => {
  const keys = Array.from(
    { length: 300 },
    (_, n) => `k${n}: ${n % 3 ? '[String]' : 'Optional(Number)'}`,
  );
  project.write(
    'large.mts',
    `import { expectTypeOf } from 'expect-type';
    import { compile, Optional } from 'hashema';
    const wide = compile({ ${keys} }, { cast: true }).parse(0);
    expectTypeOf(wide.k299).toEqualTypeOf<string[]>();
    const deep = compile(${'{ a: Optional(['.repeat(20)}Number${']) }'.repeat(20)}).parse(0);
    expectTypeOf(deep${'.a![0]'.repeat(20)}).toEqualTypeOf<number>();`,
  );
  expect(project.typeCheck(['large.mts'])).toBe('');
});

test('the public types have no any', () => {
  const folder = join(ROOT, 'dist/types');
  const files = readdirSync(folder, { recursive: true }).filter((file) => /\.d\.m?ts$/.test(file));
  const code = (file) =>
    readFileSync(join(folder, file), 'utf8').replace(/\/\*[^]*?\*\/|'.*?'/g, '');
  expect(files.length).toBeGreaterThan(50);
  expect(files.filter((file) => /\bany\b/.test(code(file)))).toEqual([]);
});

/** Gives a function from a position in the source to what an editor shows there. */
function hoverIn(source) {
  project.write('hover.mts', source);
  const file = join(project.cwd, 'hover.mts');
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.Node20,
      lib: ['lib.es2022.d.ts'],
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
    getScriptVersion: () => '1',
  });
  return (position) => service.getQuickInfoAtPosition(file, position, 2000);
}

test('hovering over the call of a helper shows its documentation', () => {
  const helpers = Object.entries(hashema)
    .filter(([, value]) => value[Symbol.for('hashema.helper')])
    .map(([name]) => name);
  const source = `import * as h from 'hashema'; ${helpers.map((name) => `h.${name}();`).join('')}`;
  const hover = hoverIn(source);
  const documentationOf = (name) => hover(source.indexOf(`.${name}(`) + 1).documentation;
  expect(helpers.length).toBeGreaterThan(30);
  expect(helpers.filter((name) => !documentationOf(name).length)).toEqual([]);
});

describe('hovering over a result', () => {
  const TRANSFORMS = 'boolean & Does<"transformKeys">';
  const HASH = `{ n: number; }, { n: string; }, "required", ${TRANSFORMS}`;
  const SHOWN = {
    'compile({ tags: [String] })':
      'Schema<{ tags: string[]; }, { tags: string[]; }, "required", boolean>',
    'compile(hash)': `Schema<${HASH}>`,
    'Describe(hash, {})': `SchemaNode<${HASH}>`,
    'Both(String, h.Length(1))': 'SchemaNode<string, string, "required", boolean>',
    'Both(String, n)': 'SchemaNode<number, string, "required", boolean & Does<"transform">>',
    'Form({ n: Number })': 'RequiredNode<{ n: number; }, FormOf<{ n: number; }>, boolean>',
    "Optional(h.Renamed('a', 1))":
      'SchemaNode<1 | undefined, 1 | undefined, "optional" & ReadsKey<"a">, boolean>',
  };
  const OTHERS = [
    ...['ArrayOf', 'Both', 'Cast', 'Dictionary', 'Either', 'ExactlyOne', 'Fields', 'Form'],
    ...['HashOf', 'HashPermitting', 'HashWith', 'Like', 'Maybe', 'Optional', 'Patch', 'SetOf'],
  ]
    .map((name) => `${name}(hash)`)
    .concat(
      'compile({ rows: [hash] }, { cast: true })',
      "Default(h.Renamed('a', hash), { n: '' })",
      'AllOf(hash, h.Length(1))',
      "Branded('Name', { a: String })",
      'Example(1, hash)',
      'Fallback(hash, { n: 0 })',
      'Lowercased(n)',
      'Trimmed(n)',
      'HashOf(hash, { rest: n, extends: [{ a: String }] })',
      'Lazy(() => hash)',
      'MapOf(String, hash)',
      "omit([{ a: 1, n }, { a: 2, b: String }], 'a')",
      'Patch(h.compile({ hash }))',
      'Refine(hash, () => true)',
      'RefineAsync(hash, async () => true)',
      'Transform(hash, String)',
      'Tuple([hash], { rest: String })',
      'Using({ cast: true }, [hash])',
      'When(String, hash)',
    );
  const calls = [...Object.keys(SHOWN), ...OTHERS];
  const source = `import * as h from 'hashema';
    const n = h.Transform(String, Number);
    const hash = { n };
    ${calls.map((call, index) => `const result${index} = h.${call};`).join('\n')}`;

  let hover;
  beforeAll(() => {
    hover = hoverIn(source);
  });
  const typeOf = (call) =>
    ts
      .displayPartsToString(hover(source.indexOf(`result${calls.indexOf(call)} `)).displayParts)
      .replace(/^const \w+: |\bh\./g, '')
      .replace(/\s+/g, ' ');

  test.each(Object.entries(SHOWN))('of %s shows its data types', (call, type) => {
    expect(typeOf(call)).toBe(type);
  });

  test.each(OTHERS)('of %s shows one node, and nothing of its template', (call) => {
    expect(typeOf(call)).toMatch(/^(NoInfer<)?(Schema|SchemaNode|RequiredNode)</);
    expect(typeOf(call).match(/Schema<|Node<|Constructor|readonly/g)).toHaveLength(1);
  });
});
