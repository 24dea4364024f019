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

function eitherHelper<const Ts extends readonly Template[]>(
  ...templates: Ts
): RequiredNode<Infer<Ts[number]>, InferInput<Ts[number]>, WaitsOf<Ts>> {
  return combinator(
    callOf('Either', templates, { helper: Either }),
    (nodes) => new EitherSchema(nodes),
  );
}

/** Any of the templates. Unlike `[A, B]`, it means the same for a list of one. */
export const Either = /* @__PURE__ */ defineHelper('Either', Infinity, eitherHelper);
