// Pieces of a template, and the logic that joins them without leaving idle helpers behind.
import { Either } from '../../../nodes/logic/alternatives/either';
import { ExactlyOne } from '../../../nodes/logic/alternatives/exactly-one';
import { Both } from '../../../nodes/logic/both/both';
import { Not } from '../../../nodes/logic/not';
import { When } from '../../../nodes/logic/when';
import { Maybe } from '../../../nodes/modifiers/maybe';
import { Length } from '../../../nodes/scalars/length';
import { Anything } from '../../../nodes/scalars/named-types';
import type { Template } from '../../../types/infer';
import { collect } from '../../../values/collections';
import { isArray } from '../../../values/kinds';
import { ALL, ARRAY, NONE, OBJECT, STRING, typesOfAny, type Types } from '../json-types';
import type { Sizes, Subschema } from '../model';
import type { DefaultValue } from './defaults';
import type { Keys } from './inheritance';

export interface Part {
  readonly template: Template;
  /** The template accepts no value of any other type. */
  readonly types: Types;
  /** What the template is `Both` of. */
  readonly conjuncts?: readonly Part[];
  /** Given where the template is a hash that another can extend. */
  readonly keys?: Keys;
  /** What a key with this template gets where it is absent. */
  readonly fallback?: DefaultValue;
}

/**
 * Gives the part for a value that must match all of some schemas, and is known to be of `types`.
 * A condition is read by the letter, whatever the option `exact` says.
 */
export type PartFor = (schemas: readonly Subschema[], types?: Types, isCondition?: boolean) => Part;

export const ANYTHING: Part = { template: Anything, types: ALL };
export const NOTHING: Part = { template: /* @__PURE__ */ Not(Anything), types: NONE };

const templatesOf = (parts: readonly Part[]): Template[] => parts.map((part) => part.template);

export const isAnything = (part: Part): boolean => part.template === Anything;

export function allOf(given: readonly Part[]): Part {
  if (given.length === 1) return given[0];
  const parts = collect(given, (part) => part.conjuncts ?? (isAnything(part) ? [] : [part]));
  const types = parts.reduce((common, part) => common & part.types, ALL);
  if (!types) return NOTHING;
  return parts.length > 1
    ? { template: Both(...templatesOf(parts)), types, conjuncts: parts }
    : (parts[0] ?? ANYTHING);
}

export function anyOf(given: readonly Part[]): Part {
  if (given.some(isAnything)) return ANYTHING;
  const parts = given.filter((part) => part.types);
  if (parts.length < 2) return parts[0] ?? NOTHING;
  const types = typesOfAny(parts);
  const others = parts.filter((part) => part.template !== null);
  if (others.length === 1 && !isAlternatives(others[0].template))
    return { template: Maybe(others[0].template), types };
  const templates = collect<Template, Template>(templatesOf(parts), (each) =>
    isAlternatives(each) ? each : [each],
  );
  return { template: alternatives(templates), types };
}

function isAlternatives(template: Template): template is Template[] {
  return isArray(template) && template.length > 1;
}

export function alternatives(templates: readonly Template[]): Template {
  const distinct = [...new Set(templates)];
  return distinct.length > 1 ? distinct : distinct[0];
}

export function exactlyOneOf(given: readonly Part[]): Part {
  const parts = given.filter((part) => part.types);
  if (parts.length < 2) return parts[0] ?? NOTHING;
  return { template: ExactlyOne(...templatesOf(parts)), types: typesOfAny(parts) };
}

/**
 * `Both` throws for hashes that contradict each other, and for a condition that never holds. In JSON
 * Schema those are legal, and an `Either` around the hash or the condition turns the check off.
 */
export function shielded({ template, types }: Part): Part {
  return { template: Either(template), types };
}

export function not(part: Part): Part {
  if (isAnything(part)) return NOTHING;
  return part.types ? { template: Not(part.template), types: ALL } : ANYTHING;
}

export function when(test: Part, then: Part, otherwise: Part = ANYTHING): Part {
  if (isAnything(otherwise) && (isAnything(then) || then.template === test.template))
    return ANYTHING;
  if (isAnything(otherwise) && !then.types) return not(test);
  const template = isAnything(otherwise)
    ? When(test.template, then.template)
    : When(test.template, then.template, otherwise.template);
  return { template, types: (test.types & then.types) | otherwise.types };
}

export function tightest(sizes: readonly Sizes[]): Sizes {
  return {
    min: sizes.reduce((min, each) => Math.max(min, each.min), 0),
    max: sizes.reduce((max, each) => Math.min(max, each.max), Infinity),
  };
}

export function sized({ min, max }: Sizes): Part {
  if (min > max) return NOTHING;
  if (min === 0 && max === Infinity) return ANYTHING;
  return {
    template: max === Infinity ? Length(min) : Length(min, max),
    types: STRING | ARRAY | OBJECT,
  };
}
