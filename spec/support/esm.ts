import { buildSync, stop } from 'esbuild';

/** Loads a package that has no CommonJS build, which Jest's `require` cannot. */
export function requireESM(name) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export * from '${name}'`, resolveDir: __dirname },
    bundle: true,
    format: 'iife',
    globalName: 'loaded',
    write: false,
  });
  // Otherwise esbuild's thread and child process would outlive the spec file.
  stop();
  return new Function(`${outputFiles[0].text}; return loaded`)();
}
