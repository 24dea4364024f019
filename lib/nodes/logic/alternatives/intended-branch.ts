import { INVALID } from '../../../core/invalid';
import { mayConvert } from '../../../core/measure';
import type { SchemaNode } from '../../../core/node';
import { structureOf } from '../../../core/structure';
import type { Walk } from '../../../core/walk';
import { ABSENT, readKey } from '../../../values/keys';
import type { Hash } from '../../../values/kinds';
import { sameItems } from '../../../values/lists';
import type { Contender, Field, Holding, Tag } from './branches';
import { closestOf, fitsKeys } from './key-fit';

/** A tag whose value is none of the literals that it could be. */
export interface WrongTag {
  /** As the value spells it. */
  readonly key: unknown;
  readonly actual: unknown;
  readonly literals: readonly unknown[];
}

interface Entry {
  readonly key: unknown;
  readonly item: unknown;
}

/** How the rivals fall apart over one tag. */
interface Split {
  readonly matched: Contender[];
  readonly refused: Contender[];
  /** Those that do not have the tag, or may do without it. */
  readonly neutral: Contender[];
}

/** The alternative that a value was plainly meant for, or the tag that it has got wrong. */
export function findMeant(
  field: Field,
  value: object,
  walk: Walk,
): SchemaNode | WrongTag | undefined {
  let rivals = field.contenders;
  let suspect: { tag: Tag; refused: Contender[] } | undefined;
  for (const tag of field.tags) {
    if (haveOneOwner(rivals)) break;
    const { matched, refused, neutral } = splitOver(tag, rivals, value, walk);
    if (matched.length) {
      rivals = outranks(matched, neutral, value) ? matched : [...matched, ...neutral];
    } else if (!neutral.length && tellsApart(tag, refused)) {
      return wrongTag(tag, refused, value);
    } else if (refused.length > 1 && (!neutral.length || isGiven(tag.get(refused[0])!, value))) {
      suspect ??= { tag, refused };
    }
  }
  if (haveOneOwner(rivals)) return rivals[0]?.owner;
  const closest = closestOf(rivals, value);
  if (!suspect) return closest?.owner;
  const { tag, refused } = suspect;
  const ruledOut = !closest || (refused.includes(closest) && tellsApart(tag, refused));
  return ruledOut ? wrongTag(tag, refused, value) : closest.owner;
}

function haveOneOwner(rivals: readonly Contender[]): boolean {
  return rivals.every(({ owner }) => owner === rivals[0].owner);
}

/** A tag that matches decides, unless the keys fit only those that do not have it. */
function outranks(matched: Contender[], neutral: Contender[], value: object): boolean {
  const fits = (contender: Contender): boolean => fitsKeys(contender, value);
  const exact = neutral.filter(({ hashes }) => hashes.every((each) => each.extraKeys === 'reject'));
  return !exact.some(fits) || matched.some(fits);
}

function tellsApart(tag: Tag, holders: readonly Contender[]): boolean {
  const [first, ...others] = holders.map((holder) => tag.get(holder)!.literals);
  return others.some((literals) => !sameItems(literals, first));
}

function splitOver(tag: Tag, rivals: readonly Contender[], value: object, walk: Walk): Split {
  const split: Split = { matched: [], refused: [], neutral: [] };
  let last: Entry | undefined;
  for (const rival of rivals) {
    const holding = tag.get(rival);
    if (!holding) {
      split.neutral.push(rival);
      continue;
    }
    // Hashes that read their keys as they are written all find the same.
    const found = last && !holding.fields.layoutOf ? last : entryOf(holding, value);
    if (!holding.fields.layoutOf) last = found;
    split[sideOf(holding, found.item, walk)].push(rival);
  }
  return split;
}

function sideOf(holding: Holding, item: unknown, walk: Walk): keyof Split {
  if (holding.literals.includes(item)) return 'matched';
  if (item === undefined) return holding.required ? 'refused' : 'neutral';
  // A cast may yet make it one of the literals.
  const node = holding.fields.nodes[holding.index];
  return mayConvert(node) && walk.rehearse(node, item) !== INVALID ? 'matched' : 'refused';
}

function isGiven(holding: Holding, value: object): boolean {
  return entryOf(holding, value).item !== undefined;
}

/** The value's spelling of a tag's key, and what it has there. */
function entryOf({ fields, index }: Holding, value: object): Entry {
  const layout = fields.layoutOf?.(value);
  const key = (layout ?? fields).keys[index];
  const item = layout ? layout.items[index] : readKey(value as Hash, key as PropertyKey);
  return { key, item: item === ABSENT ? undefined : item };
}

function wrongTag(tag: Tag, holders: readonly Contender[], value: object): WrongTag {
  const { key, item: actual } = entryOf(tag.get(holders[0])!, value);
  const literals = new Set<unknown>();
  for (const holder of holders) for (const each of tag.get(holder)!.literals) literals.add(each);
  return { key, actual, literals: [...literals] };
}

/** The only alternative that a value would match but for a rule, such as that of a `Refine`. */
export function findRefined(
  alternatives: readonly SchemaNode[],
  value: unknown,
  walk: Walk,
): SchemaNode | undefined {
  const matchesButForRule = (node: SchemaNode, ruled: boolean): boolean => {
    const { wraps, refines = false, transparent } = structureOf(node);
    if (wraps && (refines || transparent)) return matchesButForRule(wraps, ruled || refines);
    return ruled && walk.rehearse(node, value) !== INVALID;
  };
  const found = alternatives.filter((node) => matchesButForRule(node, false));
  return found.length === 1 ? found[0] : undefined;
}
