// Spares an object the hashes of a union that require another literal than it has under some key.
// It skips just what the main entry point does, since data may be too deep for a skipped hash.

import type { Hash } from '../../values/kinds';
import { highestCount } from '../../values/lists';
import type { Node } from '../node';
import { tagLiterals } from './tags';
import { unionNode } from './union';

/** Gives the alternatives that an object has to be tried on. */
export type Dispatch = (value: Hash) => readonly Node[];

/** A key with more literals than this is a list of valid data, and not worth dispatching on. */
const MAX_LITERALS = 64;

export function dispatchFor(alternatives: readonly Node[]): Dispatch {
  // A `Lazy` is not called until it is needed, so those from the first one on wait in a nested union.
  const firstLazy = alternatives.findIndex((node) => innermost(node, false).resolve);
  const nodes = [...alternatives];
  if (firstLazy > 0) nodes.push(unionNode(undefined, nodes.splice(firstLazy)));
  const hashes = nodes.map((node) => innermost(node, true).fields ?? new Map());

  let dispatch: Dispatch = () => nodes;
  let fewestLeft = nodes.length;
  for (const key of new Set(hashes.flatMap((fields) => [...fields.keys()]))) {
    const lists = hashes.map((fields) => {
      const literals = tagLiterals(fields.get(key), true);
      return literals && literals.length <= MAX_LITERALS ? literals : undefined;
    });
    const tagged = lists.filter((literals) => literals !== undefined);
    const left = highestCount(tagged.flat()) + nodes.length - tagged.length;
    if (left >= fewestLeft) continue;
    fewestLeft = left;
    dispatch = (value) => {
      const tag = value[key];
      return nodes.filter((_, index) => lists[index]?.includes(tag) ?? true);
    };
  }
  return dispatch;
}

function innermost(node: Node, resolving: boolean): Node {
  const inner = node.inner ?? (resolving ? node.resolve?.() : undefined);
  return inner ? innermost(inner, resolving) : node;
}
