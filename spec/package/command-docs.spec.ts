// In docs/command.md, a block that follows "`name`:" is a file. In a `console` block, what follows
// each command is what it prints.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inMegabytes, MAX_BYTES } from '../../lib/cli/limits';
import { ROOT, run } from '../support/processes';
import { BIN, commandIn } from './command-support';

const page = readFileSync(join(ROOT, 'docs/command.md'), 'utf8');
const all = (pattern, text = page) => Array.from(text.matchAll(pattern), (match) => match.slice(1));

const { cwd, hashema } = commandIn(Object.fromEntries(all(/`([\w.]+)`:\n\n```\w+\n([^]*?)```/g)));
const samples = all(/```console\n([^]*?)```/g).flatMap(([block]) =>
  all(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm, block),
);

test.each(samples)('%s', (command, prints) => {
  const npx = `npx() { shift; "${process.execPath}" "${BIN}" "$@"; }`;
  expect(run('sh', ['-c', `${npx}; { ${command}; } 2>&1; true`], { cwd })).toBe(prints);
});

test('the page has every option of the help, and every limit on size', () => {
  const options = hashema('--help').stdout.match(/--[a-z-]+/g);
  const wanted = [...options, ...Object.values(MAX_BYTES).map(inMegabytes)];
  expect(wanted.filter((words) => !page.includes(words))).toEqual([]);
});
