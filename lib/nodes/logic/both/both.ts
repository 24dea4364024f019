import type { SchemaNode } from '../../../core/node';
import { callOf } from '../../../print/call';
import type { Chained } from '../../../types/chain';
import type { PresenceOf, Template } from '../../../types/infer';
import type { WaitsOf } from '../../../types/waits';
import { combinator } from '../../kit/combinator';
import { defineHelper } from '../../kit/define-helper';
import { Leaf } from '../../kit/leaf';
import { assertConditionsCanHold } from './conditions';
import { assertSatisfiable } from './contradictions';
import { MergedBothSchema, mergedHash } from './merged-hash';
import { BothSchema } from './node';

export const Both = /* @__PURE__ */ defineHelper('Both', Infinity, bothHelper);

/**
 * Matches a value that matches all of the templates, in order. Each gets the output of the one
 * before, and it stops at the first that fails.
 * @example compile(Both(Integer, Range(1, 5))).matches(2.5); // => false
 */
function bothHelper<const Ts extends readonly Template[]>(
  ...templates: Ts
): SchemaNode<Chained<Ts>['output'], Chained<Ts>['input'], PresenceOf<Ts[0]>, WaitsOf<Ts>> {
  return combinator(callOf('Both', templates), (parts, context) => {
    const underStrip = context.options.extraKeys === 'strip';
    if (parts.filter((part) => !(part instanceof Leaf)).length < 2) {
      return new BothSchema(parts, underStrip);
    }
    context.afterwards(() => {
      assertSatisfiable(parts, context);
      assertConditionsCanHold(parts, context);
    });
    const merged = mergedHash(parts, context);
    return merged ? new MergedBothSchema(parts, merged) : new BothSchema(parts, underStrip);
  });
}
