import type { SchemaNode } from '../../core/node';
import type { CompileContext } from '../../core/protocol';
import { presenceOf, structureOf } from '../../core/structure';
import { OptionalSchema } from '../modifiers/optional';

/** A link to a template that is still being compiled cannot tell its presence yet. */
function isStillCompiling(node: SchemaNode): boolean {
  const { link, wraps, resolve } = structureOf(node);
  return wraps ? isStillCompiling(wraps) : link === true && !resolve;
}

/** The node of a key that may be absent. A default is still filled in. */
export function optionalKeyNode(node: SchemaNode, context: CompileContext): SchemaNode {
  const required = isStillCompiling(node) || presenceOf(node) === 'required';
  return required ? new OptionalSchema(node, context) : node;
}
