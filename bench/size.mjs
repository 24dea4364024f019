// The browser bundle of a program that checks one small hash, minified and gzipped.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { printTable } from './table.mjs';

const PROGRAMS = {
  'hashema, `Validator`': `import { Validator } from '../dist/index.mjs';
    export const check = (data) => new Validator(data, { name: String }).failureMessage;`,
  'hashema, every export': `export * from '../dist/index.mjs';`,
  zod: `import * as z from 'zod';
    export const check = (data) => z.strictObject({ name: z.string() }).safeParse(data);`,
  sury: `import * as S from 'sury';
    export const check = (data) => S.parseOrThrow(S.strict(S.schema({ name: S.string })))(data);`,
  valibot: `import * as v from 'valibot';
    export const check = (data) => v.safeParse(v.strictObject({ name: v.string() }), data);`,
};

const resolveDir = fileURLToPath(new URL('.', import.meta.url));
const rows = Object.entries(PROGRAMS).map(([name, contents]) => {
  const options = { bundle: true, minify: true, format: 'esm', write: false };
  const [bundle] = buildSync({ stdin: { contents, resolveDir }, ...options }).outputFiles;
  return [name, gzipSync(bundle.contents, { level: 9 }).length];
});
printTable('Bundle size', ['Program', 'Bytes'], rows);
