import { buildSync, stop } from 'esbuild';
import { ROOT } from '../support/processes';

// Otherwise esbuild's thread and child process would outlive the spec file.
afterAll(stop);

function bundleOf(...names) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${names} } from 'hashema'`, resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    platform: 'browser',
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

const lean = bundleOf('Validator');

test.each([
  ...'ArrayOf Both Cast Describe Dictionary Either Example ExactlyOne Format HashOf HashPermitting HashWith InstanceOf Length Like Maybe MultipleOf Not ObjectWith Optional Range Ref Satisfying Transform Tuple Using Anything'
    .split(' ')
    .map((name) => [name, `"${name}"`]),
  ['Default', '"Default"'],
  ['Lazy', '"Lazy"'],
  ['Value', '"Value"'],
  ...['AllOf', 'Branded', 'Fallback', 'Lowercased', 'Trimmed'].map((name) => [name, `"${name}"`]),
  ['ValidationError', 'invalid data'],
  ['toJSONSchema', 'draft-07'],
  ['report', '"mini"'],
  ['inferTemplate', 'inferTemplate:'],
  ['exampleOf', 'no example of'],
])('%s is only in a bundle that imports it', (name, mark) => {
  expect(bundleOf('Validator', name)).toContain(mark);
  expect(lean).not.toContain(mark);
});

test('Patch brings no Form', () => {
  expect(bundleOf('Form')).toContain('$ACTION_');
  expect(bundleOf('Patch')).not.toContain('$ACTION_');
});
