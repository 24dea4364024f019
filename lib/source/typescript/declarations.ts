// What a TypeScript module has beyond a JavaScript one. TypeScript cannot infer a type that contains
// itself, so the target of each `Lazy` has its type spelled out. Other exports get theirs by `Infer`.
import { append } from '../../values/lists';
import { WIDTH, type Brackets } from '../layout';
import type { IdentifierPool } from '../names';
import { isAtom, isCallOf, type SourcePart, type Use } from '../part';
import { TypeAliases } from './aliases';
import { DefaultChecker } from './defaults';
import { writeAfter } from './layout';
import { PartTypes } from './part-types';
import { uniformEntries } from './values';

/** The names that types may need, beside those of the classes that the templates mention. */
export const TYPE_NAMES: readonly string[] = [
  ...['AnySpelling', 'Castable', 'FormOf', 'Infer', 'InstanceShape', 'Patched', 'WithBrand'],
  ...['Map', 'RegExp', 'Set'],
];

export interface ModuleParts {
  readonly parts: readonly SourcePart[];
  /** The names of the constants. */
  readonly names: ReadonlyMap<SourcePart, string>;
  /** The names that some of them are exported under. */
  readonly exported: ReadonlyMap<SourcePart, string>;
  readonly pool: IdentifierPool;
}

export interface Declarations {
  readonly imports: ReadonlySet<string>;
  readonly annotations: ReadonlyMap<Use, Brackets>;
  /** The `type` statements that go with each part. */
  readonly statements: ReadonlyMap<SourcePart, readonly string[]>;
}

function isTypedLazy({ wrapper, part }: Use): boolean {
  return wrapper === 'Lazy' && !isAtom(part);
}

/** The exports, the definitions and the targets of `Lazy`. */
function namedParts({ parts, exported }: ModuleParts): Set<SourcePart> {
  const targets = parts.flatMap(({ uses }) => uses.filter(isTypedLazy).map(({ part }) => part));
  return new Set([
    ...exported.keys(),
    ...parts.filter(({ name }) => name !== undefined),
    ...targets,
  ]);
}

/** Gives each `Lazy` its type arguments, and lets TypeScript accept what it would not infer. */
function annotate(
  { parts, names }: ModuleParts,
  types: PartTypes,
  aliases: TypeAliases,
): Map<Use, Brackets> {
  const annotations = new Map<Use, Brackets>();
  const defaults = new DefaultChecker(types, names);
  for (const part of parts) {
    for (const use of part.uses.filter(isTypedLazy)) {
      const sides = [types.of(use.part, 'output'), types.of(use.part, 'input')];
      const typeNames = new Set(sides.map((type) => aliases.nameOf(type)));
      annotations.set(use, [`Lazy<${[...typeNames].join(', ')}>(() => `, ')']);
    }
    if (isCallOf(part, 'Default', 'Fallback')) {
      const [template, value] = part.uses;
      const type = types.of(template.part, part.text === 'Default' ? 'input' : 'output');
      if (!defaults.fits(value.part, type)) annotations.set(value, ['', ' as never']);
    } else if (isCallOf(part, 'new Map') && !uniformEntries(part)) {
      annotations.set(part.uses[0], ['template<[unknown, unknown][]>(', ')']);
    }
  }
  return annotations;
}

export function declareTypes(module: ModuleParts): Declarations {
  const { parts, names, exported, pool } = module;
  const types = new PartTypes(parts);
  const aliases = new TypeAliases(types, names, namedParts(module), pool);
  const annotations = annotate(module, types, aliases);

  const statements = new Map<SourcePart, string[]>();
  const leadFor = (part: SourcePart, name: string): string =>
    `${exported.get(part) === name ? 'export ' : ''}type ${name} =`;
  const spelled = new Set<string>();
  for (const alias of aliases.all) {
    const { part } = alias.of;
    append(
      statements,
      part,
      `${writeAfter(leadFor(part, alias.name), aliases.definitionOf(alias))};`,
    );
    spelled.add(alias.name);
  }

  const imports = new Set(aliases.imports);
  for (const part of exported.keys()) {
    const name = names.get(part)!;
    if (spelled.has(name)) continue;
    const [lead, type] = [leadFor(part, name), `Infer<typeof ${name}>;`];
    append(statements, part, `${lead}${lead.length + type.length < WIDTH ? ' ' : '\n  '}${type}`);
    imports.add('Infer');
  }
  return { imports, annotations, statements };
}
