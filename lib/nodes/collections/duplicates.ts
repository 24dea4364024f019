import { TooDeep } from '../../core/errors';
import { Equality, sameValueZero } from '../../values/equality';
import { isObject } from '../../values/kinds';

/** Up to here, comparing each primitive with each other is quicker than numbering them. */
const FEW = 16;

/** The indexes of the first two equal elements of a list that lies `depth` containers down. */
export function findDuplicate(
  list: unknown[],
  depth: number,
  maxDepth: number,
  value: unknown,
): [number, number] | undefined {
  if (list.length < 2) return undefined;
  if (list.length <= FEW && !list.some(isObject)) return findAmongFew(list);
  const equality = new Equality((level) => {
    if (level >= maxDepth) throw new TooDeep(value);
  });
  const firsts = new Map<number, number>();
  for (let index = 0; index < list.length; index++) {
    const id = equality.idOf(list[index], depth + 1);
    const first = firsts.get(id);
    if (first !== undefined) return [first, index];
    firsts.set(id, index);
  }
  return undefined;
}

function findAmongFew(list: unknown[]): [number, number] | undefined {
  for (let later = 1; later < list.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) {
      if (sameValueZero(list[earlier], list[later])) return [earlier, later];
    }
  }
  return undefined;
}
