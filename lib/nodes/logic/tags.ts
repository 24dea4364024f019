import type { SchemaNode } from '../../core/node';
import type { HashSchema } from '../hashes/hash';
import type { LiteralSchema } from '../scalars/literal';
import { bare } from '../kit/wrapper';

/** A required key that is a literal in every one of several hashes. */
export interface Tag {
  readonly key: unknown;
  /** The key's node in each hash, and the literal within that. */
  readonly nodes: SchemaNode[];
  readonly literals: unknown[];
  /** A node for messages, which lists the literals. */
  listing?: SchemaNode;
}

/** The tags of some hashes, the one that best tells them apart first. */
export function tagsOf(hashes: readonly HashSchema[]): Tag[] {
  const tags: Tag[] = [];
  hashes[0].keys.forEach((key, index) => {
    const tag: Tag = { key, nodes: [], literals: [] };
    for (const hash of hashes) {
      const node = hash.nodes[hash.keys[index] === key ? index : hash.indexOf(key)!];
      const literal = node && (bare(node) as LiteralSchema);
      if (!literal?.exact) return;
      tag.nodes.push(node);
      tag.literals.push(literal.literal);
    }
    tags.push(tag);
  });
  return tags.sort((a, b) => new Set(b.literals).size - new Set(a.literals).size);
}
