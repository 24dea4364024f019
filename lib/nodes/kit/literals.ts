import type { SchemaNode } from '../../core/node';
import { structuresFrom, type Structure } from '../../core/structure';

/**
 * The values of a node that consists only of literals. With `exactly`, it must accept nothing else
 * either, as it would under a cast or an `Optional`.
 */
export function literalsOf(node: SchemaNode, exactly: boolean): unknown[] | undefined {
  const follow = ({ wraps, transparent, alternatives }: Structure): readonly SchemaNode[] =>
    alternatives ?? (wraps && (transparent || !exactly) ? [wraps] : []);
  const literals = new Set<unknown>();
  for (const structure of structuresFrom([node], follow).values()) {
    const isEnd = follow(structure).length === 0;
    if (isEnd && (structure.wraps || !structure.values)) return undefined;
    for (const value of structure.values ?? []) literals.add(value);
  }
  return [...literals];
}
