import type { JSONSchema, JSONWriter } from '../../core/json-writer';
import { measureOf } from '../../core/measure';
import type { SchemaNode } from '../../core/node';
import type { Fields } from '../../core/structure';
import { append } from '../../values/lists';
import type { OpenHashRules } from './undeclared-keys';

export function openHashJSON(
  json: JSONWriter,
  node: SchemaNode,
  fields: Fields,
  rules: OpenHashRules,
): JSONSchema {
  const schema = json.hash(rules.rest ? { ...fields, extraKeys: 'allow' } : fields);
  const listed = Object.keys(schema.properties ?? {});
  const { losses } = json;
  const sources = rules.patterns.map(([pattern]) => json.of(pattern, 'patterns').pattern as string);
  const patterns = json.losses === losses && patternKeywords(json, node, rules, sources, listed);
  const dependencies = dependencyKeywords(json, fields, rules);
  // If its patterns cannot be exported, any undeclared key has to be allowed.
  if (!patterns) return { ...schema, additionalProperties: {}, ...dependencies };
  return {
    ...schema,
    ...patterns,
    ...(rules.rest && { additionalProperties: json.of(rules.rest, 'rest') }),
    ...(rules.keys && { propertyNames: namesOf(json, fields, rules.keys, sources) }),
    ...dependencies,
  };
}

function patternKeywords(
  json: JSONWriter,
  node: SchemaNode,
  { patterns }: OpenHashRules,
  sources: string[],
  listed: string[],
): JSONSchema | undefined {
  if (!patterns.length) return {};
  const { reshapes } = json;
  const bySource = new Map<string, JSONSchema[]>();
  patterns.forEach(([pattern, child], index) => {
    const excluded = listed.filter((key) => pattern.check(key));
    const source = excluding(sources[index], excluded);
    append(bySource, source, json.of(child, 'patterns'));
  });
  if (patterns.length > 1 && json.reshapes > reshapes) {
    json.refuse(node, 'patterns that convert may overlap');
    return undefined;
  }
  const entries = [...bySource].map(([source, allOf]) => [
    source,
    allOf.length > 1 ? { allOf } : allOf[0],
  ]);
  return { patternProperties: Object.fromEntries(entries) };
}

/** JSON Schema applies a pattern to declared keys too, so those that it would match are cut out. */
function excluding(source: string, names: string[]): string {
  if (!names.length) return source;
  const escaped = names.map((name) => name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  return `^(?!(?:${escaped.join('|')})$)[\\s\\S]*?(?:${source})`;
}

/** The declared keys, as the side that is described has them. */
function keysOf(json: JSONWriter, { keys, names = keys }: Fields): readonly unknown[] {
  return json.io === 'input' ? keys : names;
}

function namesOf(
  json: JSONWriter,
  fields: Fields,
  keys: SchemaNode,
  sources: string[],
): JSONSchema {
  const declared = keysOf(json, fields).filter((key) => typeof key === 'string');
  const exempt = [
    ...(declared.length ? [json.values(declared)] : []),
    ...sources.map((pattern) => ({ type: 'string', pattern })),
  ];
  // Under `cast` the node would export as a number, which no name is.
  const names = measureOf(keys).converts
    ? json.refuse(keys, 'names that are converted')
    : json.of(keys, 'keys');
  return exempt.length ? { anyOf: [...exempt, names] } : names;
}

function dependencyKeywords(json: JSONWriter, fields: Fields, rules: OpenHashRules): JSONSchema {
  if (!rules.dependencies.length) return {};
  if (json.io === 'output' && !keepsItsKeys(fields, rules)) return {};
  // A renamed key may be called by either of its names.
  const spell = (name: string): unknown => {
    const index = fields.keys.includes(name)
      ? fields.keys.indexOf(name)
      : fields.names?.indexOf(name);
    return keysOf(json, fields)[index ?? -1] ?? name;
  };
  const needs = new Map<unknown, Set<unknown>>();
  for (const [name, needed] of rules.dependencies) {
    const key = spell(name);
    needs.set(key, new Set([...(needs.get(key) ?? []), ...needed.map(spell)]));
  }
  const entries = Array.from(needs, ([key, needed]) => [key, [...needed]]);
  const nonString = entries.flat(2).find((key) => typeof key !== 'string');
  if (nonString !== undefined) return json.refuse(nonString, 'a key that is no string');
  return { dependentRequired: Object.fromEntries(entries) };
}

/** Whether the output has a key just where the input has the one that it comes from. */
function keepsItsKeys(fields: Fields, { rest, patterns }: OpenHashRules): boolean {
  const children = [...fields.nodes, ...patterns.map(([, node]) => node), ...(rest ? [rest] : [])];
  const strips = fields.extraKeys === 'strip' && !rest;
  return !strips && !fields.layoutOf && !children.some((node) => measureOf(node).converts);
}
