// What an editor shows for each public name, from the built declarations: a comment on hover and in
// signature help, with a one-line `@example`. Each example is type-checked and run, and a
// `// => value` comment at its end is an assertion.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import ts from 'typescript';
import { createProject } from '../support/project';
import { withAssertions } from '../support/sample-assertions';

const MAIN = 'hashema';
const MINI = 'hashema/mini';
const SHARED = ['hashema/matchers', 'hashema/messages'];
const ENTRIES = [MAIN, ...SHARED, MINI];

/** The types whose members users call. */
const OBJECTS = ['Schema', 'Validator', 'Comparison', 'Compiler'];

const project = createProject();
project.link('hashema', '@jest/globals');

const files = new Map();
const pathOf = (name) => join(project.cwd, `${name}.mts`);
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.Node20, types: [] }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [...files.keys()],
  getScriptVersion: () => '1',
  getScriptSnapshot: (path) =>
    ts.ScriptSnapshot.fromString(files.get(path) ?? ts.sys.readFile(path) ?? ''),
});

files.set(pathOf('entries'), ENTRIES.map((entry) => `import '${entry}';`).join('\n'));
const program = service.getProgram();
const checker = program.getTypeChecker();

const exported = program.getSourceFile(pathOf('entries')).statements.flatMap((statement) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(statement.moduleSpecifier))
    .map((alias) => {
      const entry = statement.moduleSpecifier.text;
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      return { entry, name: alias.name, symbol, isValue: alias.name in jest.requireActual(entry) };
    }),
);

const membersOf = (symbol) => checker.getDeclaredTypeOfSymbol(symbol).getProperties();
const isCallable = (symbol) => checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0;

/** The members of `SchemaNode` are for those who write a node type, except for `toString`. */
function isForUsers({ name, valueDeclaration }) {
  if (name === 'toString') return true;
  if (ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Private) return false;
  return !name.startsWith('__@') && valueDeclaration.parent.name?.text !== 'SchemaNode';
}

function hasOwnConstructor(symbol) {
  const [signature] = checker.getTypeOfSymbol(symbol).getConstructSignatures();
  return !!signature?.declaration && ts.isConstructorDeclaration(signature.declaration);
}

/** Code that uses an export. The cursor is at `|`: in a name to hover, or in a call's brackets. */
function usesOf({ entry, name, symbol, isValue }) {
  const uses = [];
  const add = (label, code, needsExample = true) =>
    uses.push({ entry, label, code: `import { ${name} } from '${entry}';\n${code}`, needsExample });
  if (isValue) add(name, `|${name};`);
  if (isValue && isCallable(symbol)) add(`${name}()`, `${name}(|);`);
  if (isValue && name !== 'Schema' && hasOwnConstructor(symbol))
    add(`new ${name}()`, `new ${name}(|);`);
  if (!OBJECTS.includes(name)) return uses;
  for (const member of membersOf(symbol).filter(isForUsers)) {
    const label = `${name}.${member.name}`;
    const object = `declare const object: ${name};\nobject`;
    add(label, `${object}[|'${member.name}'];`, isCallable(member));
    if (isCallable(member)) add(`${label}()`, `${object}.${member.name}(|);`);
  }
  return uses;
}

const uses = exported.flatMap(usesOf);
uses.push({
  entry: MAIN,
  label: 'expect().toConformToSchema()',
  code: "import { expect } from '@jest/globals';\nimport 'hashema/jest';\nexpect(1).toConformToSchema(|);",
  needsExample: true,
});
uses.forEach(({ code }, index) => files.set(pathOf(`use-${index}`), code.replace('|', '')));

/** The comments that an editor shows at the cursor: one on hover, or one for each overload. */
function commentsAt(path, code) {
  const cursor = code.indexOf('|');
  const shown = code.includes('(|)')
    ? service.getSignatureHelpItems(path, cursor, undefined).items
    : [service.getQuickInfoAtPosition(path, cursor)];
  return shown.map(({ documentation, tags = [] }) => ({
    text: ts.displayPartsToString(documentation),
    examples: tags
      .filter(({ name }) => name === 'example')
      .map(({ text }) => ts.displayPartsToString(text)),
  }));
}

