import { presenceOf } from '../../../core/structure';
import { ABSENT } from '../../../values/keys';
import { layoutOf } from '../../hashes/key-table';
import type { Branch } from './discriminators';

/** How well the keys of a value fit a branch. */
interface KeyFit {
  readonly branch: Branch;
  /** No key is missing, and none is rejected as extra. */
  readonly fits: boolean;
  /** The number of keys that both have. */
  readonly shared: number;
  /** Two for each shared key, less one for each missing or extra key. */
  readonly score: number;
}

/** A branch whose score is this far behind the best is out. */
const CLEAR_LEAD = 2;

/** The branches whose keys fit the value, or else all, without those that are clearly further off. */
export function closestBranches(branches: readonly Branch[], value: object): Branch[] {
  const all = branches.map((branch) => keyFit(branch, value));
  const fitting = all.filter(({ fits }) => fits);
  if (fitting.length === 1) return [fitting[0].branch];
  const near = (fitting.length ? fitting : all).filter(({ shared }) => shared > 0);
  const best = near.reduce((most, { score }) => Math.max(most, score), -Infinity);
  return near.filter(({ score }) => best - score < CLEAR_LEAD).map(({ branch }) => branch);
}

export function keyFit(branch: Branch, value: object): KeyFit {
  let [shared, missing, fewestExtra] = [0, 0, Infinity];
  let fits = branch.hashes.length > 0;
  for (const fields of branch.hashes) {
    const { items, undeclared } = layoutOf(fields, value);
    const extra = undeclared.filter((key) => !fields.nodeFor?.(key)).length;
    items.forEach((item, index) => {
      if (item !== ABSENT) shared++;
      else if (presenceOf(fields.nodes[index]) === 'required') missing++;
    });
    fewestExtra = Math.min(fewestExtra, extra);
    if (missing || (extra && fields.extraKeys === 'reject')) fits = false;
  }
  return { branch, fits, shared, score: 2 * shared - missing - fewestExtra };
}
