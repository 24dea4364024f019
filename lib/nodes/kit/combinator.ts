import { InvalidSchemaError } from '../../core/errors';
import { measureOf } from '../../core/measure';
import type { SchemaNode } from '../../core/node';
import type { CompileContext } from '../../core/protocol';
import type { Call } from '../../print/call';
import { assertNotRenamed } from './assertions';
import { helper } from './helper';

/** A helper of one or more templates that all see the same value. */
export function combinator<Node extends SchemaNode>(
  call: Call,
  build: (nodes: SchemaNode[], context: CompileContext) => SchemaNode,
): Node {
  const { name, args: templates } = call;
  if (!templates.length) throw new InvalidSchemaError(`${name} needs at least one template`);
  return helper(call, (context) => {
    const nodes = templates.map((template, index) => context.compile(template, index));
    const node = build(nodes, context);
    // Only the key that the whole reads can be renamed.
    const { inputKey } = measureOf(node);
    for (const part of nodes)
      if (measureOf(part).inputKey !== inputKey) assertNotRenamed(part, context);
    return node;
  });
}
