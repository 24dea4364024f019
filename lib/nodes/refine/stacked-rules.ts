import { INVALID } from '../../core/invalid';
import type { SchemaNode } from '../../core/node';
import { structuresFrom, type Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';

/**
 * If a node has just failed only by rules that are stacked on it, this is the output that they
 * rejected, which is the hidden value of a rule's finding. Otherwise it is `INVALID`.
 */
export function outputRejectedByRules(node: SchemaNode, walk: Walk): unknown {
  const last = walk.findings!.list.at(-1);
  if (last?.code !== 'refinement') return INVALID;
  // Under recursion, the same rule may have failed further down.
  const depth = last.location.length - (last.problem.at?.length ?? 0);
  const stack = depth === walk.depth ? structuresFrom([node], sourcesOfOutput) : undefined;
  return stack?.get(last.node as SchemaNode)?.refines ? last.value : INVALID;
}

/** The children whose output a node returns as its own. */
function sourcesOfOutput(structure: Structure): readonly SchemaNode[] {
  const { transforms, converts, parts, wraps, alternatives, peers = [] } = structure;
  if (transforms || converts) return [];
  return parts?.slice(-1) ?? alternatives ?? (wraps ? [wraps] : peers);
}
