import { checkArgument, MESSAGES } from '../core/arguments';
import { isArray, isObject } from '../values/kinds';

export function checkMismatches(owner: string, mismatches: unknown): void {
  const usable =
    isArray(mismatches) && mismatches.every((each) => isObject(each) && isArray(each.location));
  checkArgument(usable, `${owner}: the argument`, 'an array of mismatches', mismatches);
}

export function checkTable(owner: string, table: unknown): void {
  checkArgument(
    table === undefined || MESSAGES.test(table),
    `${owner}: the table`,
    MESSAGES.is,
    table,
  );
}
