import { measureOf } from '../../core/measure';
import type { SchemaNode } from '../../core/node';
import type { CompileContext } from '../../core/protocol';
import { CANNOT_WAIT } from '../../engine/waiting';
import { print } from '../../print/print';

/** Gives back the node of a question, whose answer is needed at once, unless it would have to wait. */
export function answeredAtOnce(node: SchemaNode, context: CompileContext): SchemaNode {
  return measureOf(node).waits ? context.fail(`${print(node)} ${CANNOT_WAIT}`) : node;
}
