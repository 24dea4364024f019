import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { bin } from '../../package.json';
import { ROOT } from '../support/processes';
import { createProject } from '../support/project';

export const BIN = join(ROOT, bin.hashema);

const argumentsOf = (call) => [BIN, ...(Array.isArray(call) ? call : call.split(' '))];

/** A project with some files, in which the built command is run. */
export function commandIn(files = {}, { installed = true } = {}) {
  const project = createProject();
  const { cwd } = project;
  if (installed) project.link('hashema');
  for (const [name, content] of Object.entries(files)) project.write(name, content);

  function hashema(call, input = '', nodeFlags = []) {
    const args = [...nodeFlags, ...argumentsOf(call)];
    const options = { cwd, input, encoding: 'utf8', timeout: 100_000, maxBuffer: Infinity };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
    return { status, stdout, stderr };
  }

  return {
    ...project,
    hashema,
    start: (call) => spawn(process.execPath, argumentsOf(call), { cwd, timeout: 60_000 }),
    /** What `check` finds, as `file:line:column path code`. */
    findings(operands, input?) {
      const { stdout } = hashema(`check --format json ${operands}`, input);
      const all = stdout
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line));
      return all.map(
        ({ file, line, column, path, code }) => `${file}:${line}:${column} ${path} ${code}`,
      );
    },
    /** The command exits with status 2, and prints only one error line, which matches `words`. */
    expectRefusal(call, words) {
      const result = hashema(call, '1');
      expect(result).toEqual({
        status: 2,
        stdout: '',
        stderr: expect.stringMatching(/^hashema: .*\n$/),
      });
      expect(result.stderr).toMatch(words);
    },
  };
}
