import { measureOf } from '../../core/measure';
import type { SchemaNode } from '../../core/node';
import type { CompileContext } from '../../core/protocol';
import { ASYNC_NOT_ALLOWED } from '../../engine/async-rules';
import { print } from '../../print/print';

/** Returns a node that is not a key's template, or throws if it is a `Renamed`, which has to be one. */
export function assertNotRenamed(node: SchemaNode, context: CompileContext): SchemaNode {
  if (measureOf(node).inputKey === undefined) return node;
  return context.fail(`${print(node)} renames a key, but stands for none here; put it outermost`);
}

/** Returns a node whose verdict is needed at once, or throws if it has an async rule. */
export function assertSynchronous(node: SchemaNode, context: CompileContext): SchemaNode {
  return measureOf(node).waits ? context.fail(`${print(node)} ${ASYNC_NOT_ALLOWED}`) : node;
}
