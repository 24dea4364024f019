import { checkArgument } from '../../core/arguments';
import { isNode, isNodeKey, type SchemaNode } from '../../core/node';
import type { CompileContext } from '../../core/protocol';
import { ownKeys } from '../../values/keys';
import { isPlain, type Hash } from '../../values/kinds';
import { HashSchema } from './hash';
import { HashPlan, type PlanOptions } from './plan';

/** The keys of an object literal, and the node of each. */
export function fieldsOf(
  shape: Hash,
  context: CompileContext,
): { names: PropertyKey[]; nodes: SchemaNode[] } {
  context.watch(shape);
  const names = ownKeys(shape);
  for (let index = 0; index < names.length; index++) {
    if (isNodeKey(names[index])) context.fail(SPREAD_NODE);
  }
  // Listing the values is quicker than reading each by its key, which is left for symbols.
  const nodes = Object.values(shape) as SchemaNode[];
  for (let index = 0; index < names.length; index++) {
    nodes[index] = context.compile(nodes[index] ?? shape[names[index]], names[index]);
  }
  return { names, nodes };
}

export const SPREAD_NODE =
  'a helper or a compiled schema was spread here, which does not give its keys; spread shapeOf(it)';

export function compileHash(
  shape: Hash,
  context: CompileContext,
  options?: PlanOptions,
): HashSchema {
  const { names, nodes } = fieldsOf(shape, context);
  return new HashSchema(new HashPlan(names, nodes, context, options));
}

export function checkShape(owner: string, shape: unknown): asserts shape is Hash {
  checkArgument(
    isPlain(shape) && !isNode(shape),
    `${owner}: the shape`,
    'an object literal',
    shape,
  );
}
