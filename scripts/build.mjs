// Builds dist/: each entry point as ESM and CommonJS, over one set of declarations, and the command.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { buildCommand } from './build-command.mjs';
import { commentHelpers } from './comment-helpers.mjs';

const EXTENSIONS = { esm: 'mjs', cjs: 'cjs' };
const ENTRIES = {
  index: { esm: 'index.ts', cjs: 'index.ts' },
  mini: { esm: 'mini/index.ts', cjs: 'mini/index.ts' },
  matchers: { esm: 'integrations/matchers.ts', cjs: 'integrations/matchers.ts' },
  messages: { esm: 'messages/index.ts', cjs: 'messages/index.ts' },
  jest: { esm: 'integrations/jest.ts', cjs: 'integrations/jest.ts' },
  vitest: { esm: 'integrations/vitest.mts', cjs: 'integrations/vitest.cts' },
};

/** The matchers import the package's own entry point, and carry no copy of it. */
const sharedCore = (extension) => ({
  name: 'shared-core',
  setup: (builder) =>
    builder.onResolve({ filter: /^\.\.\/index/ }, () => ({
      path: `./index.${extension}`,
      external: true,
    })),
});

rmSync('dist', { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const declarations = [
  '--noEmit',
  'false',
  '--declaration',
  '--emitDeclarationOnly',
  '--outDir',
  'dist/types',
];
execFileSync(process.execPath, [tsc, ...declarations], { stdio: 'inherit' });
commentHelpers('dist/types');

for (const [name, sources] of Object.entries(ENTRIES)) {
  for (const [format, source] of Object.entries(sources)) {
    const extension = EXTENSIONS[format];
    await build({
      entryPoints: [`lib/${source}`],
      outfile: `dist/${name}.${extension}`,
      bundle: true,
      packages: 'external',
      platform: format === 'cjs' ? 'node' : 'neutral',
      target: 'es2022',
      format,
      plugins: [sharedCore(extension)],
    });

    writeFileSync(
      `dist/${name}.d.${extension.replace('js', 'ts')}`,
      `export * from './types/${source.replace(/ts$/, 'js')}';\n`,
    );
  }
}

await buildCommand();
