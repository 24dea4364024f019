import { ArrayOf } from '../../../nodes/collections/array-of';
import { Tuple } from '../../../nodes/collections/tuple';
import type { Template } from '../../../types/infer';
import { collect } from '../collections';
import { ARRAY } from '../json-types';
import type { ArrayRules, Sizes } from '../model';
import {
  allOf,
  alternatives,
  ANYTHING,
  isAnything,
  NOTHING,
  sized,
  tightest,
  type Part,
  type PartFor,
} from './part';

interface ListOptions {
  min?: number;
  max?: number;
  unique?: boolean;
  contains?: Template;
}

/** The arrays that meet all of the rules. */
export function arrayPart(rules: readonly ArrayRules[], partFor: PartFor): Part {
  const count = rules.reduce((most, each) => Math.max(most, each.positions.length), 0);
  const elementAt = (index: number): Part =>
    partFor(collect(rules, (each) => each.positions[index] ?? each.rest));
  const positions = Array.from({ length: count }, (_, index) => elementAt(index));
  const rest = elementAt(count);

  const sizes = tightest(rules);
  const impossible = [...positions, rest].findIndex((part) => !part.types);
  if (impossible >= 0) sizes.max = Math.min(sizes.max, impossible);
  const searches = collect(rules, ({ contains }) => contains);
  if (sizes.min > sizes.max || searches.some(({ min, max }) => min > Math.min(max, sizes.max)))
    return NOTHING;
  if (sizes.max === 0) return { template: [], types: ARRAY };

  const [first, ...further] = searches
    .filter(({ min, max }) => min > 0 || max < Infinity)
    .map((search) => {
      if (search.min !== 1 || search.max < Infinity)
        search.schema.place.fail('counting what an array contains is not supported');
      return searchOptions(partFor([search.schema]));
    });
  const options = { ...(rules.some((each) => each.unique) && { unique: true }), ...first };
  const parts = count
    ? [tuplePart(positions, rest, sizes), ...(hasAny(options) ? [listPart(ANYTHING, options)] : [])]
    : [listPart(rest, { ...sizeOptions(sizes), ...options })];
  return allOf([...parts, ...further.map((search) => listPart(ANYTHING, search))]);
}

function hasAny(options: object): boolean {
  return Object.keys(options).length > 0;
}

function sizeOptions({ min, max }: Sizes): ListOptions {
  return { ...(min > 0 && { min }), ...(max < Infinity && { max }) };
}

function searchOptions({ template }: Part): ListOptions {
  return { contains: template };
}

function listPart(element: Part, options: ListOptions): Part {
  if (hasAny(options)) return { template: ArrayOf(element.template, options), types: ARRAY };
  return { template: isAnything(element) ? Array : [element.template], types: ARRAY };
}

function tuplePart(positions: Part[], rest: Part, { min, max }: Sizes): Part {
  const templates = positions.slice(0, max).map((part) => part.template);
  const open = max > templates.length;
  const shorter = templates.map((_, length) => Tuple(templates.slice(0, length))).slice(min);
  const tuple = alternatives([
    ...shorter,
    open ? Tuple(templates, { rest: rest.template }) : Tuple(templates),
  ]);
  const sizesSaid = !open || (min <= templates.length && max === Infinity);
  return allOf([{ template: tuple, types: ARRAY }, sizesSaid ? ANYTHING : sized({ min, max })]);
}
