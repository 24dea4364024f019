import type { SchemaNode } from '../../core/node';
import type { ExtraKeys, JSONSchema } from '../../core/protocol';
import { structureOf } from '../../core/structure';
import { commonTypes, typeFinder, type Types } from './json-types';
import { asSchema, schemaOfIndex, schemaOfKey } from './subschemas';

/** What the writing of a node depends on, beside the node. */
export interface WriteContext {
  readonly io: 'input' | 'output';
  /** A cast is written with every input that it accepts, and not just the canonical form. */
  readonly allCastInputs: boolean;
  /** Other parts of a `Both` may keep the keys that a hash here would strip. */
  readonly merging: boolean;
  /** Schemas that the value is known to match, from the parts of a `Both` that came before. */
  readonly known?: KnownSchemas | undefined;
  /** The node whose `jsonSchema` is running. */
  readonly parent?: SchemaNode | undefined;
  /** The options in force. */
  readonly extraKeys: ExtraKeys;
  readonly cast: boolean;
  /** The node was compiled by `compile`, or under `Using`. */
  readonly scoped: boolean;
}

/** A function, since finding them is costly and only casts need them. */
export type KnownSchemas = () => JSONSchema[];

/** Contexts with the same key can share one definition of a node. */
export function cacheKeyOf({ io, allCastInputs, merging }: WriteContext): string {
  return `${io} ${allCastInputs} ${merging}`;
}

/** The options that a node sets for its children. */
export function scopeOf(node: SchemaNode, outer: WriteContext): Partial<WriteContext> {
  const { options } = structureOf(node);
  if (!options) return {};
  const { extraKeys = outer.extraKeys, cast = outer.cast } = options;
  return { extraKeys, cast, scoped: true };
}

/** The types that the current value is known to be among. */
export function knownTypes({ known }: WriteContext): Types {
  return known?.()
    .map(typeFinder(() => undefined))
    .reduce(commonTypes, undefined);
}

/** What is known of the value that the parent passes to its child under `key`. */
export function knownAt(key: unknown, { known, parent }: WriteContext): KnownSchemas | undefined {
  if (!known || !parent) return known;
  const { fields, elements } = structureOf(parent);
  if (!fields && !elements) return known;
  const index = typeof key === 'number' ? key : Infinity;
  const partOf = (schema: JSONSchema): unknown =>
    fields ? schemaOfKey(schema, String(key)) : schemaOfIndex(schema, index);
  return () => known().map((schema) => asSchema(partOf(schema)));
}
