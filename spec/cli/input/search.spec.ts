import fs, { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expand } from '../../../lib/cli/input/search';
import { createProject } from '../../support/project';

const { cwd, write } = createProject();
const link = (name, target) => symlinkSync(target, join(cwd, name));

const FILES = `conf/b.yaml conf/a.json conf/notes.md conf/.hidden/c.YML conf/deep/d.jsonl
  conf/node_modules/x/e.json conf/.git/f.json app/i.json app/(shop)/[slug]/g.json
  empty/notes.md loop/a.json loop/inner/b.json shared/s.json linked/keep.md`;
for (const name of FILES.split(/\s+/)) write(name, '');

/** Paths, or else messages, without the project's folder. */
function find(operand) {
  const found = expand(join(cwd, operand));
  return found.map((path) => (path.message ?? path).replace(`${cwd}/`, '')).join(' ');
}

test.each([
  ['conf', 'conf/.hidden/c.YML conf/a.json conf/b.yaml conf/deep/d.jsonl'],
  ['conf/*.{json,md}', 'conf/a.json conf/notes.md'],
  ['conf/**/*.json*', 'conf/a.json conf/deep/d.jsonl'],
  ['c?nf/**/*.YML', 'conf/.hidden/c.YML'],
  ['conf/d*', 'conf/deep/d.jsonl'],
  ['conf/node_modules', 'conf/node_modules/x/e.json'],
  ['conf/**/node_modules/*/*.json', 'conf/node_modules/x/e.json'],
  ['app/[ij].json', 'app/i.json'],
  ['app/(shop)', 'app/(shop)/[slug]/g.json'],
  ['app/(shop)/[slug]/*.json', 'app/(shop)/[slug]/g.json'],
  ['conf/*.xml', 'cannot read conf/*.xml: no file matches this pattern'],
  ['absent/*', 'cannot read absent/*: no file matches this pattern'],
])('%s gives %s', (operand, wanted) => expect(find(operand)).toBe(wanted));

test('a folder with nothing to check is an error', () => {
  expect(find('empty')).toMatch('cannot read empty: the folder has no file with a known');
});

test('a folder that cannot be listed is an error', () => {
  const { readdirSync } = fs;
  const spy = jest.spyOn(fs, 'readdirSync').mockImplementation((path, options) => {
    if (/deep\/?$/.test(path)) throw Object.assign(new Error(), { code: 'EACCES' });
    return readdirSync(path, options);
  });
  const found = find('conf/**/*.yaml');
  spy.mockRestore();
  expect(found).toBe('cannot read conf/deep: there is no permission to read it conf/b.yaml');
});

describe('symbolic links', () => {
  test('are followed, and a broken one is kept so that reading it fails', () => {
    link('linked/folder', '../shared');
    link('linked/file.json', '../conf/a.json');
    link('linked/broken.json', 'nowhere');
    expect(find('linked')).toBe('linked/broken.json linked/file.json linked/folder/s.json');
  });

  test('to a folder around them are not followed', () => {
    link('loop/inner/up', '..');
    link('loop/inner/out', '../..');
    link('loop/self', 'self');
    expect(find('loop/**/*.json')).toBe('loop/a.json loop/inner/b.json');
  });
});
