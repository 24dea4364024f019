// A value that matches no alternative was mostly intended for one of them, and its mismatches within
// that one say far more than "it matches none". Discriminators decide which, and then the keys.

import { INVALID } from '../../../core/invalid';
import { mayConvert } from '../../../core/measure';
import type { SchemaNode } from '../../../core/node';
import { structureOf } from '../../../core/structure';
import type { Walk } from '../../../core/walk';
import { print } from '../../../print/print';
import { ABSENT, readKey } from '../../../values/keys';
import type { Hash } from '../../../values/kinds';
import { highestCount, sameItems } from '../../../values/lists';
import { literalsOf } from '../../kit/literals';
import {
  branchesFor,
  discriminatorsOf,
  type Branch,
  type Discriminator,
  type TagField,
} from './discriminators';
import { closestBranches, keyFit } from './key-fit';

/** A discriminator whose value is none of the literals that it could be. */
export interface WrongTag {
  /** As the value spells it. */
  readonly key: unknown;
  readonly actual: unknown;
  readonly literals: readonly unknown[];
}

/**
 * The branches for one kind of value, and their discriminators, the most telling first. Those that
 * every branch requires lead, in the order in which `dispatchFor` prefers them.
 */
export interface BranchIndex {
  readonly branches: readonly Branch[];
  readonly discriminators: readonly Discriminator[];
}

export function indexBranches(value: object, alternatives: readonly SchemaNode[]): BranchIndex {
  const branches = branchesFor(value, alternatives);
  const all = [...discriminatorsOf(branches).values()];
  const isShared = (discriminator: Discriminator): boolean =>
    branches.every((branch) => discriminator.get(branch)?.required);
  const shared = rankedBy(all.filter(isShared), (tags) => [
    +!tags.every(isExact),
    mostBranchesLeft(tags),
  ]);
  const others = rankedBy(
    all.filter((each) => !isShared(each)),
    (tags) => [-varietyOf(tags), -tags.length],
  );
  return { branches, discriminators: [...shared, ...others] };
}

/** Sorts by two numbers, the lowest first. */
function rankedBy(
  discriminators: readonly Discriminator[],
  rankOf: (tags: TagField[]) => [number, number],
): Discriminator[] {
  return discriminators
    .map((discriminator) => ({ discriminator, rank: rankOf([...discriminator.values()]) }))
    .sort((a, b) => a.rank[0] - b.rank[0] || a.rank[1] - b.rank[1])
    .map(({ discriminator }) => discriminator);
}

function isExact({ fields, index }: TagField): boolean {
  return literalsOf(fields.nodes[index], true) !== undefined;
}

function mostBranchesLeft(tags: readonly TagField[]): number {
  return highestCount(tags.flatMap(({ literals }) => literals));
}

function varietyOf(tags: readonly TagField[]): number {
  return new Set(tags.map(({ literals }) => print(literals))).size;
}

/** How one discriminator divides the branches, for one value. */
interface Division {
  readonly discriminator: Discriminator;
  readonly matching: Branch[];
  readonly rejecting: Branch[];
  /** Those that do not have the key, or in which it is optional and the value lacks it. */
  readonly neutral: Branch[];
}

/**
 * The alternatives that a value may have been intended for, or the tag that it has got wrong. Each
 * discriminator narrows the branches down, and the keys decide among those that remain.
 */
