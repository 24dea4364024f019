import type { Subschema } from '../model';
import { childrenOf, peersOf } from '../neighbours';

/** The compiler follows references on the call stack, which has room for about twice this many schemas. */
const MAX_DEPTH = 160;

/** Whether a walk that follows each reference once, as the compiler does, would go too far down. */
export function isTooDeep(root: Subschema): boolean {
  const seen = new Set<Subschema>();
  function visit(schema: Subschema, depth: number): boolean {
    if (!(schema.hasPeers || schema.objects || schema.arrays) || seen.has(schema)) return false;
    seen.add(schema);
    const next = (each: Subschema): boolean => visit(each, depth + 1);
    return depth > MAX_DEPTH || childrenOf(schema).some(next) || peersOf(schema).some(next);
  }
  return visit(root, 0);
}
