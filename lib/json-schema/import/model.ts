// A parsed schema: one representation for all the drafts, with its references resolved.
import type { ExtendedNotes } from '../../nodes/modifiers/describe';
import type { FormatName } from '../../nodes/scalars/format';
import { collect, reachable } from '../../values/collections';
import { isHash } from '../../values/kinds';
import { ALL, type Types } from './json-types';
import type { JSONPlace } from './locate/place';

const EMPTY: readonly never[] = [];

export interface Bound {
  readonly limit: number;
  readonly exclusive: boolean;
}

/** Limits on a count of characters, items or keys. */
export interface Sizes {
  min: number;
  max: number;
}

export class NumberRules {
  readonly lower: Bound[] = [];
  readonly upper: Bound[] = [];
  step?: number;
}

export class StringRules implements Sizes {
  min = 0;
  max = Infinity;
  pattern?: RegExp;
  format?: FormatName;
  /** A `Blob` matches too. */
  binary?: boolean;
}

export class ArrayRules implements Sizes {
  min = 0;
  max = Infinity;
  positions: readonly Subschema[] = [];
  rest?: Subschema;
  unique = false;
  contains?: Sizes & { readonly schema: Subschema };
}

export class ObjectRules implements Sizes {
  min = 0;
  max = Infinity;
  properties = new Map<string, Subschema>();
  required: readonly string[] = [];
  patterns: readonly (readonly [RegExp, Subschema])[] = [];
  rest?: Subschema;
  /** What the name of every key must match. */
  names?: Subschema;
  /** The keys that each key needs where it is given. */
  needs: (readonly [string, readonly string[]])[] = [];
}

/** `anyOf`, or `oneOf`, which is exclusive. */
export interface Union {
  readonly branches: readonly Subschema[];
  readonly exclusive: boolean;
}

export interface Condition {
  readonly test: Subschema;
  readonly then?: Subschema;
  readonly otherwise?: Subschema;
}

/** The keys or items that are not `named` and that no case picks must match `rest`. */
export interface Remainder {
  readonly type: Types;
  readonly named: readonly (string | number)[];
  /** Where the whole value matches `guard`, the keys' names or the items that match `picks`. */
  readonly cases: readonly { readonly guard: Subschema; readonly picks: Subschema }[];
  readonly rest: Subschema;
}

/** A value must meet all of its constraints. The rules of a type apply only to that type. */
export class Subschema {
  /** No value of any other type matches. */
  types: Types = ALL;
  /** The only values that match. */
  values?: readonly unknown[];
  numbers?: NumberRules;
  strings?: StringRules;
  arrays?: ArrayRules;
  objects?: ObjectRules;
  references: readonly Subschema[] = EMPTY;
  all: readonly Subschema[] = EMPTY;
  unions: readonly Union[] = EMPTY;
  conditions: readonly Condition[] = EMPTY;
  not?: Subschema;
  unevaluatedProperties?: Subschema;
  unevaluatedItems?: Subschema;
  remainder?: Remainder;
  notes?: ExtendedNotes;

  /** A synthesized schema has the place of the one that it was derived from. */
  constructor(readonly place: JSONPlace) {}

  get hasLogic(): boolean {
    return this.unions.length > 0 || this.conditions.length > 0 || !!(this.not ?? this.remainder);
  }

  /** Whether it hands the same value on to other schemas. */
  get hasPeers(): boolean {
    return this.references.length > 0 || this.all.length > 0 || this.hasLogic;
  }

  /** Whether it constrains values beyond their type. */
  get hasRules(): boolean {
    return !!(this.values ?? this.numbers ?? this.strings ?? this.arrays ?? this.objects);
  }

  /** Whether every value obviously matches. */
  get isEmpty(): boolean {
    const unevaluated = this.unevaluatedItems ?? this.unevaluatedProperties;
    return this.types === ALL && !this.hasRules && !this.hasPeers && !unevaluated;
  }
}

/** A schema that no document has, made for the one at `place`. */
export function synthesize(place: JSONPlace, fields?: Partial<Subschema>): Subschema {
  return Object.assign(new Subschema(place), fields);
}

/** The same, with nothing but rules for hashes. */
export function synthesizeHash(place: JSONPlace, rules: Partial<ObjectRules>): Subschema {
  return synthesize(place, { objects: Object.assign(new ObjectRules(), rules) });
}

/** The same, for a value that must match at least one of the branches. */
export function synthesizeUnion(place: JSONPlace, branches: readonly Subschema[]): Subschema {
  if (branches.length === 1) return branches[0];
  return synthesize(place, { unions: [{ branches, exclusive: false }] });
}

/** What the document has under a keyword of the schema. */
export function keywordOf({ place: { json } }: Subschema, keyword: string): unknown {
  return isHash(json) ? json[keyword] : undefined;
}

/** The schema, and all that every value of it matches too, each once. */
export function conjunctsOf(schema: Subschema): Subschema[] {
  if (!schema.references.length && !schema.all.length) return [schema];
  return reachable([schema], ({ references, all }) => [...references, ...all]);
}

/** All the rules for hashes that a value of the schemas must meet. */
export function objectRulesOf(schemas: readonly Subschema[]): ObjectRules[] {
  return collect(collect(schemas, conjunctsOf), (each) => each.objects);
}

/** Every key that the rules name. */
export function namedKeysOf({ properties, required, needs }: ObjectRules): string[] {
  return [...properties.keys(), ...required, ...needs.flat(2)];
}

/** The schemas that the value of a key must match. */
export function schemasForKey(rules: ObjectRules, key: string): Subschema[] {
  const declared = rules.properties.get(key);
  const schemas = declared ? [declared] : [];
  for (const [pattern, schema] of rules.patterns) if (pattern.test(key)) schemas.push(schema);
  return schemas.length || !rules.rest ? schemas : [rules.rest];
}
