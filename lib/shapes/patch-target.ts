import type { Call } from '../print/call';
import { definitionsWithin, layerOf, referentOf, type Definitions } from './layer';

const HASHES = ['HashOf', 'HashWith', 'HashPermitting', 'Dictionary'];

/** What `Patch` finds within a template's wrappers. */
export interface PatchTarget {
  /** `unknown`: it depends on a `Lazy`, on a definition that is not given yet, or on compiling. */
  readonly kind: 'hash' | 'rule' | 'unknown' | 'other';
  /** The name of the helper that was found, if it is one. */
  readonly helper?: string;
  /** The calls of the wrappers around it. */
  readonly wrappers: readonly Call[];
}

/** `definitions` are those known so far. `expands` says whether compiling may change a template's meaning. */
export function targetOf(
  start: unknown,
  definitions: Definitions,
  expands: (template: unknown) => boolean,
): PatchTarget {
  const seen = new Set<unknown>();
  const wrappers: Call[] = [];
  let template = start;
  while (!seen.has(template) && !expands(template)) {
    seen.add(template);
    const layer = layerOf(template);
    if (layer.kind === 'opaque' || layer.kind === 'union') return { kind: 'other', wrappers };
    if (layer.kind === 'literal') return { kind: 'hash', wrappers };
    if (layer.kind === 'wrapper') {
      if (layer.role === 'rule') return { kind: 'rule', wrappers };
      wrappers.push(layer.call);
      definitions = definitionsWithin(layer.call, definitions);
    }
    if (layer.kind !== 'call') {
      template = layer.inner;
      continue;
    }
    const { name, args } = layer.call;
    template = name === 'Patch' ? args[0] : referentOf(layer.call, definitions);
    if (template === undefined) return { kind: kindOfCall(layer.call), wrappers, helper: name };
  }
  return { kind: 'unknown', wrappers };
}

function kindOfCall({ name, expands }: Call): PatchTarget['kind'] {
  if (HASHES.includes(name)) return 'hash';
  return expands || name === 'Lazy' || name === 'Ref' ? 'unknown' : 'other';
}
