// In `Both({ country: String, zip: String }, When({ country: 'US' }, …))` the condition is an exact
// hash, and rejects `zip`. It never holds, so the rule would be switched off in silence.

import { mayConvert, measureOf } from '../../../core/measure';
import { BuiltInNode, type SchemaNode } from '../../../core/node';
import type { CompileContext } from '../../../core/protocol';
import { outputPeersIn, structureOf, type Fields, type Structure } from '../../../core/structure';
import { print } from '../../../print/print';
import { getOrCreate } from '../../../values/collections';
import { KeyTable } from '../../hashes/key-table';
import { Leaf } from '../../kit/leaf';
import { forbiddenKey, isRequired } from './contradictions';

/** Throws for a condition of `When` or `Not` that rejects a key which another part requires. */
export function assertConditionsCanHold(
  parts: readonly SchemaNode[],
  context: CompileContext,
): void {
  parts.forEach((part, index) => {
    if (!hasExactCondition(part)) return;
    // A part that changes the keys hides the parts beyond it.
    for (const earlier of untilKeysChange(parts.slice(0, index).reverse())) {
      new ConditionCheck(true, context).search(part, earlier);
    }
    for (const later of untilKeysChange(parts.slice(index)).slice(1)) {
      new ConditionCheck(false, context).search(part, later);
    }
  });
}

/** Makes a test of whether a node, or any peer or field within it, has some structure. */
function findWithin(test: (structure: Structure) => boolean): (node: SchemaNode) => boolean {
  const results = new WeakMap<SchemaNode, boolean>();
  return function isFound(node) {
    if (node instanceof Leaf) return false;
    if (!results.has(node)) {
      const structure = structureOf(node);
      const children = [...outputPeersIn(structure), ...(structure.fields?.nodes ?? [])];
      // It is `false` in the meantime, which ends a cycle.
      results.set(node, false).set(node, test(structure) || children.some(isFound));
    }
    return results.get(node)!;
  };
}

const hasExactHash = /* @__PURE__ */ findWithin(
  ({ fields }) => fields?.extraKeys === 'reject' && !fields.nodeFor,
);

const hasExactCondition = /* @__PURE__ */ findWithin(
  ({ condition }) => condition !== undefined && hasExactHash(condition),
);

/** Compares the conditions within one part with another part, which is called `known`. */
class ConditionCheck {
  /** The pairs that were compared. Templates may be recursive, or share their parts many times. */
  private readonly searched = new PairMap<true>();
  private readonly rejected = new PairMap<unknown>();

  constructor(
    private readonly knownIsEarlier: boolean,
    private readonly context: CompileContext,
  ) {}

  search(node: SchemaNode, known: SchemaNode): void {
    this.searched.compute(node, known, () => {
      const structure = structureOf(node);
      const { condition, fields, parts, reads } = structure;
      const key = condition && this.rejectedKey(condition, known);
      if (key !== undefined) {
        this.context.fail(
          `the condition ${print(condition)} never holds: it rejects the key ${print(key)}, which another part of Both requires; use HashWith({ … }) for a hash that may have other keys`,
        );
      }
      const knownFields = structureOf(withinWrappers(known, true)).fields;
      if (fields && knownFields) {
        for (const [field, knownField] of commonFields(fields, knownFields))
          this.search(field, knownField);
      }
      const peers = parts ? untilKeysChange(parts) : outputPeersIn(structure);
      if (!reads) for (const peer of peers) this.search(peer, known);
      return true;
    });
  }

