// What the test runners print for a failure, and the versions of Vitest beside the one installed.
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { devDependencies, peerDependencies } from '../../package.json';
import { ROOT, run } from '../support/processes';
import { createProject } from '../support/project';

const FIXTURES = join(__dirname, 'fixtures');
const fixture = (name) => readFileSync(join(FIXTURES, name), 'utf8');

const IMPORTS = {
  jest: "const { anObjectConformingToSchema } = require('hashema/jest');",
  vitest: `import { anObjectConformingToSchema } from 'hashema/vitest';
    import { expect, test, vi as mocks } from 'vitest';`,
  playwright: `import { anObjectConformingToSchema, toConformToSchema } from 'hashema/matchers';
    import { expect as base, test } from '@playwright/test';
    const expect = base.extend({ toConformToSchema });`,
};

/** All that a runner prints, in an environment that says nothing else about colour. */
function outputOf(command, args, cwd, colored) {
  const { PATH, HOME } = process.env;
  const env = { PATH, HOME, ...(colored ? { FORCE_COLOR: '1' } : { NO_COLOR: '1' }) };
  const { stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  return stdout + stderr;
}

function expectDiagnoses(output) {
  const text = stripVTControlCharacters(output);
  expect(text).toMatch(/expected \/age to match[^]*id: 1\n *> +age: "old" {2}← expected Number/);
  expect(text).toContain('({ part: String }) ← /part: expected String, but got 1');
  expect(text).toContain('({ whole: String }) ← /whole: expected String, but got 2');
  expect(text).toContain('([String]) ← /0: expected String, but got 3');
}

describe.each([
  ['jest', 'jest.test.cjs', ['--testRegex']],
  ['vitest', 'vitest.test.mjs', ['run']],
  ['playwright', 'playwright.test.mjs', ['test', '--reporter=list']],
])('a failure under %s', (runner, file, flags) => {
  const project = createProject();
  project.link('hashema', 'vitest', '@playwright/test');
  project.write(file, IMPORTS[runner] + fixture('failures.js'));

  test.each([false, true])('is explained, with colour: %s', (colored) => {
    const command = join(ROOT, 'node_modules/.bin', runner);
    const output = outputOf(command, [...flags, file], project.cwd, colored);
    expectDiagnoses(output);
    expect(output.includes('\x1b[32m← expected Number')).toBe(colored);
  });
});

/** A project with the Vitest of a fixture's lock file, and a copy of the built package. */
function projectWith(name) {
  const project = createProject();
  const { cwd } = project;
  beforeAll(() => {
    cpSync(join(FIXTURES, name), cwd, { recursive: true });
    run('npm', ['ci', '--ignore-scripts', '--prefer-offline', '--no-audit'], { cwd });
    // A link would find the checkout's own Vitest.
    for (const part of ['package.json', 'dist']) {
      cpSync(join(ROOT, part), join(cwd, 'node_modules/hashema', part), { recursive: true });
    }
  }, 300_000);
  return project;
}

const NODE = parseInt(process.versions.node);

describe.each([
  ['vitest-3', 20],
  ['vitest-5', 22],
])('%s', (name, leastNode) => {
  const project = projectWith(name);

  test.each(['matchers-vitest.mts', 'matchers-vitest.cts'])('%s sees the matcher', (file) => {
    project.write(file, readFileSync(join(ROOT, 'spec/types', file)));
    expect(project.typeCheck([file], { types: ['node'], skipLibCheck: false })).toBe('');
  });

  (NODE >= leastNode ? test : test.skip)(`runs the matchers, from Node ${leastNode} on`, () => {
    const { cwd } = project;
    const vitest = join(cwd, 'node_modules/.bin/vitest');
    project.write('passing.test.mjs', IMPORTS.vitest + fixture('matchers.js'));
    project.write('failing.test.mjs', IMPORTS.vitest + fixture('failures.js'));
    expect(run(vitest, ['run', 'passing'], { cwd })).toContain('7 passed');
    expectDiagnoses(outputOf(vitest, ['run', 'failing'], cwd, false));
  });
});

describe('the peer range', () => {
  const locks = readdirSync(FIXTURES)
    .filter((name) => name.startsWith('vitest-'))
    .map((name) => fixture(`${name}/package-lock.json`));

  test('names the major versions that are tested', () => {
    const locked = locks.map((lock) => JSON.parse(lock).packages['node_modules/vitest'].version);
    const majorOf = (range) => /\d+/.exec(range)[0];
    expect(peerDependencies.vitest.split('||').map(majorOf)).toEqual(
      [...locked, devDependencies.vitest].map(majorOf).sort(),
    );
  });

  test('is tested from lock files that work with any registry', () => {
    for (const lock of locks) expect(lock).not.toContain('"resolved"');
  });
});
