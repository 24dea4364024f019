// Finds the hashes and arrays of a template that check a given value, from their structures alone.

import { INVALID } from '../../core/invalid';
import type { Modes } from '../../core/modes';
import type { SchemaNode } from '../../core/node';
import { innerOf, structureOf, type Read, type Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import { isArray, isHash, isObject } from '../../values/kinds';
import { findIntendedBranch, indexBranches } from '../logic/alternatives/intended-branch';
import { ChainSchema } from '../logic/both/chain';

/** A hash or an array of the template, and the value that it is given. */
export interface Container extends Pick<Structure, 'fields' | 'elements'> {
  readonly value: object;
  /** Within a `Form`: gives the keys of a place in `value` as they were submitted. */
  readonly relocate?: Read['relocate'];
}

/** For the output of one part by itself, whatever `Both` there is around it. */
export const ALONE: Modes = { building: true, keepUnchanged: false, strippedKeys: null };

/** The containers in the order in which they run, or `undefined` if the output's keys are unknown. */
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
    return containersOf(structure.peers![0], data, walk)?.map((each) => ({ ...each, relocate }));
  }
  if (parts) return containersOfParts(parts, value, walk);
  if (fields || elements) {
    return isObject(value) && takes(value) ? [{ fields, elements, value }] : undefined;
  }
  if (structure.alternatives) {
    const taken = alternativeFor(structure, value, walk);
    return taken && containersOf(taken, value, walk);
  }
  const inner = innerOf(structure);
  if (inner) return containersOf(inner, value, walk);
  return structure.takes || structure.peers?.length ? undefined : [];
}

/** If a part hides its keys, as a `Transform` does, it is run, and only the later parts count. */
function containersOfParts(
  parts: readonly SchemaNode[],
  value: unknown,
  walk: Walk,
): Container[] | undefined {
  const containers: Container[] = [];
  for (const [index, part] of parts.entries()) {
    const own = containersOf(part, value, walk);
    if (!own) {
      const output = walk.rehearse(new ChainSchema(parts.slice(0, index + 1)), value, ALONE);
      return output === INVALID
        ? undefined
        : containersOfParts(parts.slice(index + 1), output, walk);
    }
    containers.push(...own);
  }
  return containers;
}

/** The branch that a condition picks, or else the alternative that matches, or was intended. */
function alternativeFor(
  { alternatives = [], condition }: Structure,
  value: unknown,
  walk: Walk,
): SchemaNode | undefined {
  if (condition) return alternatives[walk.accepts(condition, value) ? 0 : 1];
  const found =
    isObject(value) && findIntendedBranch(indexBranches(value, alternatives), value, walk);
  const intended = isArray(found) && found.length === 1 ? (found[0] as SchemaNode) : undefined;
  const matches = (node: SchemaNode): boolean => walk.rehearse(node, value) !== INVALID;
  return (intended ? [intended, ...alternatives] : alternatives).find(matches) ?? intended;
}
