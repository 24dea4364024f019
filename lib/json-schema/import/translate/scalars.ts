import { Format } from '../../../nodes/scalars/format';
import { MultipleOf } from '../../../nodes/scalars/multiple-of';
import { Integer } from '../../../nodes/scalars/named-types';
import { Range } from '../../../nodes/scalars/range';
import { Value } from '../../../nodes/scalars/value';
import type { Template } from '../../../types/infer';
import { collect } from '../../../values/collections';
import { isObject } from '../../../values/kinds';
import {
  INTEGER,
  isWithin,
  NUMBER,
  STRING,
  typeOf,
  typesOfValues,
  type Types,
} from '../json-types';
import type { Bound, NumberRules, StringRules } from '../model';
import { allOf, alternatives, anyOf, NOTHING, sized, tightest, type Part } from './part';

/** Every runtime has it, but the language's own types do not. */
declare const Blob: Template;

/** Those of the values that have one of the types. */
export function valuesPart(given: readonly unknown[], types: Types): Part {
  const values = given.filter((value) => isWithin(typeOf(value), types));
  if (!values.length) return NOTHING;
  return {
    template: alternatives(
      values.map((value) => (isObject(value) ? Value(value) : (value as Template))),
    ),
    types: typesOfValues(values),
  };
}

export function numberPart(rules: readonly NumberRules[], types: Types): Part {
  const parts: Part[] = types === INTEGER ? [{ template: Integer, types }] : [];
  const lower = strictest(
    collect(rules, (each) => each.lower),
    (a, b) => a > b,
  );
  const upper = strictest(
    collect(rules, (each) => each.upper),
    (a, b) => a < b,
  );
  if (lower || upper) parts.push(rangePart(lower, upper));
  for (const { step } of rules) if (step) parts.push({ template: MultipleOf(step), types: NUMBER });
  return parts.length ? allOf(parts) : { template: Number, types: NUMBER };
}

function strictest(bounds: Bound[], beats: (a: number, b: number) => boolean): Bound | undefined {
  let best: Bound | undefined;
  for (const bound of bounds) {
    if (!best || beats(bound.limit, best.limit) || (bound.limit === best.limit && bound.exclusive))
      best = bound;
  }
  return best;
}

function rangePart(lower: Bound | undefined, upper: Bound | undefined): Part {
  const [min, max] = [lower?.limit ?? null, upper?.limit ?? null];
  const excludes = lower?.exclusive || upper?.exclusive;
  if (min !== null && max !== null && (excludes ? min >= max : min > max)) return NOTHING;
  const options = {
    ...(lower?.exclusive && { excludeMin: true }),
    ...(upper?.exclusive && { excludeMax: true }),
  };
  return { template: excludes ? Range(min, max, options) : Range(min, max), types: NUMBER };
}

export function stringPart(rules: readonly StringRules[]): Part {
  const templates: Template[] = [];
  for (const { format, pattern } of rules) {
    if (format) templates.push(Format(format));
    if (pattern) templates.push(pattern);
  }
  if (!templates.length) templates.push(String);
  const parts = templates.map((template) => ({ template, types: STRING }));
  const text = allOf([...parts, sized(tightest(rules))]);
  return rules.some((each) => each.binary)
    ? anyOf([{ template: Blob, types: STRING }, text])
    : text;
}
