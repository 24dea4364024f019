// The manual's links lead somewhere, and the reference's index names every export.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import manifest from '../../package.json';
import { captures, pages, read, sectionsOf } from '../support/manual';
import { ROOT } from '../support/processes';

const INDEX = 'docs/reference/README.md';

const linksIn = (text) => captures(text, /]\((?!https:)([^)\s]+)\)/g);
const namesIn = (text) => captures(text, /`(\w+)`/g);

function targetOf(page, link) {
  const [path, anchor] = link.split('#');
  return { file: path ? posix.join(posix.dirname(page), path) : page, anchor };
}

test.each([...pages, 'CHANGELOG.md'])('the links and anchors in %s exist', (page) => {
  const broken = linksIn(read(page)).filter((link) => {
    const { file, anchor } = targetOf(page, link);
    return !existsSync(join(ROOT, file)) || (anchor && !sectionsOf(file).has(anchor));
  });
  expect(broken).toEqual([]);
});

test('the npm scripts that the pages name exist', () => {
  const named = pages.flatMap((page) => captures(read(page), /npm run ([\w:]+)/g));
  expect(Object.keys(manifest.scripts)).toEqual(expect.arrayContaining(named));
});

test('the README or the index links to every page', () => {
  const linked = ['README.md', INDEX].flatMap((page) =>
    linksIn(read(page)).map((link) => targetOf(page, link).file),
  );
  expect(pages.filter((page) => !linked.includes(page))).toEqual(['README.md']);
});

describe('the index', () => {
  const files = Object.values(manifest.exports).flatMap((entry) =>
    typeof entry === 'string' ? [] : [join(ROOT, entry.import.types)],
  );
  const program = ts.createProgram(files, { module: ts.ModuleKind.Node20, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = files.flatMap((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!),
  );

  const isValue = (symbol: ts.Symbol) =>
    !symbol.declarations!.some(ts.isTypeOnlyExportDeclaration) &&
    (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).flags &
      ts.SymbolFlags.Value;

  test('names every export of every entry point, and nothing else', () => {
    expect(new Set(namesIn(read(INDEX)))).toEqual(new Set(exported.map(({ name }) => name)));
  });

  test('links each function, class and constant to a section that mentions it', () => {
    const entries = read(INDEX).match(/^- .*/gm)!;
    const explained = entries.flatMap((entry) => {
      const { file, anchor } = targetOf(INDEX, linksIn(entry)[0]);
      const words = (anchor ? sectionsOf(file).get(anchor)! : read(file)).split(/\W+/);
      return namesIn(entry).filter((name) => words.includes(name));
    });
    const values = exported.filter(isValue).map(({ name }) => name);
    expect(values).toContain('compile');
    expect(values.filter((name) => !explained.includes(name))).toEqual([]);
  });
});
