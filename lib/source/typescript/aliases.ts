import { getOrCreate, reachable } from '../../values/collections';
import { nameByPlace, type IdentifierPool } from '../names';
import { isCallOf, type SourcePart } from '../part';
import { partsWithTypes } from '../widening';
import type { PartTypes } from './part-types';
import {
  typesIn,
  UNKNOWN,
  word,
  type Combination,
  type Generic,
  type Reference,
  type Type,
} from './type';

/** The generic types that are not the package's. */
const GLOBAL_GENERICS = ['Map', 'Set'];

/** A type of at most this many templates, and without a hash, needs no name. */
const SHORT_TYPE = 8;

function isShort(part: SourcePart, named: ReadonlySet<SourcePart>): boolean {
  const parts = [part];
  for (const each of parts) {
    if (named.has(each)) continue;
    if (each.form === 'hash' && each.uses.length) return false;
    const used = isCallOf(each, 'Range', 'Length', 'Not') ? [] : partsWithTypes(each);
    if (parts.length + used.length > SHORT_TYPE) return false;
    parts.push(...used);
  }
  return true;
}

/** A union or an intersection without nesting and without repeated words. */
function flattened(kind: Combination['kind'], given: readonly Type[]): Type {
  const all = given.flatMap((member) => (member.kind === kind ? typesIn(member) : member));
  const distinct = new Map(all.map((each) => [each.kind === 'word' ? each.text : each, each]));
  if (kind === 'union') distinct.delete('never');
  const members = [...distinct.values()];
  return members.length > 1 ? { kind, members } : (members[0] ?? word('never', 'instance'));
}

export interface Alias {
  readonly name: string;
  readonly of: Reference;
}

/** The named types of a module. Each is declared only if something has asked for its name. */
export class TypeAliases {
  /** The generic types that the aliases need from the package. */
  readonly imports = new Set<string>();
  /** It grows as `definitionOf` meets further names. */
  readonly all: Alias[] = [];
  readonly #known = { input: new Map<SourcePart, string>(), output: new Map<SourcePart, string>() };

  /** The types of the `named` parts always go by name, and those of other constants if they are long. */
  constructor(
    private readonly types: PartTypes,
    private readonly constants: ReadonlyMap<SourcePart, string>,
    private readonly named: ReadonlySet<SourcePart>,
    private readonly pool: IdentifierPool,
  ) {}

  /** A constant's output type has the constant's name. */
  nameOf(reference: Reference): string {
    const { part, side } = reference;
    return getOrCreate(this.#known[side], part, () => {
      const constant = this.constants.get(part);
      const stem = constant ?? nameByPlace(part);
      const name =
        side === 'input' ? this.pool.claim(`${stem} input`) : (constant ?? this.pool.claim(stem));
      this.all.push({ name, of: reference });
      return name;
    });
  }

  /** The type behind an alias, with no references left in it. */
  definitionOf({ of }: Alias): Type {
    return this.#inline(this.types.resolve(of));
  }

  #inline(type: Type): Type {
    const inline = (inner: Type): Type => this.#inline(inner);
    switch (type.kind) {
      case 'word':
        return type;
      case 'reference': {
        const { part, repeated } = type;
        const isShared = repeated || this.constants.has(part);
        const isNamed = this.named.has(part) || (isShared && !isShort(part, this.named));
        return isNamed ? word(this.nameOf(type), 'instance') : inline(this.types.resolve(type));
      }
      case 'generic':
        if (type.widened && this.#dependsOnItself(type)) return inline(type.widened);
        if (!GLOBAL_GENERICS.includes(type.name)) this.imports.add(type.name);
        return { ...type, args: type.args.map(inline) };
      case 'list':
        return {
          ...type,
          positions: type.positions.map(inline),
          rest: type.rest && inline(type.rest),
        };
      case 'hash':
        return {
          kind: 'hash',
          properties: type.properties.map((each) => ({ ...each, type: inline(each.type) })),
        };
      default:
        if (this.types.membersOf(type).includes(UNKNOWN)) return UNKNOWN;
        return flattened(type.kind, type.members.map(inline));
    }
  }

  /** Whether a conditional type meets itself when it is evaluated. Only `FormOf` looks into a hash. */
  #dependsOnItself(conditional: Generic): boolean {
    const evaluatedWith = (type: Type): readonly Type[] => {
      if (type.kind === 'reference') return [this.types.resolve(type)];
      return type.kind !== 'hash' || conditional.name === 'FormOf' ? typesIn(type) : [];
    };
    return reachable(conditional.args, evaluatedWith).includes(conditional);
  }
}
