import { gzipSync } from 'node:zlib';
import { buildSync, stop } from 'esbuild';
import * as mini from '../../lib/mini';
import { node, ROOT } from '../support/processes';

// Otherwise esbuild's thread and child process would outlive the spec file.
afterAll(stop);

function bundleOf(contents, options = {}) {
  const stdin = { contents, resolveDir: ROOT };
  const settings = { bundle: true, format: 'esm', minify: true, write: false, absWorkingDir: ROOT };
  return buildSync({ stdin, ...settings, ...options }).outputFiles[0].text;
}

const bundleWith = (...names) => bundleOf(`export { ${names} } from 'hashema/mini'`);
const lean = bundleWith('compile');
const helpers = Object.keys(mini).filter((name) => mini[name][Symbol.for('hashema.helper')]);

test.each([...helpers, 'Anything', 'Integer'])('%s is only in a bundle that imports it', (name) => {
  expect(bundleWith('compile', name)).toContain(`"${name}"`);
  expect(lean).not.toContain(`"${name}"`);
});

test('all of mini has nothing of the nodes, the code writer or the exporter', () => {
  expect(bundleOf("export * from 'hashema/mini'")).not.toMatch(
    /new Function|~structure|jsonSchema/,
  );
});

test('compile stays near 10 kB', () => {
  expect(gzipSync(lean, { level: 9 }).length).toBeLessThan(10_500);
});

test('an alias from hashema to hashema/mini is all that a program needs', () => {
  const program = `import { compile } from 'hashema';
    import { en } from 'hashema/messages';
    const schema = compile({ a: Number }, { messages: en });
    console.log('compare' in schema, schema['~standard'].validate({}).issues[0].message);`;
  const bundle = bundleOf(program, { alias: { hashema: 'hashema/mini' } });
  expect(node(['--input-type=module', '-e', bundle])).toBe('false Required\n');
});

test('ESM and CommonJS copies take the helpers, schemas and errors of each other', () => {
  const program = `import assert from 'node:assert/strict';
    import { createRequire } from 'node:module';
    import * as esm from 'hashema/mini';
    const cjs = createRequire(process.cwd() + '/')('hashema/mini');
    const list = [cjs.Lazy(() => list)];
    const schema = esm.compile({ n: cjs.Default(Number, 1), list: cjs.compile(list) }, { cast: true });
    assert.deepEqual(schema.parse({ n: '', list: [[]] }), { n: 1, list: [[]] });
    assert.throws(() => schema.parse({ list: [1] }), cjs.ValidationError);
    console.log(cjs.compile !== esm.compile);`;
  expect(node(['--input-type=module', '-e', program])).toBe('true\n');
});
