// A template is taken apart as it is written, so that its parts still wait for the options and the
// definitions of the place that they end up in. A compiled node is written the same way.

import { CHECKER, isNode, type SchemaNode } from '../core/node';
import type { Settings } from '../core/protocol';
import { structureOf, type Structure } from '../core/structure';
import { isCall, type Call } from '../print/call';
import { isFunction, isPlain, type Hash } from '../values/kinds';

/** The outermost layer of a template. */
export type Layer =
  | { readonly kind: 'literal'; readonly shape: Hash }
  | { readonly kind: 'call'; readonly call: Call }
  | { readonly kind: 'compiled'; readonly inner: unknown; readonly settings: Settings }
  | { readonly kind: 'alias'; readonly inner: unknown }
  | { readonly kind: 'opaque' };

const OPAQUE: Layer = { kind: 'opaque' };

const RECORDED = '\0';

export function layerOf(template: unknown): Layer {
  if (!isNode(template))
    return isHashLiteral(template) ? { kind: 'literal', shape: template } : OPAQUE;
  // A node type of the user's may print as anything, and have no structure until it is compiled.
  if (isUserNode(template)) return OPAQUE;
  const structure = structureOf(template);
  const { wraps } = structure;
  if (hasSettings(structure))
    return { kind: 'compiled', inner: wraps, settings: structure.options };
  const written = writtenAs(template);
  if (isCall(written)) {
    const isExpanded = written.name === 'Patch' && wraps !== undefined;
    return isExpanded ? { kind: 'alias', inner: wraps } : { kind: 'call', call: written };
  }
  if (isPlain(written) && structure.fields) return { kind: 'literal', shape: written };
  return wraps && structure.transparent ? { kind: 'alias', inner: wraps } : OPAQUE;
}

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

function isHashLiteral(value: unknown): value is Hash {
  return (
    isPlain(value) &&
    !isFunction((value['~standard'] as Hash | undefined)?.validate) &&
    !isFunction(value.asymmetricMatch)
  );
}

/** The one value that a node hands to `print`, if that is all of its source. */
export function writtenAs(node: SchemaNode): unknown {
  let written: unknown;
  const text = node.source((given) => {
    written = given;
    return RECORDED;
  });
  return text === RECORDED ? written : undefined;
}
