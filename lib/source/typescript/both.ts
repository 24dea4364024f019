// The type of `Both`, as `Chained` infers it: parts narrow the value until one converts it.
import type { Side } from '../../types/infer';
import type { SourcePart } from '../part';
import type { PartTypes } from './part-types';
import { isWordOf, STRING_INDEX, typesIn, union, UNKNOWN, type Type } from './type';

/** How many levels the search for a cast goes down, as in `Chained`. */
const MAX_DEPTH = 8;

/** A primitive has keys too, which `ObjectWith` and `Fields` may ask for. */
const SAMPLES: Record<string, unknown> = { string: '', number: 0, bigint: 0n, boolean: true };

function isPrimitive(type: Type): boolean {
  return type.kind === 'word' && !['unknown', 'filled', 'object', 'instance'].includes(type.of);
}

function isNullish(type: Type): boolean {
  return isWordOf(type, 'null', 'undefined');
}

/** Whether a member of one union has all the values of a member of another, on the face of it. */
function covers(wide: Type, narrow: Type): boolean {
  if (wide.kind === 'word') {
    if (wide.of === 'filled' || wide.of === 'object') {
      if (narrow.kind === 'generic' && narrow.widened) return false;
      return wide.of === 'filled'
        ? !isNullish(narrow)
        : !isPrimitive(narrow) && !isWordOf(narrow, 'filled');
    }
    return narrow.kind === 'word' && (wide.text === narrow.text || wide.text === narrow.of);
  }
  if (wide.kind === 'hash' && isWordOf(narrow, 'string', 'number', 'bigint', 'boolean'))
    return wide.properties.every(({ key }) => key in Object(SAMPLES[narrow.of]));
  if (wide.kind !== narrow.kind || wide.kind !== 'hash') return wide === narrow;
  return wide.properties.every(({ key, type }) => key === STRING_INDEX && type === UNKNOWN);
}

/** What is in two types. It leaves out the members that cannot overlap, which `&` would keep. */
function overlap(types: PartTypes, a: Type, b: Type): Type {
  const [left, right] = [types.membersOf(a), types.membersOf(b)];
  if (right.includes(UNKNOWN)) return a;
  if (left.includes(UNKNOWN)) return b;
  if ([...left, ...right].some((each) => each.kind === 'generic' && each.widened))
    return { kind: 'intersection', members: [a, b] };

  const coveredBy = (others: Type[]) => (member: Type) =>
    others.some((other) => covers(other, member));
  if (left.every(coveredBy(right))) return a;
  if (right.every(coveredBy(left))) return b;
  const primitives = [...left.filter(coveredBy(right)), ...right.filter(coveredBy(left))];
  const objects = [objectsIn(a, left), objectsIn(b, right)];
  const shared: Type[] = objects.every((each) => each.length)
    ? [{ kind: 'intersection', members: objects.map(union) }]
    : [];
  return union([...primitives.filter(isPrimitive), ...shared]);
}

/** The members of a type that are not primitives. If that is all of them, it keeps its name. */
function objectsIn(type: Type, members: readonly Type[]): Type[] {
  return members.some(isPrimitive) ? members.filter((member) => !isPrimitive(member)) : [type];
}

function readsFromText(type: Type): boolean {
  if (type.kind !== 'word') return type.kind === 'list';
  return type.text === 'Date' || ['number', 'bigint', 'boolean'].includes(type.of);
}

/** Looks for a place where a part wants what `cast` reads from text, and a value has only text. */
class CastSearch {
  readonly #compared = new Map<Type, Set<Type>>();

  constructor(private readonly types: PartTypes) {}

  finds(value: Type, part: Type, depth = 0): boolean {
    if (depth === MAX_DEPTH) return false;
    const [given, wanted] = [value, part].map((type) => this.types.membersOf(type));
    if (given.includes(UNKNOWN)) return false;
    const lacks = (members: Type[]) => (member: Type) =>
      !members.some(
        (other) => covers(other, member) || (other.kind === 'list' && member.kind === 'list'),
      );
    const text = given.filter((member) => isWordOf(member, 'string'));
    if (text.some(lacks(wanted)) && wanted.filter(readsFromText).some(lacks(given))) return true;
    return given.some((one) => wanted.some((other) => this.#findsWithin(one, other, depth + 1)));
  }

  #findsWithin(value: Type, part: Type, depth: number): boolean {
    if (value === part || value.kind === 'word' || part.kind === 'word') return false;
    const compared = this.#compared.get(value) ?? new Set();
    if (compared.has(part)) return false;
    this.#compared.set(value, compared.add(part));
    if (value.kind === 'intersection')
      return value.members.some((each) => this.finds(each, part, depth));
    if (part.kind === 'intersection')
      return part.members.some((each) => this.finds(value, each, depth));
    if (value.kind === 'list' && part.kind === 'list')
      return this.finds(union(typesIn(value)), union(typesIn(part)), depth);
    if (value.kind !== 'hash' || part.kind !== 'hash') return false;
    const wanted = new Map(part.properties.map(({ key, type }) => [key, type]));
    return value.properties.some(({ key, type }) => {
      const other = wanted.get(key) ?? wanted.get(STRING_INDEX);
      return !!other && this.finds(type, other, depth);
    });
  }
}

function changes(types: PartTypes, value: Type, part: SourcePart): boolean {
  return types.converting.has(part) || new CastSearch(types).finds(value, types.of(part, 'output'));
}

/** The output of `part` for a value of the type `value`. */
export function outputAfter(types: PartTypes, value: Type, part: SourcePart): Type {
  const output = types.of(part, 'output');
  return changes(types, value, part) ? output : overlap(types, value, output);
}

export function chainType(types: PartTypes, parts: readonly SourcePart[], side: Side): Type {
  let type: Type = UNKNOWN;
  if (side === 'output') {
    for (const part of parts) type = outputAfter(types, type, part);
    return type;
  }
  for (const part of parts) {
    const input = types.of(part, 'input');
    if (new CastSearch(types).finds(type, input)) break;
    type = overlap(types, type, input);
    if (types.converting.has(part)) break;
  }
  return type;
}
