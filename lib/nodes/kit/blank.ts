// Under `cast`, a blank string is how a form or a query string leaves a value out.

import { INVALID } from '../../core/invalid';
import { mayConvert } from '../../core/measure';
import type { Modes } from '../../core/modes';
import type { SchemaNode } from '../../core/node';
import { outputPeersIn, structuresFrom, type Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import { isBlank } from '../../values/text';

const JUDGING: Modes = { building: false, judgingBlank: true };

/** Whether a node rejects a blank string. That a `Maybe` would read it as `null` does not count. */
export function rejectsBlank(node: SchemaNode, blank: string, walk: Walk): boolean {
  return walk.rehearse(node, blank, JUDGING) === INVALID;
}

/** Whether a node, or one that sees the same value, passes a test. It calls any `Lazy` on the way. */
export function somePeer(node: SchemaNode, test: (structure: Structure) => unknown): boolean {
  const follow = (structure: Structure): readonly SchemaNode[] =>
    structure.resolve ? [structure.resolve()] : outputPeersIn(structure);
  return [...structuresFrom([node], follow).values()].some(test);
}

function readsText(node: SchemaNode): boolean {
  return somePeer(node, (structure) => structure.readsText);
}

/** Whether `cast` is turned on within a node, for the value that it is given. */
export function castsWithin(node: SchemaNode): boolean {
  return (
    mayConvert(node) &&
    somePeer(node, (structure) => structure.readsText || structure.options?.cast)
  );
}

/** Whether a value is a blank that a cast cannot read, so that its required key counts as missing. */
export function isLeftBlank(node: SchemaNode, item: unknown, walk: Walk): boolean {
  return (
    isBlank(item) && mayConvert(node) && walk.rehearse(node, item) === INVALID && readsText(node)
  );
}
