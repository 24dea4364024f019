import type { SchemaNode } from '../../../core/node';
import type { CompileContext } from '../../../core/protocol';
import { unwrap, structureOf, type Fields } from '../../../core/structure';
import { HashSchema } from '../../hashes/hash';
import { HashPlan } from '../../hashes/plan';

/**
 * One hash that does what several stripping ones do together, if they are simple and have no key in
 * common. It has generated code, where stripping together in general is left to the nodes.
 */
export function joinedHash(
  parts: readonly SchemaNode[],
  context: CompileContext,
): SchemaNode | undefined {
  const all = parts.map((part) => structureOf(unwrap(part)).fields);
  if (context.options.indifferentAccess || !all.every(isSimpleAndStrips)) return undefined;
  // The last part writes its own keys first.
  all.reverse();
  const keys = all.flatMap((fields) => fields.keys);
  if (new Set(keys).size < keys.length) return undefined;
  const nodes = all.flatMap((fields) => fields.nodes);
  return new HashSchema(new HashPlan(keys, nodes, context, { extraKeys: 'strip' }));
}

function isSimpleAndStrips(fields: Fields | undefined): fields is Fields {
  return fields?.extraKeys === 'strip' && !fields.layoutOf && !fields.nodeFor && !fields.names;
}
