import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT, tool } from './processes';

/** A user's project in a folder outside the checkout, for the length of a spec file. */
export function createProject() {
  const cwd = mkdtempSync(join(tmpdir(), 'hashema-'));
  afterAll(() => rmSync(cwd, { recursive: true, force: true }));
  const place = (name) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    return join(cwd, name);
  };
  const write = (name, text) => writeFileSync(place(name), text);
  write('package.json', '{}');
  return {
    cwd,
    write,
    /** Gives it the built package, or the checkout's copies of others. */
    link(...names) {
      for (const name of names) {
        const source = name === 'hashema' ? ROOT : join(ROOT, 'node_modules', name);
        symlinkSync(source, place(`node_modules/${name}`), 'junction');
      }
    },
    /** What strict `tsc` says of the files. It throws where they have errors. */
    typeCheck(files, options = {}) {
      const compilerOptions = {
        strict: true,
        noEmit: true,
        module: 'node20',
        skipLibCheck: true,
        ...options,
      };
      write('tsconfig.json', JSON.stringify({ files, compilerOptions }));
      return tool('tsc', [], { cwd });
    },
  };
}
