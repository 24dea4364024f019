import type { SchemaNode } from '../../../core/node';
import { innermostStructure } from '../../../core/structure';
import { ABSENT, readKey } from '../../../values/keys';
import type { Hash } from '../../../values/kinds';
import { append } from '../../../values/lists';
import { literalsOf } from '../../kit/literals';
import { discriminatorsOf, type Discriminator, type TagField } from './discriminators';
import type { WrongTag } from './intended-branch';

/** A key with more literals than this is a list of valid data, and not worth dispatching on. */
const MAX_LITERALS = 64;

/** Picks the alternatives that an object could match, by its value under one discriminator. */
export class Dispatch {
  /** The alternatives that require each literal. */
  readonly byLiteral = new Map<unknown, SchemaNode[]>();
  /** The alternatives that the key rules out for no value. */
  readonly untagged: readonly SchemaNode[];
  private literals: readonly unknown[] | undefined = undefined;
  private readonly withUntagged = new Map<unknown, readonly SchemaNode[]>();

  constructor(
    private readonly alternatives: readonly SchemaNode[],
    readonly key: PropertyKey,
    discriminator: Discriminator,
  ) {
    const tagged = new Set<SchemaNode>();
    for (const [{ alternative }, tag] of discriminator) {
      if (!isDecisive(tag) || tagged.has(alternative)) continue;
      tagged.add(alternative);
      for (const literal of tag.literals) append(this.byLiteral, literal, alternative);
    }
    this.untagged = alternatives.filter((node) => !tagged.has(node));
  }

  /** The most alternatives that any object has to be tried on. */
  get worstCase(): number {
    let most = 0;
    for (const nodes of this.byLiteral.values()) most = Math.max(most, nodes.length);
    return most + this.untagged.length;
  }

  /** The alternatives to try for an object that has `tag` under the key, in their own order. */
  candidates(tag: unknown): readonly SchemaNode[] {
    const tagged = this.byLiteral.get(tag);
    if (!tagged) return this.untagged;
    if (!this.untagged.length) return tagged;
    if (!this.withUntagged.has(tag)) {
      const possible = new Set([...tagged, ...this.untagged]);
      this.withUntagged.set(
        tag,
        this.alternatives.filter((node) => possible.has(node)),
      );
    }
    return this.withUntagged.get(tag)!;
  }

  /** The hash's tag, if that leaves no alternative. It is a fast path for `findIntendedBranch`. */
  wrongTagIn(hash: Hash): WrongTag | undefined {
    const { key } = this;
    if (this.candidates(hash[key]).length) return undefined;
    const found = readKey(hash, key);
    this.literals ??= [...this.byLiteral.keys()];
    return { key, actual: found === ABSENT ? undefined : found, literals: this.literals };
  }
}

/** Whether the branch is sure to fail unless `value[key]` is one of the literals, with no cast. */
function isDecisive({ fields, index, literals, required }: TagField): boolean {
  const isExact = !fields.layoutOf && literalsOf(fields.nodes[index], true) !== undefined;
  return isExact && required && literals.length <= MAX_LITERALS;
}

/** The dispatch that leaves the fewest alternatives, if any leaves fewer than all. */
export function dispatchFor(
  alternatives: readonly SchemaNode[],
  resolving: boolean,
): Dispatch | undefined {
  const branches = alternatives.flatMap((alternative) => {
    const { fields } = innermostStructure(alternative, resolving);
    return fields ? [{ alternative, hashes: [fields] }] : [];
  });
  let best: Dispatch | undefined;
  for (const [key, discriminator] of discriminatorsOf(branches)) {
    if (discriminator.size < 2) continue;
    const dispatch = new Dispatch(alternatives, key as PropertyKey, discriminator);
    if (dispatch.worstCase < (best?.worstCase ?? alternatives.length)) best = dispatch;
  }
  return best;
}
