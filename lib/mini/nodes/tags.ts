// A tag is a key under which every hash of a union requires literals, as `kind` is in
// `[{ kind: 'circle', … }, { kind: 'square', … }]`. It says which alternative a value is intended for.

import type { INVALID } from '../../core/invalid';
import { ABSENT, readKey } from '../../values/keys';
import type { Hash } from '../../values/kinds';
import { highestCount, sameItems } from '../../values/lists';
import { innerOf, literalsOf, type Fields, type Node } from '../node';
import { accepts, visit, type Walk } from '../walk';
import { valuesNode } from './leaves';
import { unionNode } from './union';

/** The fields of each way in which a node can look inside a value of this kind. An array has none. */
export function branchesOf(node: Node, value: Hash): Fields[] {
  if (node.branchesFor) return node.branchesFor(value);
  if (node.takes) return node.takes(value) ? [node.fields ?? new Map()] : [];
  const inner = innerOf(node);
  return inner
    ? branchesOf(inner, value)
    : (node.alternatives?.flatMap((each) => branchesOf(each, value)) ?? []);
}

/** The literals of a required key. */
export function tagLiterals(
  field: Node | undefined,
  exactly?: boolean,
): readonly unknown[] | undefined {
  return field && !field.optional ? literalsOf(field, exactly) : undefined;
}

/** The tags of some branches. Those without wrappers come first, then those that leave fewest branches. */
function tagsOf(branches: readonly Fields[]): PropertyKey[] {
  const isTag = (key: PropertyKey, exactly?: boolean): boolean =>
    branches.every((fields) => tagLiterals(fields.get(key), exactly));
  const mostBranchesLeft = (key: PropertyKey): number =>
    highestCount(branches.flatMap((fields) => tagLiterals(fields.get(key))));
  return [...(branches[0]?.keys() ?? [])]
    .filter((key) => isTag(key))
    .sort((a, b) => +isTag(b, true) - +isTag(a, true) || mostBranchesLeft(a) - mostBranchesLeft(b));
}

/**
 * The alternatives that an object may have been intended for, going by its kind and its tags. If a
 * tag fits none of them, that is reported, and the result is `INVALID`.
 */
export function findIntended(
  alternatives: readonly Node[],
  value: Hash,
  walk: Walk,
): Node[] | typeof INVALID {
  let branches = alternatives.flatMap((node) =>
    branchesOf(node, value).map((fields) => ({ node, fields })),
  );
  const remaining = (): Node[] => [...new Set(branches.map(({ node }) => node))];

  for (const key of tagsOf(branches.map(({ fields }) => fields))) {
    if (remaining().length < 2) break;
    const found = readKey(value, key);
    const tag = found === ABSENT ? undefined : found;
    const matching = branches.filter(({ fields }) => fitsTag(fields.get(key)!, tag, walk));
    const lists = branches.map(({ fields }) => literalsOf(fields.get(key)!)!);
    if (matching.length) branches = matching;
    else if (lists.some((list) => !sameItems(list, lists[0]))) {
      const literals = [...new Set(lists.flat())];
      const nodes = literals.map((literal) => valuesNode(literal, [literal]));
      return visit(unionNode(literals, nodes), tag, key, walk) as typeof INVALID;
    }
  }
  return remaining();
}

/** A cast may still make the tag one of the field's literals. */
function fitsTag(field: Node, tag: unknown, walk: Walk): boolean {
  return (
    literalsOf(field)!.includes(tag) ||
    (tag !== undefined && !!field.mayConvert && accepts(field, tag, walk))
  );
}
