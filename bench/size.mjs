// The browser bundles of a check of one small hash, and of a sign-up form, minified and gzipped.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { printTable } from './table.mjs';

const SMALL_HASH = {
  'hashema/mini': `import { compile } from '../dist/mini.mjs';
    export const check = compile({ name: String }).safeParse;`,
  'hashema, `Validator`': `import { Validator } from '../dist/index.mjs';
    export const check = (data) => new Validator(data, { name: String }).failureMessage;`,
  'hashema, every export': `export * from '../dist/index.mjs';`,
  zod: `import * as z from 'zod';
    export const check = (data) => z.strictObject({ name: z.string() }).safeParse(data);`,
  'zod/mini': `import * as z from 'zod/mini';
    export const check = (data) => z.strictObject({ name: z.string() }).safeParse(data);`,
  sury: `import * as S from 'sury';
    export const check = (data) => S.parseOrThrow(S.strict(S.schema({ name: S.string })))(data);`,
  valibot: `import * as v from 'valibot';
    export const check = (data) => v.safeParse(v.strictObject({ name: v.string() }), data);`,
};

const hashemaForm = (file) => `
  import { ArrayOf, Both, compile, Default, Format, Length, Optional, Range, Refine } from '../dist/${file}';
  import { en } from '../dist/messages.mjs';
  const fields = {
    email: Format('email'),
    password: Both(String, Length(8, 80)),
    again: String,
    age: Optional(Range(18, 120)),
    topics: Default(ArrayOf(String, { max: 5 }), []),
  };
  const form = Refine(fields, ({ password, again }) => password === again, { at: 'again' });
  export const { validate } = compile(form, { cast: true, messages: en })['~standard'];`;

const SIGN_UP = {
  'hashema/mini': hashemaForm('mini.mjs'),
  hashema: hashemaForm('index.mjs'),
  'zod/mini': `import * as z from 'zod/mini';
    import en from 'zod/v4/locales/en.js';
    z.config(en());
    const fields = z.strictObject({
      email: z.email(),
      password: z.string().check(z.minLength(8), z.maxLength(80)),
      again: z.string(),
      age: z.optional(z.coerce.number().check(z.gte(18), z.lte(120))),
      topics: z._default(z.array(z.string()).check(z.maxLength(5)), []),
    });
    const same = z.refine(({ password, again }) => password === again, { path: ['again'] });
    export const { validate } = fields.check(same)['~standard'];`,
  valibot: `import * as v from 'valibot';
    const fields = v.strictObject({
      email: v.pipe(v.string(), v.email()),
      password: v.pipe(v.string(), v.minLength(8), v.maxLength(80)),
      again: v.string(),
      age: v.optional(v.pipe(v.string(), v.toNumber(), v.minValue(18), v.maxValue(120))),
      topics: v.optional(v.pipe(v.array(v.string()), v.maxLength(5)), []),
    });
    const same = v.forward(v.check(({ password, again }) => password === again), ['again']);
    export const { validate } = v.pipe(fields, same)['~standard'];`,
};

const resolveDir = fileURLToPath(new URL('.', import.meta.url));

function printSizes(title, programs) {
  const rows = Object.entries(programs).map(([name, contents]) => {
    const options = { bundle: true, minify: true, format: 'esm', write: false };
    const [bundle] = buildSync({ stdin: { contents, resolveDir }, ...options }).outputFiles;
    return [name, gzipSync(bundle.contents, { level: 9 }).length];
  });
  printTable(title, ['Program', 'Bytes'], rows);
}

printSizes('Bundle size of one small hash', SMALL_HASH);
printSizes('Bundle size of a sign-up form', SIGN_UP);
