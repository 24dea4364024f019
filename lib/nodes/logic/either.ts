import { printCall, type Print } from '../../print/print';
import type { Infer, InferInput, RequiredNode, Template } from '../../types/infer';
import { AlternativesSchema } from './alternatives';
import { combinator } from '../kit/combinator';

class EitherSchema extends AlternativesSchema {
  override source(print: Print): string {
    return printCall(print, 'Either', this.alternatives);
  }
}

/** Any of the templates. Unlike `[A, B]`, it means the same for a list of one. */
export function Either<const Ts extends readonly Template[]>(
  ...templates: Ts
): RequiredNode<Infer<Ts[number]>, InferInput<Ts[number]>> {
  return combinator('Either', templates, (nodes) => new EitherSchema(nodes));
}
