import { isHash } from '../values/kinds';
import type { Limits } from './findings';
import type { Mismatch } from './mismatch';
import type { Presence, SchemaNode } from './node';
import type { ExtraKeys, ScopedOptions } from './protocol';

/**
 * What a node declares about itself to other nodes. Unions, casts, forms and the exporters read only
 * this, of built-in nodes and of users' nodes alike. Every member is optional.
 */
export interface Structure {
  /** As a key's template: whether the key may be absent. Default: that of the node it wraps. */
  readonly presence?: Presence | undefined;
  /** As a key's template: the key to read in its place. Default: that of the node it wraps. */
  readonly inputKey?: PropertyKey | undefined;

  /** The child that sees the value first. No object matches this node unless it matches that one. */
  readonly wraps?: SchemaNode | undefined;
  /** It accepts just what the wrapped node does, with the same output. */
  readonly transparent?: boolean | undefined;
  /** Children of which at least one matches whatever this node does. */
  readonly alternatives?: readonly SchemaNode[] | undefined;
  /** The one of `asks` that decides. Of two `alternatives`, the first is used if it matches. */
  readonly condition?: SchemaNode | undefined;
  /** Children that must all match, each given the output of the one before. */
  readonly parts?: readonly SchemaNode[] | undefined;
  /** Children that see the same value, and whose verdict is used but not their output. */
  readonly asks?: readonly SchemaNode[] | undefined;
  /** @internal The one of `peers` that a `Fallback` tries, and for which a form is read. */
  readonly tries?: SchemaNode | undefined;
  /** Any other children that see the same value, rather than a part of it. All such are called peers. */
  readonly peers?: readonly SchemaNode[] | undefined;
  /** It refers to a node that may be shared or recursive. */
  readonly link?: boolean | undefined;
  /** Compiles the node that it stands for, at first use. From then on that is its one peer. */
  readonly resolve?: (() => SchemaNode) | undefined;
  /** Its one peer checks data that is read from the value, as under `Form`. This gives that data. */
  readonly reads?: ((value: unknown, limits: Limits) => Read) | undefined;

  /** The only values that it accepts, by `===`, apart from the wrapped node's. Unions pick by them. */
  readonly values?: readonly unknown[] | undefined;
  /** The built-in type that it stands for, such as `'Boolean'`. */
  readonly type?: string | undefined;
  /** What a string may be read as under `cast`: `'Number'`, `'BigInt'`, `'Boolean'`, `'Date'`. */
  readonly castKinds?: readonly string[] | undefined;
  /** It casts strings, so a blank string that it rejects counts as a missing key. */
  readonly readsText?: boolean | undefined;

  /** Whether a value is of the kind that it looks into. With `fields`, the default is any hash. */
  readonly takes?: ((value: unknown) => boolean) | undefined;
  readonly fields?: Fields | undefined;
  readonly elements?: Elements | undefined;

  /** Whether it changes what its children give. Default: whether it defines `evaluate`. */
  readonly converts?: boolean | undefined;
  /** Its output comes from the user's code, so nothing is known of it. */
  readonly transforms?: boolean | undefined;
  /** It can fail a value that the wrapped node has matched, and otherwise leaves it alone. */
  readonly refines?: boolean | undefined;
  /** It has an async rule, as `RefineAsync` does. */
  readonly waits?: boolean | undefined;
  /** The options that hold below it, whatever those around it are. */
  readonly options?: ScopedOptions | undefined;
  /** As a key's template: gives the message for when the key is missing. */
  readonly message?: ((mismatch: Mismatch) => string) | undefined;
}

/** The data that a node has read from a value. */
export interface Read {
  readonly data: unknown;
  /** Gives the keys of a place in the data as the value has them. */
  readonly relocate: (keys: readonly unknown[]) => readonly unknown[];
}

