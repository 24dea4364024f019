import type { SchemaNode } from '../../core/node';
import { structureOf, type Elements, type Fields, type Structure } from '../../core/structure';

/** A `box` is a Boolean, and a `value` any other type that has no parts. */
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

/** What the nodes that see one value say of it, within all their wrappers. */
export interface Constraints {
  /** That of the first node that has one. */
  kind: Kind | undefined;
  readonly hashes: Fields[];
  readonly lists: ListConstraints[];
  readonly unions: Union[];
  /** The nodes behind all but the choices. */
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

/** False once the value has gone through the user's code, so that later nodes see another. */
function collect(nodes: readonly SchemaNode[], constraints: Constraints): boolean {
  return nodes.every((node) => {
    const structure = structureOf(node);
    const inner = innerNodesOf(structure);
    if (!inner) addConstraint(node, structure, constraints);
    return collect(inner ?? [], constraints) && !structure.transforms;
  });
}

function innerNodesOf(structure: Structure): readonly SchemaNode[] | undefined {
  const { parts, wraps, resolve, reads, peers } = structure;
  if (parts) return parts;
  const inner = wraps ?? resolve?.();
  return inner ? [inner] : reads && peers;
}

function addConstraint(node: SchemaNode, structure: Structure, constraints: Constraints): void {
  const { alternatives, asks, fields, elements, takes = () => true, type } = structure;
  if (alternatives) {
    const condition = asks?.length === 1 && alternatives.length === 2 ? asks[0] : undefined;
    constraints.unions.push({ branches: alternatives, condition });
    return;
  }
  constraints.nonUnions.push(node);
  if (fields && takes({})) {
    constraints.kind ??= 'hash';
    constraints.hashes.push(fields);
  } else if (elements && takes([])) {
    constraints.kind ??= 'list';
    const min = Number(node.mismatchParams('length', []).min ?? 0);
    constraints.lists.push({ ...elements, min, takesText: structure.takes?.('') ?? false });
  } else if (type && !OF_ANY_KIND.includes(type)) constraints.kind ??= KINDS[type] ?? 'value';
}

/** Whether a node is a `Maybe`, within whatever wrappers. */
export function isNullable(node: SchemaNode): boolean {
  const structure = structureOf(node);
  const [inner] = innerNodesOf(structure) ?? [];
  return inner !== undefined && (structure.values?.includes(null) || isNullable(inner));
}
