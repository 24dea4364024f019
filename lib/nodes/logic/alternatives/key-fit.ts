import { presenceOf, type Fields, type Layout } from '../../../core/structure';
import { ABSENT } from '../../../values/keys';
import { KeyTable } from '../../hashes/key-table';
import type { Contender } from './branches';

/** How a value's keys compare with a contender's. */
interface Likeness {
  readonly contender: Contender;
  readonly shared: number;
  readonly fits: boolean;
  readonly score: number;
}

/** By how much the closest has to lead. A key that both have counts two, and a wrong key minus one. */
const CLEAR_LEAD = 2;

export function fitsKeys(contender: Contender, value: object): boolean {
  return likenessOf(contender, value).fits;
}

/** The only contender whose key set fits the value, or else the one that is clearly closest. */
export function closestOf(contenders: readonly Contender[], value: object): Contender | undefined {
  const all = contenders.map((contender) => likenessOf(contender, value));
  const fitting = all.filter(({ fits }) => fits);
  if (fitting.length === 1) return fitting[0].contender;
  const near = (fitting.length ? fitting : all).filter(({ shared }) => shared > 0);
  const [best, second] = near.sort((a, b) => b.score - a.score);
  return !second || best.score - second.score >= CLEAR_LEAD ? best?.contender : undefined;
}

function likenessOf(contender: Contender, value: object): Likeness {
  let [shared, missing, fewestExtra] = [0, 0, Infinity];
  let fits = contender.hashes.length > 0;
  for (const fields of contender.hashes) {
    const { items, undeclared } = layoutOf(fields, value);
    const extra = undeclared.filter((key) => !fields.nodeFor?.(key)).length;
    items.forEach((item, index) => {
      if (item !== ABSENT) shared++;
      else if (presenceOf(fields.nodes[index]) === 'required') missing++;
    });
    fewestExtra = Math.min(fewestExtra, extra);
    if (missing || (extra && fields.extraKeys === 'reject')) fits = false;
  }
  return { contender, shared, fits, score: 2 * shared - missing - fewestExtra };
}

function layoutOf(fields: Fields, value: object): Layout {
  return fields.layoutOf?.(value) ?? new KeyTable(fields.keys).layoutOf(value);
}
