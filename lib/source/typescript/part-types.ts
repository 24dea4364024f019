import type { Side } from '../../types/infer';
import { getOrCreate, reachable } from '../../values/collections';
import { isCallOf, optionIn, partsIn, usersIn, type SourcePart } from '../part';
import { hashType } from './hashes';
import { helperType, isOn } from './helpers';
import { arrayOf, generic, STRING, union, UNKNOWN, type Reference, type Type } from './type';
import { exactType, literalType, namedType } from './values';

const CONVERTING = [
  'Branded',
  'Cast',
  'Default',
  'Fallback',
  'Form',
  'Lowercased',
  'Renamed',
  'Split',
  'Transform',
  'Trimmed',
];

/** `Both` looks into its parts, and may come upon itself there. Like any conditional type, this is opaque. */
const PENDING = /* @__PURE__ */ generic('Pending', [], UNKNOWN);

function converts(part: SourcePart): boolean {
  if (!isCallOf(part, 'Using')) return isCallOf(part, ...CONVERTING);
  return ['cast', 'indifferentAccess'].some((name) => isOn(optionIn(part.uses[0], name)));
}

/** The types of a module's parts. They are to a part what `Infer` and `InferInput` are to a template. */
export class PartTypes {
  /** The parts whose output may not be their input. */
  readonly converting: ReadonlySet<SourcePart>;
  /** Those, and the other parts that have an input type of their own. */
  readonly #twoSided: ReadonlySet<SourcePart>;
  readonly #known = { input: new Map<SourcePart, Type>(), output: new Map<SourcePart, Type>() };

  constructor(parts: readonly SourcePart[]) {
    const users = usersIn(parts.filter((part) => !isCallOf(part, 'Not')));
    const around = (inner: SourcePart[]): Set<SourcePart> =>
      new Set(reachable(inner, (part) => users.get(part) ?? []));
    this.converting = around(parts.filter(converts));
    this.#twoSided = around(
      parts.filter((part) => converts(part) || isCallOf(part, 'HashPermitting')),
    );
  }

  /** A part's type, which is only worked out when it is asked for. */
  of(part: SourcePart, side: Side): Reference {
    return { kind: 'reference', part, side: this.#twoSided.has(part) ? side : 'output' };
  }

  resolve({ part, side }: Reference): Type {
    return getOrCreate(this.#known[side], part, () => {
      this.#known[side].set(part, PENDING);
      return this.#build(part, side);
    });
  }

  /** The members of a union, through references. Any other type is its own one member. */
  membersOf(type: Type): Type[] {
    const members: Type[] = [];
    const seen = new Set<Type>();
    const add = (each: Type): void => {
      if (seen.has(each)) return;
      seen.add(each);
      if (each.kind === 'reference') add(this.resolve(each));
      else if (each.kind === 'union') each.members.forEach(add);
      else members.push(each);
    };
    add(type);
    return members;
  }

  #build(part: SourcePart, side: Side): Type {
    const typeOf = (used: SourcePart): Type => this.of(used, side);
    if (!part.isTemplate) return exactType(part, typeOf);
    switch (part.form) {
      case 'alias':
        return typeOf(part.uses[0].part);
      case 'regex':
        return STRING;
      case 'hash':
        return hashType(this, part, side);
      case 'list': {
        const items = union(partsIn(part).map(typeOf));
        return part.uses.length > 1 ? items : arrayOf(items);
      }
      case 'call':
        return helperType(this, part, side);
      default:
        return literalType(part) ?? namedType(part.text);
    }
  }
}
