// Builds dist/cli/: the command, with the packages that it uses and their licences. The code for
// YAML and that for file patterns are files of their own, which are loaded only when they are needed.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { builtinModules } from 'node:module';
import { build } from 'esbuild';

const ownEntryPoint = {
  name: 'own-entry-point',
  setup: (builder) =>
    builder.onResolve({ filter: /^(\.\.\/)+index$/ }, () => ({
      path: '../index.mjs',
      external: true,
    })),
};

function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  return `${name} ${version}\n\n${readFileSync(`${folder}/${licence}`, 'utf8').trim()}\n`;
}

export async function buildCommand() {
  const { metafile } = await build({
    entryPoints: ['lib/cli/bin.ts'],
    outdir: 'dist/cli',
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    // This picks the parsers' ES modules, of which only what is used is kept.
    platform: 'neutral',
    mainFields: ['module', 'main'],
    external: ['node:*', ...builtinModules],
    target: 'node20',
    plugins: [ownEntryPoint],
    preserveSymlinks: true,
    metafile: true,
  });
  const bundled = Object.keys(metafile.inputs).flatMap(
    (path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
  );
  const notices = [...new Set(bundled)].sort().map(noticeOf);
  writeFileSync(
    'dist/cli/THIRD-PARTY-NOTICES.txt',
    ['The command includes code from these packages.\n', ...notices].join('\n---\n\n'),
  );
}
