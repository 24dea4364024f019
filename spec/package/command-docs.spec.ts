// In docs/command.md, a block that follows "`name`:" is a file. In a `console` block, what follows
// each command is what it prints.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { inMegabytes, MAX_BYTES } from '../../lib/cli/limits';
import { ROOT, run } from '../support/processes';
import { BIN, commandIn } from './command-support';

const page = readFileSync(join(ROOT, 'docs/command.md'), 'utf8');
const all = (pattern, text = page) => Array.from(text.matchAll(pattern), (match) => match.slice(1));

const { cwd, write, hashema } = commandIn(
  Object.fromEntries(all(/`([\w./]+)`:\n\n```\w+\n([^]*?)```/g)),
);
const samples = all(/```console\n([^]*?)```/g).flatMap(([block]) =>
  all(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm, block),
);

const npx = `npx() { shift; "${process.execPath}" "${BIN}" "$@"; }`;

test.each(samples)('%s', (command, prints) => {
  expect(run('sh', ['-c', `${npx}; { ${command}; } 2>&1; true`], { cwd })).toBe(prints);
});

test('the CI step passes on good files, and fails on a bad one', () => {
  const workflow = parse(readFileSync(join(cwd, '.github/workflows/check.yml'), 'utf8'));
  const step = () => run('sh', ['-ec', `${npx}; ${workflow.jobs.check.steps.at(-1).run}`], { cwd });
  write('schemas/github-workflow.json', '{ "required": ["on", "jobs"] }');
  write('schemas/tsconfig.json', '{ "type": "object" }');
  write('schemas/app.json', '{ "$id": "urn:app", "required": ["port"] }');
  write('packages/a/tsconfig.json', '// ours\n{}');
  write('config/a.yaml', '# yaml-language-server: $schema=urn:app\nport: 80');
  expect(step()).toBe('1 record: 1 valid, 0 invalid\n'.repeat(3));
  write('config/b.json', '{ "$schema": "../schemas/app.json" }');
  expect(step).toThrow('config/b.json:1:1');
});

test('the page has every option of the help, and every limit on size', () => {
  const options = hashema('--help').stdout.match(/--[a-z-]+/g);
  const wanted = [...options, ...Object.values(MAX_BYTES).map(inMegabytes)];
  expect(wanted.filter((words) => !page.includes(words))).toEqual([]);
});
