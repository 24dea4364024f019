import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './processes';

const FOLDER = join(ROOT, 'spec/in-memory');

const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts'],
  module: ts.ModuleKind.Preserve,
  types: [],
  paths: { hashema: [join(ROOT, 'dist/index.d.mts')] },
  allowJs: true,
  checkJs: true,
  rootDir: ROOT,
};

export const STRICTEST = {
  declaration: true,
  exactOptionalPropertyTypes: true,
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
};

/**
 * `same<A, B>(true)` compiles if the types are equal, and `within<A, B>(true)` if an `A` is a `B`.
 * Assignability alone overlooks `any` and a missing optional key, so `Exact` brings those out.
 */
const ASSERTIONS = `
type Exact<T> = 0 extends 1 & T ? 'any' : unknown extends T ? 'unknown'
  : T extends unknown[] ? { element: Exact<T[number]> }
  : T extends Record<string, unknown> ? { [K in keyof T]-?: { value: Exact<T[K]> } } : T;
type Mutual<A, B> = [A, B] extends [B, A] ? true : false;
declare function same<A, B>(verdict: Mutual<A, B> & Mutual<Exact<A>, Exact<B>>): void;
declare function alike<A, B>(verdict: Mutual<A, B>): void;
declare function within<A, B>(verdict: [A] extends [B] ? true : false): void;
type Out<T> = import('hashema').Infer<T>;
type In<T> = import('hashema').InferInput<T>;
declare const Blob: new () => Blob;
interface Blob { readonly size: number }
declare const File: new () => File;
interface File { readonly name: string; slice(): File }
`;

/** The library's files and TypeScript's own are parsed once. */
const parsed = new Map();

/** Compiles files, given by name, against the built declarations. It gives their errors and their declaration files. */
export function typeCheck(files, moreOptions = {}) {
  const options = { ...OPTIONS, ...moreOptions };
  const texts = new Map(
    Object.entries({ ...files, 'assertions.d.ts': ASSERTIONS }).map(([name, text]) => [
      join(FOLDER, name),
      text,
    ]),
  );
  const disk = ts.createCompilerHost(options);
  const host = {
    ...disk,
    directoryExists: (path) => path === FOLDER || ts.sys.directoryExists(path),
    fileExists: (path) => texts.has(path) || disk.fileExists(path),
    getSourceFile(path, version) {
      if (texts.has(path)) return ts.createSourceFile(path, texts.get(path), version);
      if (!parsed.has(path)) parsed.set(path, disk.getSourceFile(path, version));
      return parsed.get(path);
    },
  };
  const program = ts.createProgram([...texts.keys()], options, host);
  const errors = [];
  const declarations = {};
  for (const name of Object.keys(files)) {
    const file = program.getSourceFile(join(FOLDER, name));
    const found = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ];
    if (options.declaration)
      found.push(
        ...program.emit(file, (_, text) => (declarations[name] = text), undefined, true)
          .diagnostics,
      );
    for (const { start, messageText } of found) {
      const line = file.text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
      const message = ts.flattenDiagnosticMessageText(messageText, '\n').slice(0, 300);
      errors.push(`${name}: ${line.trim()}\n${message}`);
    }
  }
  return { errors, declarations };
}
