import { Equality } from '../../values/equality';
import { isObject } from '../../values/kinds';

/** The JSON values that two lists both have. A list that is not given has them all. */
export function commonValues(
  some: readonly unknown[] | undefined,
  others: readonly unknown[],
): readonly unknown[] {
  if (!some) return others;
  const equality = new Equality(() => {});
  const identify = (value: unknown): unknown =>
    isObject(value) ? BigInt(equality.idOf(value, 0)) : value;
  const identities = new Set(others.map(identify));
  return some.filter((value) => identities.has(identify(value)));
}
