import type { SchemaNode } from '../../core/node';
import { structureOf, type Elements, type Fields, type Structure } from '../../core/structure';

/** A `box` is a Boolean, and a `value` any other type that has no parts. */
export type Kind = 'hash' | 'list' | 'box' | 'value';

/** Alternatives, or the two branches of a condition. */
export interface Choice {
  readonly branches: readonly SchemaNode[];
  readonly condition: SchemaNode | undefined;
}

export interface List extends Elements {
  /** How many elements it must have. */
  readonly min: number;
  /** It makes a list of one text itself, as `Split` does. */
  readonly takesText: boolean;
}

/** What the nodes that see one value say of it, within all their wrappers. */
export interface Demands {
  /** That of the first node that has one. */
  kind: Kind | undefined;
  readonly hashes: Fields[];
  readonly lists: List[];
  readonly choices: Choice[];
  /** The nodes behind all but the choices. */
  readonly settled: SchemaNode[];
}

const KINDS: Record<string, Kind | undefined> = { Hash: 'hash', Array: 'list', Boolean: 'box' };
const OF_ANY_KIND = ['Anything', 'Filled', 'Object'];

export function demandsOf(nodes: readonly SchemaNode[]): Demands {
  const demands: Demands = { kind: undefined, hashes: [], lists: [], choices: [], settled: [] };
  gatherAll(nodes, demands);
  return demands;
}

/** False once the value has gone through the user's code, so that later nodes see another. */
function gatherAll(nodes: readonly SchemaNode[], demands: Demands): boolean {
  return nodes.every((node) => {
    const structure = structureOf(node);
    const inner = innerNodesOf(structure);
    if (!inner) note(node, structure, demands);
    return gatherAll(inner ?? [], demands) && !structure.transforms;
  });
}

function innerNodesOf(structure: Structure): readonly SchemaNode[] | undefined {
  const { parts, wraps, resolve, reads, peers } = structure;
  if (parts) return parts;
  const inner = wraps ?? resolve?.();
  return inner ? [inner] : reads && peers;
}

function note(node: SchemaNode, structure: Structure, demands: Demands): void {
  const { alternatives, asks, fields, elements, takes = () => true, type } = structure;
  if (alternatives) {
    const condition = asks?.length === 1 && alternatives.length === 2 ? asks[0] : undefined;
    demands.choices.push({ branches: alternatives, condition });
    return;
  }
  demands.settled.push(node);
  if (fields && takes({})) {
    demands.kind ??= 'hash';
    demands.hashes.push(fields);
  } else if (elements && takes([])) {
    demands.kind ??= 'list';
    const min = Number(node.mismatchParams('length', []).min ?? 0);
    demands.lists.push({ ...elements, min, takesText: structure.takes?.('') ?? false });
  } else if (type && !OF_ANY_KIND.includes(type)) demands.kind ??= KINDS[type] ?? 'value';
}

/** Whether a node is a `Maybe`, within whatever wrappers. */
export function isNullable(node: SchemaNode): boolean {
  const structure = structureOf(node);
  const [inner] = innerNodesOf(structure) ?? [];
  return inner !== undefined && (structure.values?.includes(null) || isNullable(inner));
}