/** The declared keys of a hash, and what happens to others. */
export interface Fields {
  /** As the input has them. */
  readonly keys: readonly unknown[];
  readonly nodes: readonly SchemaNode[];
  readonly extraKeys: ExtraKeys;
  /** The keys as the output has them, where they differ. */
  readonly names?: readonly unknown[] | undefined;
  /** Finds the keys in a value, where that takes more than `value[key]`. */
  readonly layoutOf?: ((value: object) => Layout) | undefined;
  /** For a hash with rules beyond its declared keys: the node, if any, of an undeclared one. */
  readonly nodeFor?: ((key: unknown) => SchemaNode | undefined) | undefined;
  /** @internal Whether an undeclared key has the output name of a renamed key, in any spelling. */
  readonly isReserved?: ((key: unknown) => boolean) | undefined;
}

/** How the keys of one value relate to the declared ones. */
export interface Layout {
  /** The value's spelling of each declared key. */
  readonly keys: readonly unknown[];
  /** What it has under each declared key, or `ABSENT`. */
  readonly items: readonly unknown[];
  readonly undeclared: readonly unknown[];
  /** Each key that the value spells more than once, followed by those spellings. */
  readonly ambiguous?: readonly (readonly unknown[])[] | undefined;
}

/** The nodes of a list: one for each of the first positions, and one for the rest. */
export interface Elements {
  readonly positions: readonly SchemaNode[];
  readonly rest?: SchemaNode | undefined;
  /** The fewest elements that it accepts. Default: 0. */
  readonly min?: number | undefined;
}

/**
 * For a node type of your own: what a compiled node declares about itself, such as its keys, its
 * elements or the node that it wraps.
 * @example structureOf(compile(Number, { cast: true })).options?.cast; // => true
 */
export function structureOf(node: SchemaNode): Structure {
  return (
    node['~structure']?.() ?? {
      presence: node.presence,
      peers: node.peers,
      castKinds: node.castKinds,
    }
  );
}

/**
 * For a node type of your own: whether a compiled node's key is `'required'`, `'optional'`, or
 * `'defaulted'`, which means that it may be absent from the input but is in the output.
 * @example presenceOf(compile(Optional(String))); // => 'optional'
 */
export function presenceOf(node: SchemaNode): Presence {
  const { presence, wraps } = structureOf(node);
  return presence ?? (wraps ? presenceOf(wraps) : 'required');
}

/** The children that see the same value as the node, and contribute to its output. */
export function outputPeersIn(structure: Structure): readonly SchemaNode[] {
  const { wraps, parts, alternatives = [], peers = [] } = structure;
  return [...(parts ?? (wraps ? [wraps] : [])), ...alternatives, ...peers];
}

/** All the children that see the same value as the node, rather than a part of it. */
export function peersIn(structure: Structure): readonly SchemaNode[] {
  return [...outputPeersIn(structure), ...(structure.asks ?? [])];
}

/** The structures of the nodes, and of all that `follow` leads to from them. */
export function structuresFrom(
  nodes: readonly SchemaNode[],
  follow: (structure: Structure) => readonly SchemaNode[],
): Map<SchemaNode, Structure> {
  const found = new Map(nodes.map((node) => [node, structureOf(node)]));
  // A Map's iterator reaches the entries that are added while it runs.
  for (const structure of found.values()) {
    for (const next of follow(structure)) if (!found.has(next)) found.set(next, structureOf(next));
  }
  return found;
}

/** The node that a wrapper or a reference leads to. A `Lazy` is only called if `resolving`. */
export function innerOf({ wraps, resolve }: Structure, resolving = true): SchemaNode | undefined {
  return wraps ?? (resolving ? resolve?.() : undefined);
}

/** The structure of the node within all wrappers. */
export function innermostStructure(node: SchemaNode, resolving: boolean): Structure {
  const structure = structureOf(node);
  const inner = innerOf(structure, resolving);
  return inner ? innermostStructure(inner, resolving) : structure;
}

/** Whether a node checks the keys or elements of this value. */
export function looksInto({ takes, fields }: Structure, value: unknown): boolean {
  return takes ? takes(value) : fields !== undefined && isHash(value);
}

/** Whether a node accepts only literals, strings, numbers or booleans. */
export function isScalar({ type = '', values }: Structure): boolean {
  return values !== undefined || ['String', 'Number', 'Integer', 'Boolean'].includes(type);
}

/** The node within its transparent wrappers. */
export function unwrap(node: SchemaNode): SchemaNode {
  const { wraps, transparent } = structureOf(node);
  return wraps && transparent ? unwrap(wraps) : node;
}
