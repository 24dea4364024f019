// A discriminator is a key under which the branches of a union have literals, as `kind` is in
// `[{ kind: 'circle', … }, { kind: 'square', … }]`. `dispatch.ts` uses this index to skip branches
// that cannot match, and `intended-branch.ts` to say where a value that matches none is wrong.

import type { SchemaNode } from '../../../core/node';
import {
  innermostStructure,
  innerOf,
  looksInto,
  presenceOf,
  structuresFrom,
  type Fields,
  type Structure,
} from '../../../core/structure';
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

/** The branches that look inside a value of this kind. It calls any `Lazy` on the way. */
export function branchesFor(value: object, alternatives: readonly SchemaNode[]): Branch[] {
  return alternatives.flatMap((alternative) =>
    hashesByBranch(value, alternative).map((hashes) => ({ alternative, hashes })),
  );
}

function hashesByBranch(value: object, alternative: SchemaNode): Fields[][] {
  const inward = (structure: Structure): readonly SchemaNode[] =>
    structure.alternatives ?? [innerOf(structure) ?? []].flat();
  const structures = [...structuresFrom([alternative], inward).values()];
  const fieldsIn = (some: Structure[]): Fields[] =>
    some.flatMap((each) => (each.fields && looksInto(each, value) ? [each.fields] : []));
  // The later parts of a `Both` count too, unless a nested union leaves open which branch they join.
  const hasUnion = structures.some((each) => each.alternatives);
  const laterParts = hasUnion ? [] : structures.flatMap(({ parts = [] }) => parts.slice(1));
  const later = fieldsIn(laterParts.map((part) => innermostStructure(part, true)));
  const containers = structures.filter((each) => looksInto(each, value));
  if (!containers.length) return later.length ? [later] : [];
  return containers.map((container) => [...fieldsIn([container]), ...later]);
}
