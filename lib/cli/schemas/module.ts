import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { codeOf, describeError, Failure } from '../failure';
import { sizeOfFile, type Loaded, type SchemaArg } from './reference';

type Exports = Map<string, unknown>;

/** The export that is named, or else the default or only one. */
export async function loadModule({ path, fragment }: SchemaArg): Promise<Loaded> {
  const exports = await exportsOf(path);
  const names = [...exports.keys()];
  if (!names.length) throw new Failure(`${path} exports nothing; export a template as its default`);
  const name = fragment || (names.length === 1 ? names[0] : 'default');
  if (exports.has(name)) return { template: exports.get(name) };
  const problem = fragment ? `has no export "${fragment}"` : 'has no default export';
  throw new Failure(
    `${path} ${problem}; name one of ${names.join(', ')}, as in ${path}#${names[0]}`,
  );
}

async function exportsOf(path: string): Promise<Exports> {
  if (!sizeOfFile(path)) throw new Failure(`${path} is empty; export a template as its default`);
  const file = realpathSync(path);
  try {
    const { namespace, original } = await importModule(file);
    const isCommonJS = file in createRequire(file).cache;
    return isCommonJS
      ? exportsOfCommonJS(namespace.default, original)
      : new Map(Object.entries(namespace));
  } catch (error) {
    throw new Failure(whyNotLoaded(error, path, file));
  }
}

interface Imported {
  readonly namespace: Record<string, unknown>;
  /** What `module.exports` was before a CommonJS module ran. */
  readonly original: unknown;
}

/** Only the loader of CommonJS sees a module before it runs, so it is wrapped for this import. */
async function importModule(file: string): Promise<Imported> {
  const { extensions } = createRequire(file);
  const load = extensions['.js'];
  let original: unknown;
  extensions['.js'] = (module, name) => {
    if (name === file) original = module.exports;
    return load(module, name);
  };
  try {
    return { namespace: await import(pathToFileURL(file).href), original };
  } finally {
    extensions['.js'] = load;
  }
}

/** What is assigned to `module.exports` is the default export, and its keys are exports too. */
function exportsOfCommonJS(value: unknown, original: unknown): Exports {
  const exports = new Map(Object.entries(value ?? {}));
  exports.delete('__esModule');
  const wasESModule = '__esModule' in Object(value);
  return value !== original && !wasESModule ? exports.set('default', value) : exports;
}

function whyNotLoaded(error: unknown, path: string, file: string): string {
  const description = describeError(error);
  if (/Cannot find (package|module) 'hashema['/]/.test(description))
    return `${path} cannot find the package hashema; run "npm install hashema" in its project`;
  if (codeOf(error) === 'ERR_UNKNOWN_FILE_EXTENSION')
    return `${path} cannot be loaded by Node ${process.versions.node}; give a .mjs, .cjs or .js file`;
  const stack = error instanceof Error ? String(error.stack) : '';
  const line = lineIn(stack, file) || (error instanceof SyntaxError ? lineOfBadSyntax(file) : '');
  return `${path}${line} could not be loaded: ${description}`;
}

/** Node keeps the place of an ES module's syntax error out of the error, but prints it on a check. */
function lineOfBadSyntax(file: string): string {
  const options = { encoding: 'utf8', timeout: 10_000 } as const;
  return lineIn(spawnSync(process.execPath, ['--check', file], options).stderr ?? '', file);
}

/** The line of the module that a stack names first, as `:12`. */
function lineIn(stack: string, file: string): string {
  const [, after = ''] = stack.replaceAll(pathToFileURL(file).href, () => file).split(file);
  return /^:\d+/.exec(after)?.[0] ?? '';
}