export function findIntendedBranch(
  { branches, discriminators }: BranchIndex,
  value: object,
  walk: Walk,
): SchemaNode[] | WrongTag {
  let remaining = branches;
  let suspectTag: Division | undefined;
  for (const discriminator of discriminators) {
    if (alternativesOf(remaining).length < 2) break;
    const division = divide(discriminator, remaining, value, walk);
    const { matching, rejecting, neutral } = division;
    if (matching.length) {
      remaining = keysContradictTag(division, value) ? [...matching, ...neutral] : matching;
    } else if (!neutral.length && literalsDiffer(division)) {
      // As `kind: 'blob'` is, where every branch is a 'circle' or a 'square'.
      return wrongTagOf(division, value);
    } else if (rejecting.length > 1) {
      // Several branches reject the tag, but another has no such key, or they all have the same
      // literal, as in `version: 2`. A literal of only one branch is not taken for a tag.
      const isGiven = readTag(discriminator.get(rejecting[0])!, value).actual !== undefined;
      if (isGiven || !neutral.length) suspectTag ??= division;
    }
  }
  if (alternativesOf(remaining).length < 2) return alternativesOf(remaining);

  const closest = closestBranches(remaining, value);
  // The suspect tag is at fault, unless the keys point to a branch that it does not rule out.
  if (suspectTag) {
    const isRuledOut = suspectTag.rejecting.includes(closest[0]) && literalsDiffer(suspectTag);
    if (closest.length !== 1 || isRuledOut) return wrongTagOf(suspectTag, value);
  }
  return alternativesOf(closest.length ? closest : remaining);
}

function alternativesOf(branches: readonly Branch[]): SchemaNode[] {
  return [...new Set(branches.map(({ alternative }) => alternative))];
}

/** Whether the keys fit no branch whose tag matches, but do fit an exact hash without that tag. */
function keysContradictTag({ matching, neutral }: Division, value: object): boolean {
  const fits = (branch: Branch): boolean => keyFit(branch, value).fits;
  const exact = neutral.filter(({ hashes }) => hashes.every((each) => each.extraKeys === 'reject'));
  return exact.some(fits) && !matching.some(fits);
}

/** A key for which all the rejecting branches have the same literals does not tell them apart. */
function literalsDiffer({ discriminator, rejecting }: Division): boolean {
  const [first, ...others] = rejecting.map((branch) => discriminator.get(branch)!.literals);
  return others.some((literals) => !sameItems(literals, first));
}

function divide(
  discriminator: Discriminator,
  branches: readonly Branch[],
  value: object,
  walk: Walk,
): Division {
  const division: Division = { discriminator, matching: [], rejecting: [], neutral: [] };
  for (const branch of branches) {
    const tag = discriminator.get(branch);
    division[tag ? sideOf(tag, readTag(tag, value).actual, walk) : 'neutral'].push(branch);
  }
  return division;
}

function sideOf(tag: TagField, actual: unknown, walk: Walk): 'matching' | 'rejecting' | 'neutral' {
  if (tag.literals.includes(actual)) return 'matching';
  if (actual === undefined) return tag.required ? 'rejecting' : 'neutral';
  // A cast may still make it one of the literals.
  const node = tag.fields.nodes[tag.index];
  return mayConvert(node) && walk.rehearse(node, actual) !== INVALID ? 'matching' : 'rejecting';
}

function readTag({ fields, index }: TagField, value: object): Omit<WrongTag, 'literals'> {
  const layout = fields.layoutOf?.(value);
  const key = (layout ?? fields).keys[index];
  const item = layout ? layout.items[index] : readKey(value as Hash, key as PropertyKey);
  return { key, actual: item === ABSENT ? undefined : item };
}

function wrongTagOf({ discriminator, rejecting }: Division, value: object): WrongTag {
  const tags = rejecting.map((branch) => discriminator.get(branch)!);
  return {
    ...readTag(tags[0], value),
    literals: [...new Set(tags.flatMap((tag) => tag.literals))],
  };
}

/** The alternatives that a value would match but for a rule, such as that of a `Refine`. */
export function findRejectedByRule(
  alternatives: readonly SchemaNode[],
  value: unknown,
  walk: Walk,
): SchemaNode[] {
  const matchesWithoutRules = (node: SchemaNode, hasRule: boolean): boolean => {
    const { wraps, refines = false, transparent } = structureOf(node);
    if (wraps && (refines || transparent)) return matchesWithoutRules(wraps, hasRule || refines);
    return hasRule && walk.rehearse(node, value) !== INVALID;
  };
  return alternatives.filter((node) => matchesWithoutRules(node, false));
}
