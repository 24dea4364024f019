// A template is taken apart as it is written, so that its parts can still be compiled under the
// options and definitions of the place that they end up in. A compiled node is read in the same way.

import { CHECKER, expressionOf, isNode, type SchemaNode } from '../core/node';
import type { ScopedOptions, Settings } from '../core/protocol';
import { structureOf, type Structure } from '../core/structure';
import { isHashLiteral } from '../nodes/user-code/foreign';
import { isCall, type Call, type WrapperInfo } from '../print/call';
import { isArray, isPlain, type Hash } from '../values/kinds';

/** The outermost layer of a template. An alias only stands for another template. */
export type Layer =
  | { readonly kind: 'literal'; readonly shape: Hash }
  | { readonly kind: 'wrapper'; readonly call: Call; readonly role: Role; readonly inner: unknown }
  | {
      readonly kind: 'union';
      readonly alternatives: readonly unknown[];
      readonly helper?: Call['helper'];
    }
  | { readonly kind: 'call'; readonly call: Call }
  | { readonly kind: 'compiled'; readonly inner: unknown; readonly settings: Settings }
  | { readonly kind: 'alias'; readonly inner: unknown }
  | { readonly kind: 'opaque' };

type Role = WrapperInfo['role'];

const OPAQUE: Layer = { kind: 'opaque' };

export function layerOf(template: unknown): Layer {
  if (isArray(template) && template.length > 1) return { kind: 'union', alternatives: template };
  if (!isNode(template))
    return isHashLiteral(template) ? { kind: 'literal', shape: template } : OPAQUE;
  // A user's node may have no structure until it is compiled.
  if (isUserNode(template)) return OPAQUE;
  const structure = structureOf(template);
  const { wraps } = structure;
  if (hasSettings(structure))
    return { kind: 'compiled', inner: wraps, settings: structure.options };
  const written = expressionOf(template);
  if (isCall(written) && !(written.expands && wraps)) return layerOfCall(written);
  if (isArray(written) && structure.alternatives) return layerOf(written);
  if (isPlain(written) && structure.fields) return { kind: 'literal', shape: written };
  return wraps && structure.transparent ? { kind: 'alias', inner: wraps } : OPAQUE;
}

function layerOfCall(call: Call): Layer {
  const { args, helper, wrapper } = call;
  if (wrapper) return { kind: 'wrapper', call, role: wrapper.role, inner: args[wrapper.position] };
  return helper ? { kind: 'union', alternatives: args, helper } : { kind: 'call', call };
}

/** Calls a wrapper's helper again, around another template. */
export function rewrap({ args, helper, wrapper }: Call, inner: unknown): SchemaNode {
  const changed = args.map((arg, index) => (index === wrapper!.position ? inner : arg));
  return helper!(...(changed as never[])) as SchemaNode;
}

/** What a call of `Ref` stands for, if it is one and that is known. */
export function referentOf({ name, args, target }: Call, definitions: Definitions): unknown {
  if (name !== 'Ref') return undefined;
  const key = args[0] as string;
  return target ? target() : Object.hasOwn(definitions, key) ? definitions[key] : undefined;
}

/** The definitions within a wrapper, given those around it. */
export function definitionsWithin({ name, args }: Call, outer: Definitions): Definitions {
  const own = name === 'Using' && (args[0] as ScopedOptions).definitions;
  return own ? { ...outer, ...own } : outer;
}

export type Definitions = Settings['definitions'];

/** Whether it is what `compile` returns. */
export function isCompiledSchema(template: unknown): boolean {
  return (
    isNode(template) &&
    CHECKER in template &&
    Object.isFrozen(template) &&
    hasSettings(structureOf(template))
  );
}

export function isUserNode(node: SchemaNode): boolean {
  return CHECKER in node && !isCompiledSchema(node);
}

/** `Using` has only the options that it changes, and a compiled schema has them all. */
function hasSettings(structure: Structure): structure is { options: Settings } {
  return structure.options !== undefined && 'maxDepth' in structure.options;
}
