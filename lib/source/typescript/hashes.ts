// The types of hash literals, and of the helpers that make hashes.
import type { Side } from '../../types/infer';
import { keySource } from '../literals';
import { isCallOf, optionIn, partsIn, type SourcePart, type Use } from '../part';
import { inputUnder } from './helpers';
import type { PartTypes } from './part-types';
import {
  dictionaryOf,
  hashOf,
  isWordOf,
  repeated,
  STRING_INDEX,
  UNDEFINED,
  union,
  UNKNOWN,
  type Property,
  type Type,
} from './type';

/** A declared key. `name` is its name in the output, by which one key replaces another. */
interface Field extends Property {
  readonly name: string;
}

/** The key of one of a hash's uses, where its template has the type `type`. */
export function fieldOf(use: Use, type: Type, side: Side, permitted = false): Field {
  const { part, key: name = '', wrapper } = use;
  const { presence = 'required', inputKey } = part;
  const own = wrapper ? 'required' : presence;
  if (side === 'output')
    return {
      name,
      key: name,
      type,
      optional: permitted ? own !== 'defaulted' : own === 'optional',
    };
  const key = inputKey === undefined ? name : keySource(inputKey)!;
  if (permitted) return { name, key, type: union([type, UNDEFINED]), optional: true };
  return { name, key, type, optional: own !== 'required' };
}

/** The declared keys of a hash, of its bases, or of the hash within some wrappers. */
function fieldsOf(types: PartTypes, part: SourcePart, side: Side): Field[] {
  const declared = ({ uses }: SourcePart, permitted?: boolean): Field[] =>
    uses.map((use) => fieldOf(use, types.of(use.part, side), side, permitted));
  if (part.form === 'hash') return declared(part);
  const [shape, options] = part.uses;
  if (isCallOf(part, 'HashWith', 'Fields')) return declared(shape.part);
  if (isCallOf(part, 'HashPermitting')) return declared(shape.part, true);
  if (isCallOf(part, 'HashOf')) {
    const inherited = (optionIn(options, 'extends')?.part.uses ?? [])
      .flatMap((base) => fieldsOf(types, base.part, side))
      .map((field) => ({ ...field, type: repeated(field.type) }));
    const all = [...inherited, ...declared(shape.part)];
    return [...new Map(all.map((field) => [field.name, field])).values()];
  }
  const inner = partsIn(part).find(({ isTemplate }) => isTemplate);
  const fields = inner ? fieldsOf(types, inner, side) : [];
  if (side === 'output') return fields;
  return fields.map((field) => ({ ...field, type: inputUnder(part, field.type) }));
}

/** The types that the undeclared keys of a hash may have. An exact hash has none. */
function undeclaredTypes(types: PartTypes, part: SourcePart, side: Side): Type[] {
  if (isCallOf(part, 'HashWith')) return [UNKNOWN];
  if (!isCallOf(part, 'HashOf')) return [];
  const [rest, patterns] = ['rest', 'patterns'].map((name) => optionIn(part.uses[1], name)?.part);
  const values = patterns ? partsIn(patterns).map((pattern) => pattern.uses[1].part) : [];
  return [...(rest ? [rest] : []), ...values].map((value) => types.of(value, side));
}

export function hashType(types: PartTypes, part: SourcePart, side: Side): Type {
  const fields = fieldsOf(types, part, side);
  const undeclared = undeclaredTypes(types, part, side);
  if (!undeclared.length) return hashOf(fields);
  // An index signature has to take in the declared keys too.
  const declared = fields.flatMap(({ type, optional }) => [
    repeated(type),
    ...(optional ? [UNDEFINED] : []),
  ]);
  const type = undeclared.includes(UNKNOWN) ? UNKNOWN : union([...undeclared, ...declared]);
  return hashOf([...fields, { key: STRING_INDEX, type }]);
}

export function dictionaryType(types: PartTypes, { uses }: SourcePart, side: Side): Type {
  const value = types.of(uses[0].part, side);
  const keys = optionIn(uses[1], 'keys');
  const members = keys ? types.membersOf(types.of(keys.part, 'input')) : [UNKNOWN];
  const names = members.flatMap((member) =>
    isWordOf(member, 'string') && member.text !== 'string' ? member.text : [],
  );
  if (names.length < members.length) return dictionaryOf(value);
  return hashOf([...new Set(names)].map((key) => ({ key, type: repeated(value), optional: true })));
}
