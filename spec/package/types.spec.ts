import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/processes';
import { createProject } from '../support/project';

const project = createProject();
project.link('hashema', 'expect-type', 'zod', 'valibot', 'arktype', 'hono', 'vitest');
project.link('@hono/standard-validator', '@standard-schema/spec', '@jest/globals', '@types/jest');
project.link('@playwright/test', '@types/node');

const FOLDER = join(ROOT, 'spec/types');
for (const file of readdirSync(FOLDER)) project.write(file, readFileSync(join(FOLDER, file)));

test('the type tests hold against the built declarations', () => {
  const files = readdirSync(FOLDER).filter((file) => !file.startsWith('matchers'));
  expect(project.typeCheck(files)).toBe('');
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
