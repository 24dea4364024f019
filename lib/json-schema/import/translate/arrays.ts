import { ArrayOf, type ArrayOptions } from '../../../nodes/collections/array-of';
import { Tuple } from '../../../nodes/collections/tuple';
import { collect } from '../../../values/collections';
import { ALL, ARRAY } from '../json-types';
import type { ArrayRules, Sizes } from '../model';
import {
  allOf,
  ANYTHING,
  isAnything,
  NOTHING,
  sized,
  tightest,
  type Part,
  type PartFor,
} from './part';

/** The arrays that meet all of the rules. */
export function arrayPart(rules: readonly ArrayRules[], partFor: PartFor): Part {
  const count = rules.reduce((most, each) => Math.max(most, each.positions.length), 0);
  const elementAt = (index: number): Part =>
    partFor(collect(rules, (each) => each.positions[index] ?? each.rest));
  const positions: Part[] = [];
  while (positions.length < count) positions.push(elementAt(positions.length));
  const rest = elementAt(count);

  const sizes = tightest(rules);
  const impossible = [...positions, rest].findIndex((part) => !part.types);
  if (impossible >= 0) sizes.max = Math.min(sizes.max, impossible);
  if (sizes.min > sizes.max || rules.some((each) => cannotContain(each, sizes))) return NOTHING;
  if (sizes.max === 0) return { template: [], types: ARRAY };

  const checks = elementChecksOf(rules, partFor);
  const main = count
    ? tuplePart(positions, rest, sizes)
    : listPart(rest, { ...sizeOptions(sizes), ...checks.shift() });
  return allOf([main, ...checks.map((options) => listPart(ANYTHING, options))]);
}

function cannotContain({ contains }: ArrayRules, sizes: Sizes): boolean {
  return !!contains && contains.min > Math.min(contains.max, sizes.max);
}

/** `unique` and `contains`, as the options of as few calls of `ArrayOf` as will hold them. */
function elementChecksOf(rules: readonly ArrayRules[], partFor: PartFor): ArrayOptions[] {
  const checks: ArrayOptions[] = collect(rules, (each) => each.contains)
    .filter(({ min, max }) => min > 0 || max < Infinity)
    .map(({ schema, min, max }) => ({
      contains: partFor([schema], ALL, true).template,
      ...(min !== 1 && { minContains: min }),
      ...(max < Infinity && { maxContains: max }),
    }));
  if (rules.some((each) => each.unique)) checks[0] = { unique: true, ...checks[0] };
  return checks;
}

function sizeOptions({ min, max }: Sizes): ArrayOptions {
  return { ...(min > 0 && { min }), ...(max < Infinity && { max }) };
}

function listPart(element: Part, options: ArrayOptions): Part {
  if (Object.keys(options).length)
    return { template: ArrayOf(element.template, options), types: ARRAY };
  return { template: isAnything(element) ? Array : [element.template], types: ARRAY };
}

function tuplePart(positions: Part[], rest: Part, { min, max }: Sizes): Part {
  const templates = positions.slice(0, max).map((part) => part.template);
  const open = max > templates.length;
  const options = { ...(open && { rest: rest.template }), ...(min < templates.length && { min }) };
  const tuple = Object.keys(options).length ? Tuple(templates, options) : Tuple(templates);
  const coversSizes = !open || (min <= templates.length && max === Infinity);
  return allOf([{ template: tuple, types: ARRAY }, coversSizes ? ANYTHING : sized({ min, max })]);
}
