import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const ROOT = join(__dirname, '../..');

/** What a command prints. It throws all of that where the command fails. */
export function run(command, args, options = {}) {
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined, JEST_WORKER_ID: undefined };
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: ROOT,
    encoding: 'utf8',
    timeout: 300_000,
    env,
    ...options,
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')}\n${error ?? ''}${stdout}${stderr}`);
  return stdout;
}

export const node = (args, options?) => run(process.execPath, args, options);

/** Runs one of the development dependencies' commands. */
export const tool = (name, args, options?) =>
  run(join(ROOT, 'node_modules/.bin', name), args, options);
