import type { SchemaNode } from '../../core/node';
import {
  innerOf,
  structureOf,
  type Elements,
  type Fields,
  type Structure,
} from '../../core/structure';

/** A `checkbox` is a Boolean, and a `value` any other type that has no parts. */
export type Kind = 'hash' | 'list' | 'checkbox' | 'value';

/** Alternatives, or the two branches of a condition. */
export interface Union {
  readonly branches: readonly SchemaNode[];
  readonly condition: SchemaNode | undefined;
}

export interface ListConstraints extends Elements {
  /** How many elements it must have. */
  readonly min: number;
  /** It makes a list of one text itself, as `Split` does. */
  readonly takesText: boolean;
}

/** What the nodes that see one value require of it, within all their wrappers. */
export interface Constraints {
  /** That of the first node that has one. */
  kind: Kind | undefined;
  readonly hashes: Fields[];
  readonly lists: ListConstraints[];
  readonly unions: Union[];
  /** The innermost nodes that are not unions. */
  readonly nonUnions: SchemaNode[];
}

const KINDS: Record<string, Kind | undefined> = {
  Hash: 'hash',
  Array: 'list',
  Boolean: 'checkbox',
};
const OF_ANY_KIND = ['Anything', 'Filled', 'Object'];

export function constraintsOf(nodes: readonly SchemaNode[]): Constraints {
  const constraints: Constraints = {
    kind: undefined,
    hashes: [],
    lists: [],
    unions: [],
    nonUnions: [],
  };
  collect(nodes, constraints);
  return constraints;
}

/** It stops and returns false at a `Transform`, since later nodes do not see what was submitted. */
function collect(nodes: readonly SchemaNode[], constraints: Constraints): boolean {
  return nodes.every((node) => {
    const structure = structureOf(node);
    const inner = innerNodesOf(structure);
    if (!inner) addConstraint(node, structure, constraints);
    return collect(inner ?? [], constraints) && !structure.transforms;
  });
}

function innerNodesOf(structure: Structure, resolving = true): readonly SchemaNode[] | undefined {
  const inner = structure.tries ?? innerOf(structure, resolving);
  return structure.parts ?? (inner ? [inner] : structure.reads && structure.peers);
}

function addConstraint(node: SchemaNode, structure: Structure, constraints: Constraints): void {
  const { alternatives, condition, fields, elements, takes = () => true, type } = structure;
  if (alternatives) {
    constraints.unions.push({ branches: alternatives, condition });
    return;
  }
  constraints.nonUnions.push(node);
  if (fields && takes({})) {
    constraints.kind ??= 'hash';
    constraints.hashes.push(fields);
  } else if (elements && takes([])) {
    constraints.kind ??= 'list';
    // A user's node that was written before `elements.min` has it only in its params.
    const min = elements.min ?? Number(node.mismatchParams('length', []).min ?? 0);
    constraints.lists.push({ ...elements, min, takesText: structure.takes?.('') ?? false });
  } else if (type && !OF_ANY_KIND.includes(type)) constraints.kind ??= KINDS[type] ?? 'value';
}

/** Whether a node is a `Maybe`, within whatever wrappers. A `Lazy` is only called if `resolving`. */
export function isNullable(node: SchemaNode, resolving: boolean): boolean {
  const structure = structureOf(node);
  const [inner] = innerNodesOf(structure, resolving) ?? [];
  return inner !== undefined && (structure.values?.includes(null) || isNullable(inner, resolving));
}
