// Whether `oneOf` can be a plain union, because no value can match two of its branches.
import { collect } from '../../../values/collections';
import { NONE, OBJECT, type Types } from '../json-types';
import { conjunctsOf, objectRulesOf, type ObjectRules, type Subschema } from '../model';
import { commonValues } from '../values';
import { contradict } from './hashes';

/** Beyond this, comparing each pair of branches would cost more than it saves. */
const MAX_BRANCHES = 500;

/** What holds for every value that matches a schema. */
interface BranchSummary {
  readonly types: Types;
  readonly values: readonly unknown[] | undefined;
  readonly rules: readonly ObjectRules[];
  readonly required: ReadonlySet<string>;
  /** The keys that allow only some values. */
  readonly tags: ReadonlyMap<string, readonly unknown[]>;
}

/** `true` only where it is certain, for values of the types. */
export function areDisjoint(branches: readonly Subschema[], types: Types): boolean {
  if (branches.length > MAX_BRANCHES) return false;
  const summaries = branches.map((branch) => summaryOf(branch, types));
  return summaries.every((a, index) => summaries.slice(0, index).every((b) => exclude(a, b)));
}

function summaryOf(schema: Subschema, types: Types): BranchSummary {
  const rules = objectRulesOf([schema]);
  const tags = new Map<string, readonly unknown[]>();
  for (const { properties } of rules) {
    for (const [key, property] of properties) {
      const values = valuesOf(property);
      if (values) tags.set(key, commonValues(tags.get(key), values));
    }
  }
  const required = new Set(collect(rules, (each) => each.required));
  return { types: schema.types & types, values: valuesOf(schema), rules, required, tags };
}

function valuesOf(schema: Subschema): readonly unknown[] | undefined {
  return conjunctsOf(schema).find((each) => each.values)?.values;
}

function exclude(a: BranchSummary, b: BranchSummary): boolean {
  const shared = a.types & b.types;
  if (shared === NONE || differ(a.values, b.values)) return true;
  if (shared !== OBJECT) return false;
  for (const [key, values] of a.tags)
    if ((a.required.has(key) || b.required.has(key)) && differ(values, b.tags.get(key)))
      return true;
  return contradict([...a.rules, ...b.rules]);
}

function differ(some?: readonly unknown[], others?: readonly unknown[]): boolean {
  return !!some && !!others && !commonValues(some, others).length;
}
