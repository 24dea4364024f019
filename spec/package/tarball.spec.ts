import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { version } from '../../package.json';
import { node, ROOT, run, tool } from '../support/processes';
import { createProject } from '../support/project';

const source = createProject();
const user = createProject();
const elsewhere = createProject();
const { cwd } = user;
let tarball;

beforeAll(() => {
  // Packing rebuilds, so it is done in a copy, and the other specs keep their dist/.
  const filter = (path) => !['node_modules', 'dist', '.git'].includes(basename(path));
  cpSync(ROOT, source.cwd, { recursive: true, filter });
  symlinkSync(join(ROOT, 'node_modules'), join(source.cwd, 'node_modules'), 'junction');
  run('npm', ['pack'], { cwd: source.cwd });
  tarball = join(
    source.cwd,
    readdirSync(source.cwd).find((name) => name.endsWith('.tgz')),
  );
  run('npm', ['install', '--offline', '--no-audit', tarball], { cwd });
});

test('it installs nothing but itself', () => {
  expect(readdirSync(join(cwd, 'node_modules')).filter((name) => name[0] !== '.')).toEqual([
    'hashema',
  ]);
});

test('publint and attw find nothing', () => {
  expect(tool('publint', [tarball, '--strict'])).toMatch('All good');
  expect(tool('attw', [tarball])).toMatch('No problems found');
});

test.each([
  ['main.mjs', "import { Validator } from 'hashema';", []],
  ['main.cjs', "const { Validator } = require('hashema');", []],
  [
    'strict.mjs',
    "import { Validator } from 'hashema';",
    ['--disallow-code-generation-from-strings'],
  ],
])('validation works from %s', (file, importing, flags) => {
  user.write(
    file,
    `${importing}
    const template = { tags: [String] };
    for (let use = 0; use < 5000; use++) new Validator({ tags: ['a'] }, template).valid();
    console.log(new Validator({ tags: ['a', 1] }, template).failureMessage);`,
  );
  expect(node([...flags, file], { cwd })).toBe(
    'expected /tags/1 to match\n\tString\nbut got\n\t1\n',
  );
});

test('code is generated automatically, once a schema or a reused template has done enough work', () => {
  user.write(
    'warm.mjs',
    `import { compile, Validator } from 'hashema';
    let made = 0;
    globalThis.Function = new Proxy(Function, { construct: (target, args) => (made++, new target(...args)) });
    const template = { a: String };
    const schema = compile(template);
    for (const check of [schema.matches, (value) => new Validator(value, template).valid()]) {
      for (const uses of [100, 10000]) {
        for (let use = 0; use < uses; use++) check({ a: 'a' });
        console.log(made);
      }
    }`,
  );
  expect(node(['warm.mjs'], { cwd })).toBe('0\n1\n1\n2\n');
});

test('helpers and schemas from the CommonJS copy work in the ESM one', () => {
  user.write(
    'copies.mjs',
    `import { createRequire } from 'node:module';
    import { compile, exampleOf, toJSONSchema } from 'hashema';
    const other = createRequire(import.meta.url)('hashema');
    const tree = { n: other.Default(other.Range(1, 5), 1), below: other.Optional([other.Lazy(() => tree)]) };
    const schema = compile({ tree, id: other.compile({ n: other.Integer }, { cast: true }) });
    const [good, bad] = [2, 6].map((n) => ({ tree: { below: [{ n }] }, id: { n: '1' } }));
    for (let use = 0; use < 2000; use++) if (!schema.matches(good) || schema.matches(bad)) throw use;
    const deep = compile(tree, { maxDepth: 2 }).compare(good.tree).mismatches[0].code;
    console.log(JSON.stringify([
      other.compile !== compile,
      schema.parse(good),
      schema.compare(bad).mismatches[0].path,
      deep,
      compile([other.Value([[1]])], { maxDepth: 2 }).matches([[[1]]]),
      compile(other.ArrayOf(Object, { unique: true }), { maxDepth: 1 }).compare([[1], [2]]).mismatches[0].code,
      toJSONSchema(schema).required,
      schema.matches(exampleOf(schema)),
    ]));`,
  );
  expect(JSON.parse(node(['copies.mjs'], { cwd }))).toEqual([
    true,
    { tree: { n: 1, below: [{ n: 2 }] }, id: { n: 1 } },
    '/tree/below/0/n',
    'too_deep',
    false,
    'too_deep',
    ['tree', 'id'],
    true,
  ]);
});

test.each([
  ['matchers.mjs', "import * as matchers from 'hashema/matchers';"],
  ['matchers.cjs', "const matchers = require('hashema/matchers');"],
])('%s loads the plain matchers with no runner installed', (file, importing) => {
  user.write(file, `${importing} console.log(Object.keys(matchers).sort().join());`);
  expect(node([file], { cwd })).toBe('anObjectConformingToSchema,toConformToSchema\n');
});

