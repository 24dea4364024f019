import { formatOf, unsupportedFormatOf } from '../../../lib/cli/input/formats';

test.each([
  ['tsconfig.json', 'jsonc'],
  ['a/tsconfig.build.json', 'jsonc'],
  ['jsconfig.json', 'jsonc'],
  ['.devcontainer/devcontainer.json', 'jsonc'],
  ['.devcontainer.json', 'jsonc'],
  ['a/.vscode/settings.json', 'jsonc'],
  ['.vscode/a/settings.json', 'json'],
  ['tsconfig/a.json', 'json'],
  ['my-tsconfig.json', 'json'],
  ['.vscode/a.yml', 'yaml'],
  ['.env.json', 'json'],
  ['.toolrc', undefined],
])('%s is %s', (path, format) => expect(formatOf(path)).toBe(format));

test('a format that is asked for wins over the name', () => {
  expect(formatOf('tsconfig.json', 'json')).toBe('json');
});

test.each([
  ['Cargo.toml', 'TOML'],
  ['a.CSV', 'CSV'],
  ['pom.xml', 'XML'],
  ['php.ini', 'INI'],
  ['a/.env', 'the .env format'],
  ['.env.local', 'the .env format'],
  ['prod.env', 'the .env format'],
  ['.envrc', undefined],
  ['a.toml/b', undefined],
])('%s is unsupported as %s', (path, format) => expect(unsupportedFormatOf(path)).toBe(format));
