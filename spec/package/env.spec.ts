import { spawnSync } from 'node:child_process';
import { createProject } from '../support/project';

const project = createProject();
project.link('hashema');

const ENVIRONMENT = {
  DATABASE_URL: 'postgres://app:s3cret-a@db/app',
  API_KEY: 's3cret-b',
  PORT: '8080',
  FLAGS: '{}',
  UNRELATED: 's3cret-c',
};

/** Runs a program that checks its environment, and gives all that it prints. */
function start(statement, changes, options = '') {
  project.write(
    'start.mjs',
    `import { compile, Default, Format, Integer, messagesByPath, Refine, Transform } from 'hashema';
    import { en } from 'hashema/messages';
    const env = compile(
      {
        DATABASE_URL: Refine(Format('uri'), (url) => url.startsWith('postgres:')),
        API_KEY: /^[\\w-]{8}$/,
        PORT: Default(Integer, 3000),
        FLAGS: Transform(String, JSON.parse),
      },
      { cast: true, extraKeys: 'strip', ${options} },
    );
    ${statement}`,
  );
  const { status, stdout, stderr } = spawnSync(process.execPath, ['start.mjs'], {
    cwd: project.cwd,
    encoding: 'utf8',
    env: { ...ENVIRONMENT, ...changes },
  });
  return { status, printed: stdout + stderr };
}

const INVALID = {
  DATABASE_URL: 'mysql://app:s3cret-a@db',
  API_KEY: 's3cret-too-long',
  PORT: 's3cret-d',
  FLAGS: 's3cret-e',
};

test('a valid environment gives only the declared settings', () => {
  const { status, printed } = start('console.log(JSON.stringify(env.parse(process.env)))', {});
  expect(status).toBe(0);
  expect(JSON.parse(printed)).toEqual({
    ...ENVIRONMENT,
    PORT: 8080,
    FLAGS: {},
    UNRELATED: undefined,
  });
});

describe.each([
  ['an uncaught throw', 'env.parse(process.env)', 1],
  ['an unhandled rejection', 'env.parseAsync(process.env)', 1],
  ['console.error', 'try { env.parse(process.env) } catch (error) { console.error(error) }', 0],
  ['JSON', 'console.log(JSON.stringify(env.safeParse(process.env)))', 0],
])('%s', (_, statement, exit) => {
  test('names every wrong variable, and under showValues: false no value', () => {
    const { status, printed } = start(statement, INVALID, 'showValues: false');
    expect(status).toBe(exit);
    for (const name of Object.keys(INVALID)) expect(printed).toContain(`/${name}`);
    expect(printed).not.toContain('s3cret');
  });

  test('never shows the other variables beside one that is missing', () => {
    const { status, printed } = start(statement, { API_KEY: undefined });
    expect(status).toBe(exit);
    expect(printed).toContain('API_KEY');
    expect(printed).not.toContain('s3cret');
  });
});

test('a table’s messages show no value', () => {
  const statement =
    'console.log(JSON.stringify(messagesByPath(env.safeParse(process.env).mismatches, en)))';
  expect(JSON.parse(start(statement, INVALID).printed)).toEqual({
    DATABASE_URL: ['Is not valid'],
    API_KEY: ['Is not in the right format'],
    PORT: ['Must be a whole number'],
    FLAGS: ['Is not valid'],
  });
});
