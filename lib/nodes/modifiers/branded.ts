import { checkArgument } from '../../core/arguments';
import type { SchemaNode } from '../../core/node';
import type { Call } from '../../print/call';
import type { Infer, InferInput, PresenceOf, Template } from '../../types/infer';
import type { WaitsOf } from '../../types/waits';
import { defineHelper } from '../kit/define-helper';
import { helper, recordCall, wrapperCall } from '../kit/helper';
import { Wrapper } from '../kit/wrapper';

/** The mark of `Branded(name, T)` on a type. It does not exist at run time. */
export interface Brand<Name extends string> {
  readonly '~brand': { readonly [Key in Name]: true };
}

export type WithBrand<Data, Name extends string> = Data extends null | undefined
  ? Data
  : Data & Brand<Name>;

/**
 * Matches what the template does, and adds `Brand<name>` to its output type, so that a function can
 * demand a value that has been parsed.
 * @example const id: number & Brand<'Id'> = compile(Branded('Id', Integer)).parse(7); id; // => 7
 */
function brandedHelper<const Name extends string, const T extends Template>(
  name: Name,
  template: T,
): SchemaNode<WithBrand<Infer<T>, Name>, InferInput<T>, PresenceOf<T>, WaitsOf<T>> {
  checkArgument(typeof name === 'string' && name !== '', 'Branded: the name', 'a string', name);
  const callFor = (inner: unknown): Call => wrapperCall(Branded, 'notes', [name, inner], 1);
  return helper(callFor(template), (context) => {
    const inner = context.compile(template);
    return recordCall(new Wrapper(inner), callFor(inner));
  });
}

export const Branded = /* @__PURE__ */ defineHelper('Branded', 2, brandedHelper);