  /** A key that `condition` rejects, and that every hash which matches `known` has. */
  private rejectedKey(condition: SchemaNode, known: SchemaNode): unknown {
    // No hash accepts `null` or `undefined`, so a `Maybe` or an `Optional` in `known` changes nothing.
    const [asked, other] = [withinWrappers(condition, false), withinWrappers(known, true)];
    return this.rejected.compute(asked, other, () => {
      const [ours, theirs] = [structureOf(asked), structureOf(other)];
      const inCondition = (each: SchemaNode): unknown => this.rejectedKey(each, other);
      const inKnown = (each: SchemaNode): unknown => this.rejectedKey(asked, each);
      // `Either` around a single condition says that it is meant as it is. `fromJSONSchema` writes that.
      if (ours.alternatives?.length === 1) return undefined;
      if (ours.alternatives) return keyIfAll(ours.alternatives, inCondition);
      if (ours.parts) return firstKey(untilKeysChange(ours.parts), inCondition);
      if (theirs.alternatives) return keyIfAll(theirs.alternatives, inKnown);
      if (theirs.parts) {
        const nearestFirst = this.knownIsEarlier ? [...theirs.parts].reverse() : theirs.parts;
        return firstKey(untilKeysChange(nearestFirst), inKnown);
      }
      return ours.fields && theirs.fields && this.rejectedInHash(ours.fields, theirs.fields);
    });
  }

  private rejectedInHash(condition: Fields, known: Fields): unknown {
    const fields = this.knownIsEarlier ? { ...known, keys: known.names ?? known.keys } : known;
    const key = forbiddenKey(condition, fields, this.knownIsEarlier ? isInOutput : isRequired);
    return (
      key ??
      firstKey(commonFields(condition, fields), ([ours, theirs]) => this.rejectedKey(ours, theirs))
    );
  }
}

/** The node within the wrappers that accept nothing more. `nullish` goes through `Maybe` and the like. */
function withinWrappers(node: SchemaNode, nullish: boolean): SchemaNode {
  const { wraps, transparent, refines, transforms, parts } = structureOf(node);
  const addsNothing =
    transparent || refines || (nullish && !transforms && !parts && node instanceof BuiltInNode);
  return wraps && addsNothing ? withinWrappers(wraps, nullish) : node;
}

function isInOutput(node: SchemaNode): boolean {
  const { presence, wraps } = structureOf(node);
  // The default of an `Optional` may be `undefined`.
  return presence !== 'optional' && (presence === 'required' || !wraps || isInOutput(wraps));
}

function commonFields(first: Fields, second: Fields): [SchemaNode, SchemaNode][] {
  const table = new KeyTable(second.keys);
  return first.keys.flatMap((key, index): [SchemaNode, SchemaNode][] => {
    const other = table.indexOf(key);
    return other < 0 ? [] : [[first.nodes[index], second.nodes[other]]];
  });
}

/** The parts up to and including the first that changes the keys. */
function untilKeysChange(parts: readonly SchemaNode[]): readonly SchemaNode[] {
  const changing = parts.findIndex((part) => !keepsKeys(part));
  return changing < 0 ? parts : parts.slice(0, changing + 1);
}

/** Whether every hash in a node's output has the keys that it had in the input. Casts change none. */
function keepsKeys(node: SchemaNode): boolean {
  const reached = new Set([node]);
  for (const each of reached) {
    if (!mayConvert(each)) continue;
    const { fields, transforms, reads, resolve, presence } = structureOf(each);
    if (transforms || reads || resolve || presence === 'defaulted') return false;
    if (!(each instanceof BuiltInNode) || fields?.names || fields?.layoutOf) return false;
    if (fields?.extraKeys === 'strip') return false;
    for (const child of measureOf(each).children) reached.add(child);
  }
  return true;
}

function firstKey<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): unknown {
  return items.map(keyOf).find((key) => key !== undefined);
}

function keyIfAll<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): unknown {
  const keys = items.map(keyOf);
  return keys.includes(undefined) ? undefined : keys[0];
}

/** Results by two nodes. A pair that is met again while it is being computed gives `undefined`. */
class PairMap<Result> {
  private readonly results = new Map<SchemaNode, Map<SchemaNode, Result | undefined>>();

  compute(first: SchemaNode, second: SchemaNode, make: () => Result): Result | undefined {
    const row = getOrCreate(this.results, first, () => new Map());
    if (!row.has(second)) row.set(second, undefined).set(second, make());
    return row.get(second);
  }
}
