import type { SchemaNode } from '../../core/node';
import { structureOf } from '../../core/structure';

/**
 * The values of a node that consists only of literals, in the template's order. With `exactly`, it
 * must accept nothing else either, as it would under a cast or an `Optional`.
 */
export function literalsOf(root: SchemaNode, exactly: boolean): unknown[] | undefined {
  const literals = new Set<unknown>();
  const seen = new Set<SchemaNode>();
  const collect = (node: SchemaNode): boolean => {
    if (seen.has(node)) return true;
    seen.add(node);
    const { wraps, transparent, alternatives, values } = structureOf(node);
    for (const value of values ?? []) literals.add(value);
    if (alternatives?.length) return alternatives.every(collect);
    return wraps ? (transparent || !exactly) && collect(wraps) : values !== undefined;
  };
  return collect(root) ? [...literals] : undefined;
}
