import type { SchemaNode } from '../../../core/node';
import { innermostStructure, presenceOf } from '../../../core/structure';
import { ABSENT, readKey } from '../../../values/keys';
import type { Hash } from '../../../values/kinds';
import { append } from '../../../values/lists';
import { literalsOf } from '../../kit/literals';
import type { WrongTag } from './intended-branch';

/** A key with more literals than this is no tag, but a list of valid data. */
const MAX_LITERALS = 64;

/** The literals that each alternative demands under one key. Those that demand none are left out. */
type Demands = Map<SchemaNode, readonly unknown[]>;

/** Picks the alternatives that are worth trying on an object, by what it has under `key`. */
export class Guard {
  /** The alternatives that demand each literal. */
  readonly holders = new Map<unknown, SchemaNode[]>();
  /** The alternatives that the key says nothing about. */
  readonly untagged: readonly SchemaNode[];
  private literals: readonly unknown[] | undefined = undefined;
  private readonly known = new Map<unknown, readonly SchemaNode[]>();

  constructor(
    private readonly alternatives: readonly SchemaNode[],
    readonly key: PropertyKey,
    demands: Demands,
  ) {
    this.untagged = alternatives.filter((node) => !demands.has(node));
    for (const [node, literals] of demands) {
      for (const literal of literals) append(this.holders, literal, node);
    }
  }

  /** The most alternatives that an object has to be tried on. */
  get worstCase(): number {
    let most = 0;
    for (const nodes of this.holders.values()) most = Math.max(most, nodes.length);
    return most + this.untagged.length;
  }

  /** The tag of a hash that it leaves no alternative for. */
  wrongTagIn(hash: Hash): WrongTag | undefined {
    const { key } = this;
    if (this.candidates(hash[key]).length) return undefined;
    const found = readKey(hash, key);
    this.literals ??= [...this.holders.keys()];
    return { key, actual: found === ABSENT ? undefined : found, literals: this.literals };
  }

  candidates(tag: unknown): readonly SchemaNode[] {
    const holders = this.holders.get(tag);
    if (!holders) return this.untagged;
    if (!this.untagged.length) return holders;
    if (!this.known.has(tag)) {
      const wanted = new Set([...holders, ...this.untagged]);
      this.known.set(
        tag,
        this.alternatives.filter((node) => wanted.has(node)),
      );
    }
    return this.known.get(tag)!;
  }
}

/** The guard of the key that best tells the alternatives apart, if any does. */
export function guardOf(
  alternatives: readonly SchemaNode[],
  resolving: boolean,
): Guard | undefined {
  let best: Guard | undefined;
  for (const [key, demands] of demandsByKey(alternatives, resolving)) {
    if (demands.size < 2) continue;
    const guard = new Guard(alternatives, key, demands);
    if (guard.worstCase < (best?.worstCase ?? alternatives.length)) best = guard;
  }
  return best;
}

function demandsByKey(
  alternatives: readonly SchemaNode[],
  resolving: boolean,
): Map<PropertyKey, Demands> {
  const byKey = new Map<PropertyKey, Demands>();
  for (const alternative of alternatives) {
    const { fields } = innermostStructure(alternative, resolving);
    if (!fields || fields.layoutOf) continue;
    fields.nodes.forEach((node, index) => {
      const literals = literalsOf(node, true);
      if (!literals || literals.length > MAX_LITERALS || presenceOf(node) !== 'required') return;
      const key = fields.keys[index] as PropertyKey;
      byKey.set(key, (byKey.get(key) ?? new Map()).set(alternative, literals));
    });
  }
  return byKey;
}
