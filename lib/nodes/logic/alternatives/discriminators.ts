// A discriminator is a key under which the branches of a union have literals, as `kind` is in
// `[{ kind: 'circle', … }, { kind: 'square', … }]`. `dispatch.ts` uses this index to skip branches
// that cannot match, and `intended-branch.ts` to say where a value that matches none is wrong.

import type { SchemaNode } from '../../../core/node';
import {
  innermostStructure,
  innerOf,
  isScalar,
  looksInto,
  presenceOf,
  structureOf,
  type Fields,
  type Structure,
} from '../../../core/structure';
import { somePeer } from '../../kit/blank';
import { literalsOf } from '../../kit/literals';

/** One way in which a union can look inside a value. */
export interface Branch {
  /** The alternative that it belongs to. A nested union gives one alternative several branches. */
  readonly alternative: SchemaNode;
  /** The fields of its hash, or of several under `Both`. An array has none. */
  readonly hashes: readonly Fields[];
}

/** The field that one branch has for a discriminator. */
export interface TagField {
  readonly fields: Fields;
  readonly index: number;
  readonly literals: readonly unknown[];
  readonly required: boolean;
}

/** The branches that have literals under one key. */
export type Discriminator = Map<Branch, TagField>;

export function discriminatorsOf(branches: readonly Branch[]): Map<unknown, Discriminator> {
  const byKey = new Map<unknown, Discriminator>();
  for (const branch of branches) {
    for (const fields of branch.hashes) {
      fields.nodes.forEach((node, index) => {
        const literals = literalsOf(node, false);
        if (!literals) return;
        const tag = { fields, index, literals, required: presenceOf(node) === 'required' };
        const key = fields.keys[index];
        byKey.set(key, (byKey.get(key) ?? new Map()).set(branch, tag));
      });
    }
  }
  return byKey;
}

/** One way through a node: the containers that it meets. There are none if it does not look inside. */
type Way = readonly Structure[];

/** The parts of a `Both` multiply their ways. A part that would make more than this is left out. */
const MAX_WAYS = 200;

/** The branches that look inside a value of this kind. It calls any `Lazy` on the way. */
export function branchesFor(value: object, alternatives: readonly SchemaNode[]): Branch[] {
  const known = new Map<SchemaNode, readonly Way[]>();

  const waysThrough = (node: SchemaNode): readonly Way[] => {
    if (!known.has(node)) known.set(node, [[]]).set(node, findWays(structureOf(node)));
    return known.get(node)!;
  };

  const findWays = (structure: Structure): readonly Way[] => {
    const { parts, takes, fields } = structure;
    if (structure.alternatives) return [...new Set(structure.alternatives.flatMap(waysThrough))];
    if (parts) return waysThroughAll(parts);
    const inner = innerOf(structure);
    if (inner) return waysThrough(inner);
    if (looksInto(structure, value)) return [[structure]];
    return takes || fields || isScalar(structure) ? [] : [[]];
  };

  const waysThroughAll = (parts: readonly SchemaNode[]): readonly Way[] => {
    let ways = waysThrough(parts[0]);
    for (const [index, part] of parts.slice(1).entries()) {
      // After a transform, the parts see another value. A `When` there only adds to the hash before.
      if (somePeer(parts[index], ({ transforms }) => transforms)) break;
      const own = innermostStructure(part, true).condition ? [] : waysThrough(part);
      if (own.length && ways.length * own.length <= MAX_WAYS) {
        ways = ways.flatMap((way) => own.map((more) => [...new Set([...way, ...more])]));
      }
    }
    return ways;
  };

  return alternatives.flatMap((alternative) =>
    waysThrough(alternative)
      .filter((way) => way.length > 0)
      .map((way) => ({ alternative, hashes: way.flatMap(({ fields }) => fields ?? []) })),
  );
}
