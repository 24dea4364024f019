import type { SchemaNode } from '../../core/node';
import type { CompileContext } from '../../core/protocol';
import { presenceOf, structureOf } from '../../core/structure';
import { OptionalSchema } from '../modifiers/optional';

/** A link to a template that is still being compiled cannot tell its presence yet. */
function isOpen(node: SchemaNode): boolean {
  const { link, wraps, resolve } = structureOf(node);
  return wraps ? isOpen(wraps) : link === true && !resolve;
}

/** The node of a key that may be absent. A default is still filled in. */
export function permitted(node: SchemaNode, context: CompileContext): SchemaNode {
  const required = isOpen(node) || presenceOf(node) === 'required';
  return required ? new OptionalSchema(node, context) : node;
}
