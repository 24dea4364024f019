import type { Limits } from './findings';
import type { Mismatch } from './mismatch';
import type { Presence, SchemaNode } from './node';
import type { ExtraKeys, ScopedOptions } from './protocol';

/**
 * What a node is to its neighbours. Tags, casts, blanks, forms, shapes and the exporters read this
 * and nothing else, of built-in nodes and of users' alike. Every member is optional.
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
  /** Children that must all match, each given the output of the one before. */
  readonly parts?: readonly SchemaNode[] | undefined;
  /** Children that are asked about the same value, and whose output is not used. */
  readonly asks?: readonly SchemaNode[] | undefined;
  /** Any other children that see the same value. */
  readonly peers?: readonly SchemaNode[] | undefined;
  /** It is a further way to a node that may be shared or recursive. */
  readonly link?: boolean | undefined;
  /** Makes the node that it stands for, at first use. From then on that is its one peer. */
  readonly resolve?: (() => SchemaNode) | undefined;
  /** It gives its one peer other data than the value, as `Form` does. This says which. */
  readonly reads?: ((value: unknown, limits: Limits) => Read) | undefined;

  /** The only values that it accepts, by `===`, apart from the wrapped node's. They make it a tag. */
  readonly values?: readonly unknown[] | undefined;
  /** The built-in type that it stands for, such as `'Boolean'`. */
  readonly type?: string | undefined;
  /** What a string may be read as under `cast`: `'Number'`, `'BigInt'`, `'Boolean'`, `'Date'`. */
  readonly castKinds?: readonly string[] | undefined;
  /** It reads a string as something else, so a blank one that it refuses is a missing key. */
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
  /** It has a rule that has to be waited for, as `RefineAsync` does. */
  readonly waits?: boolean | undefined;
  /** The options that hold below it, whatever those around it are. */
  readonly options?: ScopedOptions | undefined;
  /** Words the mismatch of its key, where that is missing. */
  readonly message?: ((mismatch: Mismatch) => string) | undefined;
}

/** The data that a node has read from a value. */
export interface Read {
  readonly data: unknown;
  /** Gives the keys of a place in the data as the value has them. */
  readonly relocate: (keys: readonly unknown[]) => readonly unknown[];
}

/** The declared keys of a hash, and what becomes of others. */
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
}

/** What a compiled node says of itself. */
export function structureOf(node: SchemaNode): Structure {
  return (
    node['~structure']?.() ?? {
      presence: node.presence,
      peers: node.peers,
      castKinds: node.castKinds,
    }
  );
}

export function presenceOf(node: SchemaNode): Presence {
  const { presence, wraps } = structureOf(node);
  return presence ?? (wraps ? presenceOf(wraps) : 'required');
}

/** The children that see the same value as the node, and have a hand in its output. */
export function outputPeersIn(structure: Structure): readonly SchemaNode[] {
  const { wraps, parts, alternatives = [], peers = [] } = structure;
  return [...(parts ?? (wraps ? [wraps] : [])), ...alternatives, ...peers];
}

/** The children that see the same value as the node, and not a part of it. */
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

/** The structure of the node within all wrappers. `resolving` looks through `Lazy` too. */
export function innermostStructure(node: SchemaNode, resolving: boolean): Structure {
  const structure = structureOf(node);
  const inner = structure.wraps ?? (resolving ? structure.resolve?.() : undefined);
  return inner ? innermostStructure(inner, resolving) : structure;
}

/** The node within the wrappers that make no difference. */
export function unwrap(node: SchemaNode): SchemaNode {
  const { wraps, transparent } = structureOf(node);
  return wraps && transparent ? unwrap(wraps) : node;
}
