import { callOf } from '../../../print/call';
import type { Infer, InferInput, RequiredNode, Template } from '../../../types/infer';
import type { WaitsOf } from '../../../types/waits';
import { combinator } from '../../kit/combinator';
import { defineHelper } from '../../kit/define-helper';
import { UnionSchema } from './union';

class EitherSchema extends UnionSchema {
  override '~expression'(): unknown {
    return callOf('Either', this.alternatives, { helper: Either });
  }
}

/**
 * Matches a value that matches any of the templates, as `[A, B]` does. Use it for a computed list,
 * which may have only one member: `[A]` would mean an array of `A`.
 * @example compile(Either('draft', 'published')).matches('draft'); // => true
 */
function eitherHelper<const Ts extends readonly Template[]>(
  ...templates: Ts
): RequiredNode<Infer<Ts[number]>, InferInput<Ts[number]>, WaitsOf<Ts>> {
  return combinator(
    callOf('Either', templates, { helper: Either }),
    (nodes) => new EitherSchema(nodes),
  );
}

export const Either = /* @__PURE__ */ defineHelper('Either', Infinity, eitherHelper);
