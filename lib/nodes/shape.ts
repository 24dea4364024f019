import type { SchemaNode } from '../core/node';
import type { CompileContext } from '../core/protocol';
import { ownSymbols } from '../values/keys';
import type { Hash } from '../values/kinds';
import { HashSchema } from './hash';
import { IndifferentHashSchema } from './indifferent-hash';

/** The keys of an object literal, and the node of each. */
export function fieldsOf(
  shape: Hash,
  context: CompileContext,
): { keys: PropertyKey[]; nodes: SchemaNode[] } {
  context.watch(shape);
  const keys: PropertyKey[] = [];
  const nodes: SchemaNode[] = [];
  for (const key in shape) {
    if (!Object.prototype.hasOwnProperty.call(shape, key)) continue;
    keys.push(key);
    nodes.push(context.compile(shape[key], key));
  }
  for (const key of ownSymbols(shape)) {
    keys.push(key);
    nodes.push(context.compile(shape[key], key));
  }
  return { keys, nodes };
}

export function hashClassFor(context: CompileContext): typeof HashSchema {
  return context.options.indifferentAccess ? IndifferentHashSchema : HashSchema;
}
