import { measureOf } from '../../core/measure';
import type { SchemaNode } from '../../core/node';
import type { CompileContext } from '../../core/protocol';
import { print } from '../../print/print';

/** Gives back a node that stands for no key, unless it is one that reads another key in its place. */
export function keyless(node: SchemaNode, context: CompileContext): SchemaNode {
  if (measureOf(node).inputKey === undefined) return node;
  return context.fail(`${print(node)} renames a key, but stands for none here; put it outermost`);
}
