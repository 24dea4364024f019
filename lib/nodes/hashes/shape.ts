import type { SchemaNode } from '../../core/node';
import type { CompileContext } from '../../core/protocol';
import { ownKeys } from '../../values/keys';
import type { Hash } from '../../values/kinds';
import { HashSchema } from './hash';
import { IndifferentHashSchema } from './indifferent-hash';

/** The keys of an object literal, and the node of each. */
export function fieldsOf(
  shape: Hash,
  context: CompileContext,
): { keys: PropertyKey[]; nodes: SchemaNode[] } {
  context.watch(shape);
  const keys = ownKeys(shape);
  // Listing the values is quicker than reading each by its key, which is left for symbols.
  const nodes = Object.values(shape) as SchemaNode[];
  for (let index = 0; index < keys.length; index++)
    nodes[index] = context.compile(nodes[index] ?? shape[keys[index]], keys[index]);
  return { keys, nodes };
}

export function hashClassFor(context: CompileContext): typeof HashSchema {
  return context.options.indifferentAccess ? IndifferentHashSchema : HashSchema;
}
