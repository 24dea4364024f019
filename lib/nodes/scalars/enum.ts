import type { RequiredNode } from '../../types/infer';
import { membersOf } from '../kit/arguments';
import { defineHelper } from '../kit/define-helper';
import { helper, helperCall, recordCall } from '../kit/helper';
import { MembersSchema } from './members';

type Member = string | number | bigint | boolean | symbol | null;

/**
 * Matches the values of a TypeScript enum or of a `const` object.
 * @example compile(Enum({ Low: 1, High: 2 })).matches(2); // => true
 */
function enumHelper<const E extends { readonly [Name in keyof E]: Member }>(
  members: E & object,
): RequiredNode<E[keyof E], E[keyof E], false> {
  return helper(helperCall('Enum', membersOf(members)), (context) => {
    context.watch(members);
    const named = membersOf(members);
    return recordCall(new MembersSchema(new Set(Object.values(named))), helperCall('Enum', named));
  });
}

export const Enum = /* @__PURE__ */ defineHelper(
  'Enum',
  1,
  enumHelper,
  'for a choice among values, write [a, b]',
);
