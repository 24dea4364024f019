import type { SchemaNode } from '../../core/node';
import { ABSENT } from '../../values/keys';
import type { HashSchema } from '../hashes/hash';
import { tagsOf } from './tags';
import { coreOf } from '../kit/wrapper';

/** Picks the alternatives that are worth trying, by what a value has under `key`. */
export class Guard {
  readonly #known = new Map<unknown, SchemaNode[]>();

  /** `literals` has `ABSENT` for an alternative that the tag says nothing about. */
  constructor(
    private readonly alternatives: readonly SchemaNode[],
    readonly key: PropertyKey,
    readonly literals: unknown[],
  ) {}

  candidates(tag: unknown): SchemaNode[] {
    return this.#known.get(tag) ?? this.#find(this.literals.includes(tag) ? tag : ABSENT);
  }

  #find(tag: unknown): SchemaNode[] {
    const { literals } = this;
    const nodes =
      this.#known.get(tag) ??
      this.alternatives.filter((_, index) => literals[index] === tag || literals[index] === ABSENT);
    this.#known.set(tag, nodes);
    return nodes;
  }
}

export function guardOf(alternatives: readonly SchemaNode[]): Guard | false {
  const cores = alternatives.map(coreOf) as HashSchema[];
  const hashes = cores.filter((core) => core.direct);
  const tag =
    hashes.length > 1 && tagsOf(hashes).find(({ nodes }) => !nodes.some((node) => node.converts));
  if (!tag) return false;
  let next = 0;
  const literals = cores.map((core) => (core.direct ? tag.literals[next++] : ABSENT));
  return new Guard(alternatives, tag.key as PropertyKey, literals);
}
