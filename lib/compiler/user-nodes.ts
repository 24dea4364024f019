// The measures of users' nodes. They are kept in a WeakMap, since such a node may be frozen.

import { measure, measureOf, type Measure } from '../core/measure';
import { SchemaNode } from '../core/node';
import { outputPeersIn, structureOf } from '../core/structure';

const measures = /* @__PURE__ */ new WeakMap<SchemaNode, Measure>();

export function measureOfUserNode(node: SchemaNode): Measure {
  if (!measures.has(node)) measures.set(node, measureWith(node, []));
  return measures.get(node)!;
}

/** Records the children that a node's `compile` has compiled, unless it just returned one of them. */
export function learnChildren(node: SchemaNode, children: readonly SchemaNode[]): void {
  if (!children.includes(node)) measures.set(node, measureWith(node, children));
}

function measureWith(node: SchemaNode, compiled: readonly SchemaNode[]): Measure {
  const structure = structureOf(node);
  const { fields, elements, wraps, asks = [] } = structure;
  const declared = [
    ...outputPeersIn(structure),
    ...(fields?.nodes ?? []),
    ...(elements?.positions ?? []),
    ...(elements?.rest ? [elements.rest] : []),
  ];
  const children = [...compiled, ...declared.filter((child) => !compiled.includes(child))];
  const converts = structure.converts ?? node.evaluate !== SchemaNode.prototype.evaluate;
  const known = measure(
    children.filter((child) => !asks.includes(child)),
    converts,
    asks,
  );
  return {
    ...known,
    // Nothing says how far its own code descends.
    height: Infinity,
    runsUserCode: true,
    waits: known.waits || structure.waits === true,
    inputKey: structure.inputKey ?? (wraps && measureOf(wraps).inputKey),
  };
}
