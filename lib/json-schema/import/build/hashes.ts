import { Dictionary, HashOf, HashWith } from '../../../nodes/hashes/hash-of';
import { Optional } from '../../../nodes/modifiers/optional';
import { Anything, Hash } from '../../../nodes/scalars/named-types';
import type { Template } from '../../../types/infer';
import { writeKey } from '../../../values/keys';
import { NONE, OBJECT, STRING } from '../json-types';
import { schemasForKey, type ObjectRules, type Subschema } from '../model';
import { remembered } from '../remembered';
import { allOf, isAnything, sized, tightest, type Part, type PartFor } from './part';

type Shape = Record<string, Template>;

/** The hashes that meet all of the rules. One template says it all where one can. */
export function hashPart(rules: readonly ObjectRules[], partFor: PartFor): Part {
  const groups = patternsAgree(rules) ? [rules] : rules.map((each) => [each]);
  const hashes = groups.flatMap((group) => hashTemplates(group, partFor));
  return allOf([
    ...hashes.map((template) => ({ template, types: OBJECT })),
    sized(tightest(rules)),
  ]);
}

/** Whether one of the rules demands a key that another forbids. */
export function contradict(rules: readonly ObjectRules[]): boolean {
  const closed = rules.filter(isClosed);
  return closed.some((each) =>
    rules.some(({ required }) => required.some((key) => forbids(each, key))),
  );
}

function isClosed({ rest }: ObjectRules): boolean {
  return rest?.types === NONE;
}

function forbids(rules: ObjectRules, key: string): boolean {
  return schemasForKey(rules, key).some((schema) => schema.types === NONE);
}

/** Rules with a `rest` must know each pattern, or there is no telling which keys their rest is for. */
function patternsAgree(rules: readonly ObjectRules[]): boolean {
  const sourcesOf = (some: readonly ObjectRules[]): number =>
    new Set(some.flatMap(({ patterns }) => patterns.map(([pattern]) => pattern.source))).size;
  if (rules.length < 2) return true;
  const count = sourcesOf(rules);
  return rules.every((each) => !each.rest || each.rest.isEmpty || sourcesOf([each]) === count);
}

function hashTemplates(rules: readonly ObjectRules[], partFor: PartFor): Template[] {
  const patterns = patternsOf(rules, partFor);
  const rest = rules.some(isClosed) ? undefined : partFor(rules.flatMap((each) => each.rest ?? []));
  const names = partFor(
    rules.flatMap((each) => each.names ?? []),
    STRING,
  );
  const dependencies = dependenciesOf(rules);
  const shape = shapeOf(rules, partFor, !rest && !patterns.length && !dependencies);
  const declares = Object.keys(shape).length > 0;
  const keys = isAnything(names) ? undefined : { keys: names.template };

  if (!declares && !patterns.length && rest) {
    if (keys) return [Dictionary(rest.template, keys)];
    return [isAnything(rest) ? Hash : Dictionary(rest.template)];
  }
  // The `keys` of a hash with a shape would spare the keys that it declares.
  const hash = shapedTemplate(shape, patterns, rest, dependencies);
  return keys ? [hash, Dictionary(Anything, keys)] : [hash];
}

function shapedTemplate(
  shape: Shape,
  patterns: [RegExp, Template][],
  rest: Part | undefined,
  dependencies: Record<string, string[]> | undefined,
): Template {
  if (!patterns.length && !dependencies) {
    if (!rest) return looksForeign(shape) ? HashOf(shape) : shape;
    if (isAnything(rest)) return HashWith(shape);
  }
  return HashOf(shape, {
    ...(patterns.length > 0 && { patterns }),
    ...(rest && { rest: rest.template }),
    ...(dependencies && { dependencies }),
  });
}

/** A literal with such a key would be taken for another library's schema or matcher. */
function looksForeign(shape: Shape): boolean {
  return '~standard' in shape || 'asymmetricMatch' in shape;
}

/** `exact` says that a key which may not be given need not be named. */
function shapeOf(rules: readonly ObjectRules[], partFor: PartFor, exact: boolean): Shape {
  const required = new Set(rules.flatMap((each) => each.required));
  const keys = new Set([
    ...rules.flatMap((each) => [...each.properties.keys()]),
    ...required,
    ...rules.flatMap((each) => each.needs.flat(2)),
  ]);
  const shape: Shape = {};
  for (const key of keys) {
    const schemas = rules.flatMap((each) => schemasForKey(each, key));
    const { template } = partFor(schemas);
    if (required.has(key)) writeKey(shape, key, template);
    else if (!exact || schemas.every((schema) => schema.types))
      writeKey(shape, key, Optional(template));
  }
  return shape;
}

function patternsOf(rules: readonly ObjectRules[], partFor: PartFor): [RegExp, Template][] {
  const bySource = new Map<string, [RegExp, Subschema[]]>();
  for (const [pattern, schema] of rules.flatMap((each) => each.patterns))
    remembered(bySource, pattern.source, (): [RegExp, Subschema[]] => [pattern, []])[1].push(
      schema,
    );
  return Array.from(bySource.values(), ([pattern, schemas]) => [
    pattern,
    partFor(schemas).template,
  ]);
}

function dependenciesOf(rules: readonly ObjectRules[]): Record<string, string[]> | undefined {
  const needed = new Map<string, string[]>();
  for (const [key, needs] of rules.flatMap((each) => each.needs))
    if (needs.length) needed.set(key, [...new Set([...(needed.get(key) ?? []), ...needs])]);
  return needed.size ? Object.fromEntries(needed) : undefined;
}
