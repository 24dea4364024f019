import type { JSONSchema } from '../../core/protocol';
import { isObject } from '../../values/kinds';
import { commonTypes, listedTypes, typeKeyword, type Types } from './json-types';
import { hasOnly, isEmpty, schemasIn } from './subschemas';

/** The keywords whose meaning depends on their neighbours of the same group. */
const GROUPS = [
  ['properties', 'patternProperties', 'additionalProperties'],
  ['prefixItems', 'items'],
  ['contains', 'minContains', 'maxContains'],
  ['if', 'then', 'else'],
];

/** The keywords whose meaning depends on all their neighbours. */
const UNEVALUATED = ['unevaluatedProperties', 'unevaluatedItems'];

/** All of the schemas, as one where their keywords do not get in each other's way. */
export function intersection(schemas: JSONSchema[]): JSONSchema {
  const types = schemas.map(listedTypes).reduce(commonTypes, undefined);
  const narrowed = schemas.map((schema) => branchOf(schema, types)).filter((it) => !isEmpty(it));
  const [first = {}, ...others] = narrowed;
  const merged = others.reduce<JSONSchema | undefined>(
    (all, next) => all && merge(all, next),
    first,
  );
  return merged ?? { allOf: narrowed };
}

/** Reduces a union to one branch, if the known types rule out all the others. */
function branchOf(schema: JSONSchema, types: Types): JSONSchema {
  const branches = hasOnly(schema, 'anyOf') ? schemasIn(schema.anyOf) : [];
  const possible = branches.filter(
    (branch) => commonTypes(listedTypes(branch), types)?.length !== 0,
  );
  return possible.length === 1 ? possible[0] : schema;
}

function merge(first: JSONSchema, second: JSONSchema): JSONSchema | undefined {
  const types = commonTypes(listedTypes(first), listedTypes(second));
  const a = withoutRedundantRest(first, second);
  const b = withoutRedundantRest(second, a);
  if (types?.length === 0 || clash(a, b)) return undefined;
  return { ...a, ...b, ...(types && { type: typeKeyword(types) }) };
}

/** Drops a lone `additionalProperties: {}` if the other schema has its own rules for keys. */
function withoutRedundantRest(schema: JSONSchema, other: JSONSchema): JSONSchema {
  const { additionalProperties, ...rest } = schema;
  const redundant = isEmpty(additionalProperties) && !hasAnyOf(GROUPS[0], rest);
  return redundant && hasAnyOf(GROUPS[0], other) ? rest : schema;
}

function clash(a: JSONSchema, b: JSONSchema): boolean {
  const differs = (keyword: string): boolean =>
    keyword !== 'type' && keyword in a && (isObject(a[keyword]) || a[keyword] !== b[keyword]);
  return (
    Object.keys(b).some(differs) ||
    GROUPS.some((group) => hasAnyOf(group, a) && hasAnyOf(group, b)) ||
    hasAnyOf(UNEVALUATED, a) ||
    hasAnyOf(UNEVALUATED, b)
  );
}

function hasAnyOf(keywords: readonly string[], schema: JSONSchema): boolean {
  return keywords.some((keyword) => keyword in schema);
}
