import { INVALID } from '../../core/invalid';
import type { SchemaNode } from '../../core/node';
import { structuresFrom, type Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';

/**
 * The output of a node that has just failed by nothing but rules stacked on it, or else `INVALID`.
 * A rule reports the output that it refuses as the hidden value of its finding.
 */
export function outputRejectedByRules(node: SchemaNode, walk: Walk): unknown {
  const last = walk.findings!.list.at(-1);
  if (last?.code !== 'refinement') return INVALID;
  // Under recursion, the same rule may have failed further down.
  const depth = last.location.length - (last.problem.at?.length ?? 0);
  const stack = depth === walk.depth ? structuresFrom([node], sourcesOfOutput) : undefined;
  return stack?.get(last.node as SchemaNode)?.refines ? last.value : INVALID;
}

/** The children whose output a node hands on as its own. */
function sourcesOfOutput(structure: Structure): readonly SchemaNode[] {
  const { transforms, converts, parts, wraps, alternatives, peers = [] } = structure;
  if (transforms || converts) return [];
  return parts?.slice(-1) ?? alternatives ?? (wraps ? [wraps] : peers);
}
