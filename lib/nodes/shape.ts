import type { SchemaNode } from '../core/node';
import type { CompileContext } from '../core/protocol';
import { ownKeys } from '../values/keys';
import type { Hash } from '../values/kinds';
import { HashSchema } from './hash';
import { IndifferentHashSchema } from './indifferent-hash';

/** The keys of an object literal, and the node of each. */
export function fieldsOf(
  shape: Hash,
  context: CompileContext,
): { keys: PropertyKey[]; nodes: SchemaNode[] } {
  context.watch(shape);
  const keys = ownKeys(shape);
  return { keys, nodes: keys.map((key) => context.compile(shape[key], key)) };
}

export function hashClassFor(context: CompileContext): typeof HashSchema {
  return context.options.indifferentAccess ? IndifferentHashSchema : HashSchema;
}
