import { checkArgument } from '../core/arguments';
import { isArray, isObject } from '../values/kinds';

export function checkMismatches(owner: string, mismatches: unknown): void {
  const usable =
    isArray(mismatches) && mismatches.every((each) => isObject(each) && isArray(each.location));
  checkArgument(usable, `${owner}: the argument`, 'an array of mismatches', mismatches);
}
