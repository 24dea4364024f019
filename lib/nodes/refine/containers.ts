// Finds the hashes and lists within a template that look at a value, by their structures alone.

import { INVALID } from '../../core/invalid';
import type { Modes } from '../../core/modes';
import { isNode, type SchemaNode } from '../../core/node';
import { structureOf, type Read, type Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import { isHash, isObject } from '../../values/kinds';
import { contendersFor } from '../logic/alternatives/branches';
import { findMeant } from '../logic/alternatives/intended-branch';
import { ChainSchema } from '../logic/both/chain';

/** A hash or a list of the template, and the value that it is given. */
export interface Container extends Pick<Structure, 'fields' | 'elements'> {
  readonly value: object;
  readonly relocate?: Read['relocate'];
}

/** For the output of one part, apart from whatever is being made of the whole. */
export const APART: Modes = { building: true, preserving: false, merger: null };

/** The views in the order of their turns, or `undefined` where the output's keys cannot be traced. */
export function containersOf(
  node: SchemaNode,
  value: unknown,
  walk: Walk,
): Container[] | undefined {
  const structure = structureOf(node);
  const { fields, elements, takes = elements ? Array.isArray : isHash, parts } = structure;
  if (structure.transforms) return undefined;
  if (structure.reads) {
    const { data, relocate } = structure.reads(value, walk.limits);
    return containersOf(structure.peers![0], data, walk)?.map((container) => ({
      ...container,
      relocate,
    }));
  }
  if (parts) return containersOfParts(parts, value, walk);
  if (fields || elements) {
    return isObject(value) && takes(value) ? [{ fields, elements, value }] : undefined;
  }
  if (structure.alternatives) {
    const taken = alternativeFor(structure, value, walk);
    return taken && containersOf(taken, value, walk);
  }
  const inner = structure.wraps ?? structure.resolve?.();
  if (inner) return containersOf(inner, value, walk);
  return structure.takes || structure.peers?.length ? undefined : [];
}

/** Up to a part that cannot be seen through, all have to match. The later ones look at its output. */
function containersOfParts(
  parts: readonly SchemaNode[],
  value: unknown,
  walk: Walk,
): Container[] | undefined {
  const containers: Container[] = [];
  for (const [index, part] of parts.entries()) {
    const own = containersOf(part, value, walk);
    if (!own) {
      const output = walk.rehearse(new ChainSchema(parts.slice(0, index + 1)), value, APART);
      return output === INVALID
        ? undefined
        : containersOfParts(parts.slice(index + 1), output, walk);
    }
    containers.push(...own);
  }
  return containers;
}

/** The branch that a condition picks, or else the alternative that matches, or was meant. */
function alternativeFor(
  { alternatives = [], asks = [] }: Structure,
  value: unknown,
  walk: Walk,
): SchemaNode | undefined {
  if (asks.length === 1 && alternatives.length === 2) {
    return alternatives[walk.accepts(asks[0], value) ? 0 : 1];
  }
  const found = isObject(value) && findMeant(contendersFor(value, alternatives), value, walk);
  const meant = isNode(found) ? found : undefined;
  const matches = (node: SchemaNode): boolean => walk.rehearse(node, value) !== INVALID;
  return (meant ? [meant, ...alternatives] : alternatives).find(matches) ?? meant;
}