test.each([
  ['mini.mjs', "import { compile } from 'hashema/mini';"],
  ['mini.cjs', "const { compile } = require('hashema/mini');"],
])('%s loads hashema/mini', (file, importing) => {
  user.write(file, `${importing} console.log(compile([Number], { cast: true }).parse('7'));`);
  expect(node([file], { cwd })).toBe('[ 7 ]\n');
});

test("its declarations need none of Node's, and neither does the source outside the command", () => {
  user.write('typed.mts', "export * from 'hashema'; export * from 'hashema/messages';");
  user.write('small.mts', "export * from 'hashema/mini';");
  const options = { skipLibCheck: false, types: [], lib: ['ES2022'] };
  expect(user.typeCheck(['typed.mts', 'small.mts'], options)).toBe('');
  const seen = tool('tsc', ['--listFilesOnly']);
  expect(seen).toMatch('lib/index.ts');
  expect(seen).not.toMatch(/@types\/node|lib\/cli\//);
});

describe('the command, by npx', () => {
  const npx = (args, options?) =>
    run('npx', ['--offline', '--no', '--', 'hashema', ...args], { cwd, ...options });
  const installed = join(cwd, 'node_modules/hashema/dist/cli');

  test('knows its version', () => {
    expect(npx(['--version'])).toBe(`${version}\n`);
  });

  test('infers, converts and checks', () => {
    user.write('inferred.mjs', npx(['infer'], { input: '{ "id": 1 }' }));
    user.write('inferred.json', npx(['convert', 'inferred.mjs']));
    user.write('ids.yaml', 'id: 2\n---\nid: 2.5\n');
    expect(() => npx(['check', 'inferred.json', 'ids.yaml'])).toThrow(
      /ids.yaml:3:5: expected \/id to match Integer[^]*1 valid, 1 invalid/,
    );
  });

  test('works where nothing is installed, and says what a module lacks there', () => {
    elsewhere.write('plain.mjs', 'export default [Number];');
    elsewhere.write('helped.mjs', "export { Integer } from 'hashema';");
    const flags = ['--offline', '--yes', '--cache', 'cache', '--package', tarball];
    const check = (schema) =>
      run('npx', [...flags, 'hashema', 'check', schema], { cwd: elsewhere.cwd, input: '[1]' });
    expect(check('plain.mjs')).toBe('1 record: 1 valid, 0 invalid\n');
    expect(() => check('helped.mjs')).toThrow('helped.mjs cannot find the package hashema');
  });

  test('ships the licences of the packages that it includes', () => {
    const notices = readFileSync(join(installed, 'THIRD-PARTY-NOTICES.txt'), 'utf8');
    const licences = ['yaml', 'tinyglobby', 'fdir', 'picomatch', 'brace-expansion'].map(
      (name) => `${name}/LICENSE`,
    );
    for (const licence of ['jsonc-parser/LICENSE.md', ...licences])
      expect(notices).toContain(readFileSync(join(ROOT, 'node_modules', licence), 'utf8').trim());
  });

  test.each([
    ['yaml', ['--input', 'yaml']],
    ['search', ['*.json']],
  ])('loads its %s code only for %j', (part, args) => {
    const chunk = join(
      installed,
      readdirSync(installed).find((name) => name.startsWith(part)),
    );
    const code = readFileSync(chunk);
    writeFileSync(chunk, "throw new Error('it was loaded');");
    try {
      expect(npx(['infer'], { input: 'true' })).toMatch('Boolean');
      expect(() => npx(['infer', ...args], { input: 'true' })).toThrow('it was loaded');
    } finally {
      writeFileSync(chunk, code);
    }
  });
});

describe('the matchers', () => {
  beforeAll(() => user.link('vitest'));
  const vitest = ['run', '--reporter=json'];
  test.each([
    [
      'jest',
      'cjs',
      ['--json', '--testRegex'],
      "const { anObjectConformingToSchema } = require('hashema/jest'); const mocks = jest;",
    ],
    [
      'vitest',
      'mjs',
      vitest,
      "import { anObjectConformingToSchema } from 'hashema/vitest'; import { expect, test, vi as mocks } from 'vitest';",
    ],
    [
      'vitest',
      'cjs',
      [...vitest, '--globals'],
      "const { anObjectConformingToSchema } = require('hashema/vitest'); const mocks = vi;",
    ],
  ])('work under %s, from .%s', (runner, extension, flags, importing) => {
    const file = `${runner}.test.${extension}`;
    user.write(file, importing + readFileSync(join(__dirname, 'fixtures/matchers.js'), 'utf8'));
    const args = [...flags, file];
    expect(JSON.parse(tool(runner, args, { cwd }))).toMatchObject({
      numPassedTests: 7,
      success: true,
    });
  });
});