uses.forEach((use, index) => (use.comments = commentsAt(pathOf(`use-${index}`), use.code)));

const commentsOf = (entry, label) =>
  uses.find((use) => use.entry === entry && use.label === label)?.comments;

// Where the small entry point has no example of its own, it shares the main one's.
for (const { label, comments } of uses.filter(({ entry }) => entry === MINI))
  for (const comment of comments.filter(({ examples }) => !examples.length))
    comment.examples = commentsOf(MAIN, label)?.[0].examples ?? [];

/** An example may use, without importing them, `expect` and the exports of these entry points. */
const scopeOf = (entry) => [entry === MINI ? MINI : MAIN, ...SHARED];

const allExamples = uses.flatMap(({ entry, comments }) =>
  comments.flatMap(({ examples }) => examples.map((code) => ({ entry, code }))),
);
const examples = [
  ...new Map(allExamples.map((each) => [each.entry + each.code, each])).values(),
].map((example, index) => ({ ...example, path: pathOf(`example-${index}`) }));

for (const { entry, code, path } of examples) {
  const words = new Set(code.match(/\w+/g));
  const imports = exported
    .filter((each) => scopeOf(entry).includes(each.entry) && words.has(each.name))
    .map((each) => `import { ${each.name} } from '${each.entry}';`);
  files.set(path, ["import { expect } from '@jest/globals';", ...imports, code].join('\n'));
}

function run(entry, example) {
  const modules = scopeOf(entry).map((name) => jest.requireActual(name));
  const scope = Object.assign({ assert, expect }, ...modules);
  const body = `return (async () => {\n${withAssertions(example)}\n})();`;
  return new Function(...Object.keys(scope), body)(...Object.values(scope));
}

beforeAll(() => jest.requireActual('hashema/jest'));

describe.each(ENTRIES)('%s', (entry) => {
  const own = uses.filter((use) => use.entry === entry);
  const labelsWhere = (test) =>
    own.filter((use) => use.comments.some((each) => test(each, use))).map(({ label }) => label);

  test('every value that it exports is looked at', () => {
    const labels = own.map(({ label }) => label);
    expect(labels).toEqual(expect.arrayContaining(Object.keys(jest.requireActual(entry))));
  });

  test('every name and every signature has a comment', () => {
    expect(labelsWhere(({ text }) => !text)).toEqual([]);
  });

  test('every export and every method has an example', () => {
    expect(labelsWhere(({ examples }, use) => use.needsExample && !examples.length)).toEqual([]);
  });

  test('every example is one line', () => {
    expect(labelsWhere(({ examples }) => examples.some((code) => code.includes('\n')))).toEqual([]);
  });

  test.each(examples.filter((each) => each.entry === entry))('$code', async ({ code, path }) => {
    const errors = [
      ...service.getSyntacticDiagnostics(path),
      ...service.getSemanticDiagnostics(path),
    ].map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
    expect(errors).toEqual([]);
    await run(entry, code);
  });
});

// An editor shows the comment of a helper's constant on its name, and that of its function in a call.
test('a helper has the same comment on its name as on its first signature', () => {
  const differing = exported.filter(({ entry, name }) => {
    const signatures = entry === MAIN && commentsOf(MAIN, `${name}()`);
    return (
      signatures && JSON.stringify(signatures[0]) !== JSON.stringify(commentsOf(MAIN, name)[0])
    );
  });
  expect(differing.map(({ name }) => name)).toEqual([]);
});

test('every option has a comment', () => {
  const types = exported.filter(({ name }) => /(Options|Notes)$/.test(name));
  const bare = types.flatMap(({ name, symbol }) =>
    membersOf(symbol)
      .filter((member) => !member.getDocumentationComment(checker).length)
      .map((member) => `${name}.${member.name}`),
  );
  expect(types).not.toEqual([]);
  expect(bare).toEqual([]);
});

test('an example that claims a wrong result fails', async () => {
  await expect(run(MAIN, 'compile(Range(1, 5)).matches(7); // => true')).rejects.toThrow(
    'strictly deep-equal',
  );
});
