import { checkArgument, checkOptions } from '../core/arguments';
import { isNode } from '../core/node';
import { isHashLiteral } from '../nodes/user-code/foreign';
import { compileTogether } from './compile-together';
import { writeModule } from './module';
import { exportNames, isIdentifier } from './names';
import { readParts } from './reader';
import { compiled } from './spelling';

export interface ModuleOptions {
  /** `'ts'` adds an `export type` of the same name for each export. Default: `'js'`. */
  readonly language?: 'js' | 'ts' | undefined;
}

export interface SourceOptions extends ModuleOptions {
  /** What the module exports the template as: `schema`, unless it is given. */
  readonly name?: string | undefined;
}

const LANGUAGES = ['js', 'ts'];

/**
 * The text of an ES module that exports a template which matches what this one does. `name` is the
 * name of the export, and `language: 'ts'` exports its type too.
 *
 * @example toSource([String], { name: 'tags' }).includes('export const tags = '); // => true
 */
export function toSource(template: unknown, options?: SourceOptions): string {
  const { name = 'schema', language = 'js' } = checkOptions('toSource', options, {
    name: { is: 'an identifier', test: (text) => typeof text === 'string' && isIdentifier(text) },
    language: LANGUAGES,
  });
  const [use] = readParts([{ node: compiled(template) }]);
  return writeModule([{ name, key: name, use }], language);
}

/**
 * The text of an ES module with an export for each key of `templates`, made legal and unique. What
 * they share is written once. `language: 'ts'` exports their types too.
 *
 * @example toModule({ Id: Integer }).includes('export const Id = Integer;'); // => true
 */
export function toModule(templates: object, options?: ModuleOptions): string {
  const usable = isHashLiteral(templates) && !isNode(templates);
  checkArgument(usable, 'toModule: the templates', 'a hash of templates by name', templates);
  const { language = 'js' } = checkOptions('toModule', options, { language: LANGUAGES });
  const keys = Object.keys(templates);
  const names = exportNames(keys, language);
  const { roots, exportKeys } = compileTogether(Object.entries(templates));
  const uses = readParts(roots, exportKeys);
  return writeModule(
    uses.map((use, index) => ({ name: names[index], key: keys[index], use })),
    language,
  );
}
