import { BOOLEAN, checkOptions } from '../core/arguments';
import { InvalidSchemaError } from '../core/errors';
import { isNode, type SchemaNode } from '../core/node';
import { defineHelper } from '../nodes/kit/define-helper';
import { helper } from '../nodes/kit/helper';
import type { Infer, InferInput, PresenceOf, Template } from '../types/infer';
import type { KeyMark } from '../types/renamed';
import type { WaitsOf } from '../types/waits';
import { isUserNode, layerOf, rewrap } from './layer';
import { patchCall, PatchSchema } from './patch-nodes';
import { targetOf } from './patch-target';
import { errorFor, patched } from './patcher';
import type { Patched } from './types';

export interface PatchOptions {
  /** `false` leaves nested hashes whole. Default: `true`. */
  readonly deep?: boolean | undefined;
}

type Depth<Options> = Options extends { readonly deep: false } ? false : true;

/** A default around the whole is not filled in either. */
type PatchOf<T, Deep> = {
  node: SchemaNode<
    Patched<Infer<T>, T, Deep> | (PresenceOf<T> extends 'defaulted' ? undefined : never),
    Patched<InferInput<T>, T, Deep>,
    PresenceOf<T> extends 'defaulted' ? 'optional' & KeyMark<T> : PresenceOf<T>,
    WaitsOf<T>
  >;
}['node'];

function patchOf<Node extends SchemaNode>(template: unknown, deep: boolean): Node {
  const layer = layerOf(template);
  // `Patch` goes inside a `Form`, which is then never compiled with defaults that it would refuse.
  if (layer.kind === 'wrapper' && layer.call.name !== 'Default') {
    const { wrappers } = targetOf(template, {}, () => false);
    const hasForm = wrappers.some(({ wrapper }) => wrapper!.role === 'form');
    if (hasForm) return rewrap(layer.call, patchOf(layer.inner, deep)) as Node;
  }
  return helper(patchCall(template, deep), (context) => {
    const original = context.compile(template);
    const node = context.compile(patched(template, deep ? 'deep' : 'shallow'));
    return new PatchSchema(node, original, deep);
  });
}

// Without `NoInfer`, tsc would not finish with `templates.map(Patch)`.
/**
 * Makes a template for the body of a PATCH request: every key may be absent, and no default is
 * filled in. With the option `deep: false`, nested objects must still be complete.
 * @example compile(Patch({ name: String, age: Number })).parse({ age: 36 }); // => { age: 36 }
 */
function patchHelper<const T extends Template, const O extends PatchOptions = object>(
  template: T,
  ...[options]: [options?: O] | [index: number, list: readonly unknown[]]
): NoInfer<PatchOf<T, Depth<O>>> {
  const { deep = true } = checkOptions<PatchOptions>('Patch', options as O, { deep: BOOLEAN });
  // A literal, or a node of the user's, has no certain meaning until it is compiled.
  const target = targetOf(template, {}, (part) => !isNode(part) || isUserNode(part));
  const error = errorFor(template, target);
  if (error) throw new InvalidSchemaError(error);
  return patchOf(template, deep);
}

export const Patch = /* @__PURE__ */ defineHelper('Patch', 2, patchHelper);
