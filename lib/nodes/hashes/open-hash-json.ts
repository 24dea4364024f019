import { measureOf } from '../../core/measure';
import type { SchemaNode } from '../../core/node';
import type { JSONSchema, JSONWriter } from '../../core/protocol';
import type { Fields } from '../../core/structure';
import type { OpeningRules } from './openings';

export function openHashJSON(
  json: JSONWriter,
  node: SchemaNode,
  fields: Fields,
  rules: OpeningRules,
): JSONSchema {
  const { rest, keys, patterns, dependencies } = rules;
  const declared = fields.keys.filter((key) => typeof key === 'string');
  const schema = json.hash(rest ? { ...fields, extraKeys: 'allow' } : fields);
  const { losses, reshapes } = json;
  const sources = patterns.map(
    ([pattern]) => json.of(pattern, 'patterns').pattern as string | undefined,
  );
  // Without its patterns, nothing can be said about any undeclared key.
  if (json.losses > losses) return { ...schema, additionalProperties: {} };

  const byPattern = new Map<string, JSONSchema[]>();
  patterns.forEach(([pattern, node], index) => {
    const source = sparing(
      sources[index]!,
      declared.filter((key) => pattern.check(key)),
    );
    byPattern.set(source, [...(byPattern.get(source) ?? []), json.of(node, 'patterns')]);
  });
  if (patterns.length > 1 && json.reshapes > reshapes) {
    return {
      ...json.refuse(node, 'patterns that convert may overlap'),
      ...schema,
      additionalProperties: {},
    };
  }
  if (patterns.length) {
    const entries = [...byPattern].map(([source, allOf]) => [
      source,
      allOf.length > 1 ? { allOf } : allOf[0],
    ]);
    schema.patternProperties = Object.fromEntries(entries);
  }
  if (rest) schema.additionalProperties = json.of(rest, 'rest');
  if (keys) {
    const exempt = [
      ...(declared.length ? [{ enum: declared }] : []),
      ...sources.map((pattern) => ({ type: 'string', pattern })),
    ];
    // Under `cast` a name may spell a number, and the canonical spelling would be no name at all.
    const names = measureOf(keys).converts
      ? json.refuse(keys, 'names that are converted')
      : json.of(keys, 'keys');
    schema.propertyNames = exempt.length ? { anyOf: [...exempt, names] } : names;
  }
  if (dependencies.length && (json.io === 'input' || !measureOf(node).converts)) {
    schema.dependentRequired = Object.fromEntries(
      dependencies.map(([key, needs]) => [key, [...new Set(needs)]]),
    );
  }
  return schema;
}

/** JSON Schema applies a pattern to declared keys too, so those that it would match are cut out. */
function sparing(source: string, names: string[]): string {
  if (!names.length) return source;
  const escaped = names.map((name) => name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  return `^(?!(?:${escaped.join('|')})$)[\\s\\S]*?(?:${source})`;
}
