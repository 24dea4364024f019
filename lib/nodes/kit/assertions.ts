import { measureOf } from '../../core/measure';
import type { SchemaNode } from '../../core/node';
import type { CompileContext } from '../../core/protocol';
import { ASYNC_NOT_ALLOWED } from '../../engine/async-rules';
import { print } from '../../print/print';

/** Gives back a node that stands for no key, unless it is one that reads another key in its place. */
export function assertNotRenamed(node: SchemaNode, context: CompileContext): SchemaNode {
  if (measureOf(node).inputKey === undefined) return node;
  return context.fail(`${print(node)} renames a key, but stands for none here; put it outermost`);
}

/** Gives back the node of a question, whose answer is needed at once, unless it would have to wait. */
export function assertSynchronous(node: SchemaNode, context: CompileContext): SchemaNode {
  return measureOf(node).waits ? context.fail(`${print(node)} ${ASYNC_NOT_ALLOWED}`) : node;
}
