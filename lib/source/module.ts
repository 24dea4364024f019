import { append } from '../values/lists';
import { fill, SourceLayout, WIDTH } from './layout';
import { mergeEqual } from './merging';
import { localNames, nameByPlace, type IdentifierPool, type Language } from './names';
import { inOrder } from './order';
import { allowsAbsence, isAtom, type SourcePart, type Use } from './part';
import { constantsAmong } from './sharing';
import { EXPORTED_TYPES } from './spelling';
import { declareTypes, TYPE_NAMES } from './typescript/declarations';
import { deferLargeParts } from './typescript/large-parts';
import { notesAmong, widens } from './widening';

export interface Export {
  readonly name: string;
  /** What the user called it, which may be no identifier. */
  readonly key: string;
  readonly use: Use;
}

/** The names that the parts need from the package, and those that they need from the platform. */
function namesNeededBy(parts: readonly SourcePart[]): { imports: Set<string>; globals: string[] } {
  const imports = new Set<string>();
  const globals = new Set<string>();
  for (const { form, text, uses } of parts) {
    if (form === 'call' ? /^\w+$/.test(text) : form === 'word' && EXPORTED_TYPES.includes(text))
      imports.add(text);
    else if (form === 'call' || form === 'word') globals.add(/[A-Z]\w*|$/.exec(text)![0]);
    for (const { wrapper, key } of uses) {
      if (wrapper) imports.add(wrapper);
      if (key?.startsWith('[Symbol')) globals.add('Symbol');
    }
  }
  return { imports, globals: [...globals] };
}

function importStatement(keyword: string, imported: Iterable<string>): string {
  const names = [...imported].sort();
  if (!names.length) return '';
  const oneLiner = `${keyword} { ${names.join(', ')} } from 'hashema';`;
  if (oneLiner.length <= WIDTH) return oneLiner;
  const words = names.map((name) => `${name},`);
  return `${keyword} {\n  ${fill(words, WIDTH - 2).join('\n  ')}\n} from 'hashema';`;
}

/** The part to export: the template itself, unless it has another name or needs a wrapper. */
function exportedPart({ key, use }: Export, taken: Set<SourcePart>): SourcePart {
  const { part } = use;
  const wrapped = !!use.wrapper && allowsAbsence(part);
  // Other templates would name it too, if `String` itself were the constant.
  if (isAtom(part) && part.name === undefined) return { ...part };
  if (!wrapped && !taken.has(part) && (part.name ?? key) === key) {
    taken.add(part);
    return part;
  }
  const uses = [wrapped ? use : { part }];
  const { presence, inputKey } = wrapped ? ({} as SourcePart) : part;
  const alias = { form: 'alias', text: '', uses, isTemplate: true, place: undefined } as const;
  return { ...alias, name: key, presence, inputKey };
}

/** The exports choose their names first, then the definitions, and then the other constants. */
function nameConstants(
  constants: readonly SourcePart[],
  exported: ReadonlyMap<SourcePart, string>,
  pool: IdentifierPool,
): Map<SourcePart, string> {
  const others = constants.filter((part) => !exported.has(part));
  const definitions = others.filter(({ name }) => name !== undefined);
  const wanted = [...exported.values()].map((name) => (name === 'default' ? 'schema' : name));
  const claimed = [
    ...pool.claimAll(wanted),
    ...pool.claimAll(definitions.map(({ name }) => name!)),
  ];
  const names = new Map([...exported.keys(), ...definitions].map((part, i) => [part, claimed[i]]));
  for (const part of others) if (!names.has(part)) names.set(part, pool.claim(nameByPlace(part)));
  return names;
}

/** The parts, with each that was made for an export as early as it can be declared. */
function withExports(order: readonly SourcePart[], exports: Map<Export, SourcePart>): SourcePart[] {
  const followers = new Map<SourcePart, SourcePart[]>();
  for (const [{ use }, part] of exports) if (part !== use.part) append(followers, use.part, part);
  return order.flatMap((part) => [part, ...(followers.get(part) ?? [])]);
}

/** The text of a module with these exports. */
export function writeModule(exports: readonly Export[], language: Language): string {
  const roots = exports.map(({ use }) => use);
  mergeEqual(roots);
  const order = inOrder(roots);
  if (language === 'ts') deferLargeParts(order);
  const taken = new Set<SourcePart>();
  const exportedParts = new Map(exports.map((each) => [each, exportedPart(each, taken)]));
  const exported = new Map([...exportedParts].map(([{ name }, part]) => [part, name]));
  const parts = withExports(order, exportedParts);

  const constants = constantsAmong(parts, [...exported.keys()]);
  const declared = parts.filter((part) => constants.has(part));
  const notes = notesAmong(parts, [...exported.keys()]);
  const wrapped = new Set(declared.filter((part) => !notes.has(part) && widens(part, constants)));
  const { imports, globals } = namesNeededBy(parts);
  if (wrapped.size) imports.add('template');

  const needed = [...imports, ...globals, ...(language === 'ts' ? TYPE_NAMES : [])];
  const pool = localNames(needed, language);
  const names = nameConstants(declared, exported, pool);
  const types = language === 'ts' ? declareTypes({ parts, names, exported, pool }) : undefined;
  const layout = new SourceLayout({ names, notes, annotations: types?.annotations });

  const importLines = [
    importStatement('import', imports),
    importStatement('import type', types?.imports ?? []),
  ];
  const statements = [importLines.join('\n').trim()];
  for (const part of parts) {
    const [local, name] = [names.get(part), exported.get(part)];
    const lead = `${local === name ? 'export ' : ''}const ${local} =`;
    const wrapper = wrapped.has(part) ? 'template' : undefined;
    if (local) statements.push(layout.declare(lead, part, wrapper));
    statements.push(...(types?.statements.get(part) ?? []));
    if (name === 'default' && !types) statements.push(`export default ${local};`);
    else if (name && name !== local) statements.push(`export { ${local} as ${name} };`);
  }
  return `${statements.filter(Boolean).join('\n\n') || 'export {};'}\n`;
}
