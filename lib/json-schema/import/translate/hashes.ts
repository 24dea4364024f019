import { Dictionary, HashWith } from '../../../nodes/hashes/hash-helpers';
import { Default } from '../../../nodes/modifiers/default';
import { Optional } from '../../../nodes/modifiers/optional';
import { Hash } from '../../../nodes/scalars/named-types';
import { HashOf } from '../../../shapes/hash-of';
import { collect } from '../../../values/collections';
import { writeKey } from '../../../values/keys';
import { NONE, NUMBER, OBJECT, STRING } from '../json-types';
import { namedKeysOf, schemasForKey, type ObjectRules } from '../model';
import { someWithin } from '../neighbours';
import { inherit, type Base, type Keys, type Shape } from './inheritance';
import { allOf, ANYTHING, isAnything, sized, tightest, type Part, type PartFor } from './part';
import { isClosed, keyRulesOf, type UndeclaredKeyRules } from './undeclared-keys';

/** Merging asks each of the rules about each key, which is too much work for thousands. */
const MAX_MERGED = 100;

/** The hashes that meet all of the rules. One template says it all where one can. */
export function hashPart(
  rules: readonly ObjectRules[],
  partFor: PartFor,
  bases: readonly Base[],
): Part {
  const groups = groupsOf(rules);
  const hashes = groups.map((group) => mergedHash(group, partFor, groups.length > 1 ? [] : bases));
  return allOf([...hashes, sized(tightest(rules))]);
}

/** Whether one of the rules demands a key that another forbids. */
export function contradict(rules: readonly ObjectRules[]): boolean {
  const closed = rules.filter(isClosed);
  if (!closed.length) return false;
  const required = [...new Set(collect(rules, (each) => each.required))];
  return closed.some((each) => required.some((key) => forbids(each, key)));
}

function forbids(rules: ObjectRules, key: string): boolean {
  return schemasForKey(rules, key).some((schema) => schema.types === NONE);
}

/** The rules in groups that can each be one hash. */
function groupsOf(rules: readonly ObjectRules[]): (readonly ObjectRules[])[] {
  if (rules.length <= MAX_MERGED)
    return patternsAgree(rules) ? [rules] : rules.map((each) => [each]);
  const half = Math.floor(rules.length / 2);
  return [...groupsOf(rules.slice(0, half)), ...groupsOf(rules.slice(half))];
}

/** Rules with a `rest` must know each pattern, or there is no telling which keys their rest is for. */
function patternsAgree(rules: readonly ObjectRules[]): boolean {
  const sourcesOf = (some: readonly ObjectRules[]): number =>
    new Set(collect(some, ({ patterns }) => patterns.map(([pattern]) => pattern.source))).size;
  if (rules.length < 2) return true;
  const count = sourcesOf(rules);
  return rules.every((each) => !each.rest || each.rest.isEmpty || sourcesOf([each]) === count);
}

function mergedHash(rules: readonly ObjectRules[], partFor: PartFor, bases: readonly Base[]): Part {
  const keyRules = keyRulesOf(rules, partFor);
  const { rest, patterns, dependencies } = keyRules;
  const shape = shapeOf(rules, partFor, !rest && !patterns && !dependencies);
  const names = namesPart(rules, partFor);
  if (rest && !patterns && !Object.keys(shape).length) return dictionaryPart(rest, names);

  const hash = shapedPart({ shape, rules }, keyRules, bases);
  // The `keys` of a hash with a shape would not apply to the keys that it declares.
  return isAnything(names) ? hash : allOf([hash, dictionaryPart(ANYTHING, names)]);
}

/** A definition may accept numbers too, and `keys` would then read a name such as `'7'` as one. */
function namesPart(rules: readonly ObjectRules[], partFor: PartFor): Part {
  const schemas = collect(rules, (each) => each.names);
  const part = partFor(schemas, STRING);
  const mayBeNumeric =
    part.types & NUMBER && someWithin(schemas, ({ references }) => references.length > 0);
  return mayBeNumeric ? allOf([{ template: String, types: STRING }, part]) : part;
}

function dictionaryPart(values: Part, names: Part): Part {
  if (!isAnything(names))
    return { template: Dictionary(values.template, { keys: names.template }), types: OBJECT };
  return { template: isAnything(values) ? Hash : Dictionary(values.template), types: OBJECT };
}

function shapedPart(
  keys: Keys,
  { rest, patterns, dependencies }: UndeclaredKeyRules,
  given: readonly Base[],
): Part {
  const { bases, own } = given.length ? inherit(keys, given) : { bases: [], own: keys.shape };
  const plain = !patterns && !dependencies;
  if (plain && !bases.length) {
    if (!rest) return { template: looksForeign(own) ? HashOf(own) : own, types: OBJECT, keys };
    if (isAnything(rest)) return { template: HashWith(own), types: OBJECT, keys };
  }
  const template = HashOf(own, {
    ...(bases.length > 0 && { extends: bases }),
    ...(patterns && { patterns }),
    ...(rest && { rest: rest.template }),
    ...(dependencies && { dependencies }),
  });
  return { template, types: OBJECT, keys: plain && (!rest || isAnything(rest)) ? keys : undefined };
}

/** A literal with such a key would be taken for another library's schema or matcher. */
function looksForeign(shape: Shape): boolean {
  return '~standard' in shape || 'asymmetricMatch' in shape;
}

/** `exact` says that a key which may not be given need not be named. */
function shapeOf(rules: readonly ObjectRules[], partFor: PartFor, exact: boolean): Shape {
  const required = new Set(collect(rules, (each) => each.required));
  const keys = new Set([
    ...collect(rules, (each) => [...each.properties.keys()]),
    ...required,
    ...collect(rules, namedKeysOf),
  ]);
  const shape: Shape = {};
  for (const key of keys) {
    const schemas = collect(rules, (each) => schemasForKey(each, key));
    const { template, fallback } = partFor(schemas);
    if (fallback && (fallback.fillsRequired || !required.has(key)))
      writeKey(shape, key, Default(template, fallback.value as never));
    else if (required.has(key)) writeKey(shape, key, template);
    else if (!exact || schemas.every((schema) => schema.types))
      writeKey(shape, key, Optional(template));
  }
  return shape;
}
