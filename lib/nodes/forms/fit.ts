// A form is read for one alternative, so that it has to be chosen before it can be checked.

import type { SchemaNode } from '../../core/node';
import { isArray, isObject } from '../../values/kinds';
import type { Choice } from './demands';
import { Group, holdsSomething } from './group';
import { isIndex } from './names';
import type { Want } from './want';

type Accepts = (node: SchemaNode, value: unknown) => boolean;

/** A misfit from here up cannot match. It is greater than any count of stray keys. */
const HOPELESS = 1e9;
const WRONG_TAG = 1e12;
const WRONG_KIND = 1e15;

/**
 * The branch to read for: the best fit among those that match, or else among all. `readFor` gives
 * the data as it would be for a branch.
 */
export function pickBranch(
  given: unknown,
  want: Want,
  choice: Choice,
  readFor: (branch: SchemaNode) => unknown,
  accepts: Accepts,
): SchemaNode {
  const { branches, condition } = choice;
  if (condition) return accepts(condition, readFor(branches[0])) ? branches[0] : branches[1];
  const ranked = want
    .branchesOf(choice)
    .map((each, index) => ({ branch: branches[index], misfit: misfit(given, each, accepts) }))
    .sort((a, b) => a.misfit - b.misfit);
  const hopeful = ranked.filter((each) => each.misfit < HOPELESS).map(({ branch }) => branch);
  const matches = (branch: SchemaNode): boolean => accepts(branch, readFor(branch));
  return (hopeful.length > 1 && hopeful.find(matches)) || ranked[0].branch;
}

/** How badly what was submitted fits what is wanted. */
function misfit(given: unknown, want: Want, accepts: Accepts): number {
  const [choice] = want.choices;
  if (choice && !want.demands.kind) {
    return Math.min(...want.branchesOf(choice).map((branch) => misfit(given, branch, accepts)));
  }
  if (given instanceof Group && !given.values && !given.rows) {
    return misfitOfKeys(given.members ?? new Map(), want, accepts);
  }
  if (want.kind === 'hash') return WRONG_KIND;
  const several = given instanceof Group || isArray(given);
  if (want.kind === 'list') return several ? 0 : 1;
  if (!several) return 0;
  return want.lastCounts ? 1 : 2;
}

function misfitOfKeys(members: Map<unknown, unknown>, want: Want, accepts: Accepts): number {
  if (want.kind === 'list') return [...members.keys()].every(isIndex) ? 0 : members.size + 1;
  if (want.kind !== 'hash') return want.kind ? WRONG_KIND : members.size;
  let sum = 0;
  for (const [key, given] of members) {
    if (!holdsSomething(given)) continue;
    const slot = want.slotFor(key);
    if (!slot) sum += want.nodesFor(key).length ? 0 : 1;
    else if (slot.literals && !isObject(given) && !accepts(slot.nodes[0], given)) {
      // A wrong tag says more than a wrong pick from a list does.
      sum += slot.literals === 1 ? WRONG_TAG : HOPELESS;
    }
  }
  return sum;
}
