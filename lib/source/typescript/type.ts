import type { Side } from '../../types/infer';
import type { SourcePart } from '../part';

/** A TypeScript type, as it will be written. */
export type Type = Word | Combination | ListType | HashType | Generic | Reference;

export type Primitive =
  'string' | 'number' | 'bigint' | 'boolean' | 'symbol' | 'null' | 'undefined';

/** A keyword, a literal or the name of a class. */
export interface Word {
  readonly kind: 'word';
  readonly text: string;
  /** What its values are. `filled` is anything but `null` and `undefined`. */
  readonly of: Primitive | 'unknown' | 'filled' | 'object' | 'instance';
}

export interface Combination {
  readonly kind: 'union' | 'intersection';
  readonly members: readonly Type[];
}

/** An array or a tuple. The positions from `min` on are optional. */
export interface ListType {
  readonly kind: 'list';
  readonly positions: readonly Type[];
  readonly min: number;
  readonly rest?: Type | undefined;
}

export interface HashType {
  readonly kind: 'hash';
  readonly properties: readonly Property[];
}

export interface Property {
  /** The source of a key, or of an index signature. */
  readonly key: string;
  readonly type: Type;
  readonly optional?: boolean;
}

export interface Generic {
  readonly kind: 'generic';
  readonly name: string;
  readonly args: readonly Type[];
  /**
   * For a conditional type of the package, which TypeScript evaluates at once: a wider type, to
   * write where it would depend on itself.
   */
  readonly widened?: Type;
}

/** The type of another part. `repeated` says that it is written in another place too. */
export interface Reference {
  readonly kind: 'reference';
  readonly part: SourcePart;
  readonly side: Side;
  readonly repeated?: boolean;
}

export const STRING_INDEX = '[key: string]';
export const SYMBOL_INDEX = '[key: symbol]';

export function word(text: string, of: Word['of']): Word {
  return { kind: 'word', text, of };
}

export function keyword(text: Primitive | 'unknown' | 'object'): Word {
  return word(text, text);
}

export const UNKNOWN = /* @__PURE__ */ keyword('unknown');
export const UNDEFINED = /* @__PURE__ */ keyword('undefined');
export const NULL = /* @__PURE__ */ keyword('null');
export const STRING = /* @__PURE__ */ keyword('string');

/** Without members, it is `never`. */
export function union(members: readonly Type[]): Type {
  return members.length === 1 ? members[0] : { kind: 'union', members };
}

export function arrayOf(element: Type): ListType {
  return { kind: 'list', positions: [], min: 0, rest: element };
}

/** A symbol without a type of its own becomes an index signature, of which a hash can have one. */
export function hashOf(given: readonly Property[]): HashType {
  const isSymbol = ({ key }: Property): boolean => key.startsWith('[Symbol.for');
  const properties = given.filter((property) => !isSymbol(property));
  if (properties.length < given.length) {
    const types = given.filter(({ key }) => key.startsWith('[Symbol')).map(({ type }) => type);
    properties.push({ key: SYMBOL_INDEX, type: union(types.map(repeated)) });
  }
  return { kind: 'hash', properties };
}

export function dictionaryOf(value: Type): HashType {
  return hashOf([{ key: STRING_INDEX, type: value }]);
}

export function generic(name: string, args: readonly Type[], widened?: Type): Generic {
  return { kind: 'generic', name, args, ...(widened && { widened }) };
}

/** The type for a second place. Copies within copies could grow exponentially, or without end. */
export function repeated(type: Type): Type {
  if (type.kind === 'reference') return { ...type, repeated: true };
  if (type.kind === 'union') return union(type.members.map(repeated));
  return type.kind === 'generic' ? { ...type, args: type.args.map(repeated) } : type;
}

export function isWordOf(type: Type, ...kinds: Word['of'][]): type is Word {
  return type.kind === 'word' && kinds.includes(type.of);
}

/** The types directly within a type. */
export function typesIn(type: Type): readonly Type[] {
  if (type.kind === 'word' || type.kind === 'reference') return [];
  if (type.kind === 'hash') return type.properties.map((property) => property.type);
  if (type.kind === 'list') return type.rest ? [...type.positions, type.rest] : type.positions;
  return type.kind === 'generic' ? type.args : type.members;
}
