import type { SchemaNode } from '../core/node';
import type { HashSchema } from './hash';
import type { LiteralSchema } from './literal';
import { bare } from './wrapper';

/** A required key that is a literal in every one of several hashes. */
export interface Tag {
  readonly key: unknown;
  /** The key's literal in each hash. */
  readonly literals: unknown[];
}

/** The tags of some hashes, the one that best tells them apart first. */
export function tagsOf(hashes: readonly HashSchema[]): Tag[] {
  const tags: Tag[] = [];
  hashes[0]?.keys?.forEach((key, index) => {
    const literals: unknown[] = [];
    const everywhere = hashes.every((hash) => {
      const node = fieldOf(hash, key, index);
      const literal = node && (bare(node) as LiteralSchema);
      return literal?.exact && literals.push(literal.literal);
    });
    if (everywhere) tags.push({ key, literals });
  });
  return tags.sort((a, b) => new Set(b.literals).size - new Set(a.literals).size);
}

/** The node of a declared key, which is looked for at `likely` first. */
export function fieldOf(hash: HashSchema, key: unknown, likely = 0): SchemaNode | undefined {
  return hash.nodes?.[hash.keys[likely] === key ? likely : hash.indexOf(key)!];
}
