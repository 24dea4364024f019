// Every `ts` block in the docs is type-checked and run. A `// => value` comment after a statement is
// an assertion, and the next block, if it is `text`, is what the code prints or how its test fails.
// A block that starts with a comment such as `// app.ts` is a file that its page's blocks can import.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { pages, read } from '../support/manual';
import { node, ROOT } from '../support/processes';
import { createProject } from '../support/project';
import { withAssertions } from '../support/sample-assertions';

const samples = pages.flatMap((page) => {
  const blocks = Array.from(read(page).matchAll(/^```(\w*)\n([^]*?)^```/gm));
  return blocks.flatMap(([, language, code], index) => {
    if (language !== 'ts') return [];
    const file = /^\/\/ ([\w.-]+)\.ts\n/.exec(code)?.[1] ?? `block-${index + 1}`;
    const [, nextLanguage, next] = blocks[index + 1] ?? [];
    const prints = nextLanguage === 'text' ? next : '';
    return [{ name: `${page.replace('.md', '')}/${file}`, code, prints }];
  });
});

const project = createProject();
project.link('hashema', 'zod', 'hono', '@hono/standard-validator', '@hono/node-server');
project.link('vitest', '@jest/globals', '@playwright/test');
project.link('fastify', '@trpc/server', '@types/node');
project.link('@tanstack/react-form', 'react-hook-form', '@hookform/resolvers');

beforeAll(() => {
  project.write('package.json', '{ "type": "module" }');
  for (const { name, code } of samples) {
    project.write(`${name}.ts`, code);
    project.write(
      `${name}.js`,
      `import assert from 'node:assert/strict';\n${withAssertions(code)}`,
    );
  }
});

test('the samples type-check', () => {
  expect(project.typeCheck(samples.map(({ name }) => `${name}.ts`))).toBe('');
});

// Vitest runs the samples that are its test files. Those that would start a server, or need Jest,
// are only type-checked.
const isVitestFile = ({ name }) => name.endsWith('.test');
const cannotRun = ({ code }) => /hashema\/(jest|vitest)|@hono\/node-server/.test(code);
const programs = samples.filter((sample) => !isVitestFile(sample) && !cannotRun(sample));

test.each(programs)('$name does what it says', ({ name, prints }) => {
  expect(node([`${name}.js`], { cwd: project.cwd })).toBe(prints);
});

describe('under Vitest', () => {
  let results;

  beforeAll(() => {
    const { cwd } = project;
    const flags = ['run', '.test.js', '--reporter=json', '--outputFile=results.json'];
    const env = { PATH: process.env.PATH, NO_COLOR: '1' };
    spawnSync(join(ROOT, 'node_modules/.bin/vitest'), flags, { cwd, env, timeout: 100_000 });
    results = JSON.parse(readFileSync(join(cwd, 'results.json'), 'utf8')).testResults;
  });

  test.each(samples.filter(isVitestFile))('$name does what it says', ({ name, prints }) => {
    const result = results.find((file) => file.name.endsWith(`${name}.js`));
    const failures = result.assertionResults.flatMap(({ failureMessages }) => failureMessages);
    // The pages leave out the end of a failure: the template, the value and the stack.
    const messages = failures.map((failure) => failure.replace(/^Error: |\nTemplate: [^]*/g, ''));
    expect(stripVTControlCharacters(result.message + messages.join(''))).toBe(prints);
    expect(result.status).toBe(prints ? 'failed' : 'passed');
  });
});
