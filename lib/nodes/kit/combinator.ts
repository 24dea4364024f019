import { InvalidSchemaError } from '../../core/errors';
import type { SchemaNode } from '../../core/node';
import type { CompileContext } from '../../core/protocol';
import { helper } from './helper';

/** A helper of one or more templates that all see the same value. */
export function combinator<Node extends SchemaNode>(
  name: string,
  templates: readonly unknown[],
  build: (nodes: SchemaNode[], context: CompileContext) => SchemaNode,
): Node {
  if (!templates.length) throw new InvalidSchemaError(`${name} needs at least one template`);
  return helper(name, templates, (context) =>
    build(
      templates.map((template, index) => context.compile(template, index)),
      context,
    ),
  );
}
