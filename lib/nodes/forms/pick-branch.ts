// How a form is read depends on the branch of a union, so a branch has to be picked before there is
// any data to check. A missing key says nothing here, since an unchecked checkbox sends none.

import type { SchemaNode } from '../../core/node';
import { isArray, isObject } from '../../values/kinds';
import type { Union } from './constraints';
import type { ExpectedShape } from './expected-shape';
import { Group, hasContent } from './group';
import { isIndex } from './names';

type Accepts = (node: SchemaNode, value: unknown) => boolean;

// A penalty is the number of extra keys, or one of these, each of which outweighs all before it. A
// branch with any of them cannot match, and they only rank such branches for the sake of messages.
const CANNOT_MATCH = 1e9;
const WRONG_TAG = 1e12;
const WRONG_KIND = 1e15;

/**
 * The branch with the lowest penalty among those that match, or else among all. `readFor` gives
 * the data as it would be for a branch.
 */
export function pickBranch(
  given: unknown,
  shape: ExpectedShape,
  union: Union,
  readFor: (branch: SchemaNode) => unknown,
  accepts: Accepts,
): SchemaNode {
  const { branches, condition } = union;
  if (condition) return accepts(condition, readFor(branches[0])) ? branches[0] : branches[1];
  const ranked = shape
    .branchesOf(union)
    .map((each, index) => ({ branch: branches[index], penalty: penaltyOf(given, each, accepts) }))
    .sort((a, b) => a.penalty - b.penalty);
  const possible = ranked.filter((each) => each.penalty < CANNOT_MATCH).map(({ branch }) => branch);
  const matches = (branch: SchemaNode): boolean => accepts(branch, readFor(branch));
  return (possible.length > 1 && possible.find(matches)) || ranked[0].branch;
}

/** How badly what was submitted fits a shape. 0 is a perfect fit. */
function penaltyOf(given: unknown, shape: ExpectedShape, accepts: Accepts): number {
  const [union] = shape.unions;
  if (union && !shape.constraints.kind) {
    return Math.min(...shape.branchesOf(union).map((branch) => penaltyOf(given, branch, accepts)));
  }
  if (given instanceof Group && !given.values && !given.rows) {
    return penaltyOfKeys(given.members ?? new Map(), shape, accepts);
  }
  if (shape.kind === 'hash') return WRONG_KIND;
  const several = given instanceof Group || isArray(given);
  // One value can be read as a list, and several as a checkbox, but those fit less well.
  if (shape.kind === 'list') return several ? 0 : 1;
  if (!several) return 0;
  return shape.lastValueWins ? 1 : 2;
}

function penaltyOfKeys(
  members: Map<unknown, unknown>,
  shape: ExpectedShape,
  accepts: Accepts,
): number {
  if (shape.kind === 'list') return [...members.keys()].every(isIndex) ? 0 : members.size + 1;
  if (shape.kind !== 'hash') return shape.kind ? WRONG_KIND : members.size;
  let sum = 0;
  for (const [key, given] of members) {
    if (!hasContent(given)) continue;
    const field = shape.fieldFor(key);
    if (!field) sum += shape.nodesFor(key).length ? 0 : 1;
    else if (field.literals && !isObject(given) && !accepts(field.nodes[0], given)) {
      // A wrong discriminator rules a branch out more surely than a wrong value of an enum does.
      sum += field.literals === 1 ? WRONG_TAG : CANNOT_MATCH;
    }
  }
  return sum;
}
