import { checkArgument } from '../../core/arguments';
import type { RequiredNode } from '../../types/infer';
import { isFunction, isHash, isObject, type Hash } from '../../values/kinds';
import { defineHelper } from '../kit/define-helper';
import { helper, helperCall, recordCall } from '../kit/helper';
import { MembersSchema } from './members';

/** For `Up = 1`, TypeScript also writes the entry `1: 'Up'`. */
function isReverseName(members: Hash, key: string): boolean {
  const name = members[key];
  return (
    typeof name === 'string' && typeof members[name] === 'number' && `${members[name]}` === key
  );
}

function isPrimitive(value: unknown): boolean {
  return value !== undefined && !isObject(value) && !isFunction(value);
}

function membersOf(given: unknown): Hash {
  checkArgument(isHash(given), 'Enum: the argument', 'an enum or an object of constants', given);
  const entries = Object.entries(given).filter(([key]) => !isReverseName(given, key));
  checkArgument(entries.length, 'Enum: the argument', 'an object with at least one member', given);
  for (const [name, value] of entries)
    checkArgument(
      isPrimitive(value),
      `Enum: the member ${JSON.stringify(name)}`,
      'a primitive',
      value,
    );
  return Object.fromEntries(entries);
}

type Member = string | number | bigint | boolean | symbol | null;

function enumHelper<const E extends { readonly [Name in keyof E]: Member }>(
  members: E & object,
): RequiredNode<E[keyof E], E[keyof E], false> {
  return helper(helperCall('Enum', membersOf(members)), (context) => {
    context.watch(members);
    const named = membersOf(members);
    return recordCall(new MembersSchema(new Set(Object.values(named))), helperCall('Enum', named));
  });
}

/** The values of a TypeScript enum, or of a `const` object. */
export const Enum = /* @__PURE__ */ defineHelper(
  'Enum',
  1,
  enumHelper,
  'for a choice among values, write [a, b]',
);
