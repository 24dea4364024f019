// Every `ts` block in the docs is type-checked and run. A `// => value` comment after a statement is
// an assertion, and a `text` block after the code is what it prints.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import * as hashema from '../../lib';
import { scripts } from '../../package.json';
import { node, ROOT } from '../support/processes';
import { createProject } from '../support/project';

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const manual = readdirSync(join(ROOT, 'docs')).filter((file) => file.endsWith('.md'));
const pages = ['README.md', ...manual.map((file) => `docs/${file}`)];

const samples = pages.flatMap((page) =>
  Array.from(
    read(page).matchAll(/```ts\n([^]*?)```(?:\s+```text\n([^]*?)```)?/g),
    ([, code, prints = ''], index) => ({
      name: `${page.replace('.md', '')}-${index + 1}`,
      code,
      prints,
    }),
  ),
);

const project = createProject();
project.link('hashema', 'zod', 'hono', '@hono/standard-validator', 'vitest', '@jest/globals');
project.link('fastify', '@trpc/server', '@types/node');
project.link('@tanstack/react-form', 'react-hook-form', '@hookform/resolvers');

function withAssertions(code) {
  let count = 0;
  const { statements } = ts.createSourceFile('sample.mts', code, ts.ScriptTarget.ES2022, true);
  const lines = statements.map((statement) => {
    const wanted = /^\s*\/\/ => (.*)/.exec(code.slice(statement.end))?.[1];
    if (!wanted) return statement.getText();
    count++;
    return `assert.deepEqual(${statement.expression.getText()}, ${wanted});`;
  });
  expect(count).toBe(code.split('// =>').length - 1);
  const source = ["import assert from 'node:assert/strict';", ...lines].join('\n');
  return ts.transpile(source, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 });
}

test('the samples type-check', () => {
  for (const { name, code } of samples) project.write(`${name}.mts`, code);
  expect(project.typeCheck(samples.map(({ name }) => `${name}.mts`))).toBe('');
});

const programs = samples.filter(({ code }) => !/hashema\/(jest|vitest)/.test(code));

test.each(programs)('$name does what it says', ({ name, code, prints }) => {
  project.write(`${name}.mjs`, withAssertions(code));
  expect(node([`${name}.mjs`], { cwd: project.cwd })).toBe(prints);
});

test('every export is documented', () => {
  const words = new Set(pages.flatMap((page) => read(page).match(/\w+/g)));
  expect(Object.keys(hashema).filter((name) => !words.has(name))).toEqual([]);
});

test.each(pages)('the links and npm scripts in %s exist', (page) => {
  const named = (pattern) => Array.from(read(page).matchAll(pattern), ([, name]) => name);
  const missing = (link) => !existsSync(join(ROOT, dirname(page), link));
  expect(named(/]\((?!https:)([^#)]+)/g).filter(missing)).toEqual([]);
  expect(named(/npm run ([\w:]+)/g).filter((name) => !scripts[name])).toEqual([]);
});

test("the README's annotated data is what the sample in the page on testing prints", () => {
  const [, annotated] = [...read('README.md').matchAll(/```text\n([^]*?)```/g)].at(-1);
  expect(samples.map(({ prints }) => prints)).toContain(annotated);
});
