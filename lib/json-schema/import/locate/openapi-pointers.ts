// Unknown keywords are ignored, so a response or a list of properties would pass for a schema that
// allows anything. In an OpenAPI document, the way to a place tells whether a schema stands there.
import { isArray, isHash } from '../../../values/kinds';
import { isSwagger, versionOfOpenAPI } from './drafts';
import { DATA, NAMING } from './identifiers';
import type { JSONPlace } from './place';

/** A schema, a list or hash of schemas, data such as an example, or any other part of the document. */
type Kind = 'schema' | 'schemas' | 'data' | 'other';

/** The keywords that take a schema, or a list of them. */
const APPLICATORS = [
  'additionalItems',
  'additionalProperties',
  'allOf',
  'anyOf',
  'contains',
  'contentSchema',
  'else',
  'if',
  'items',
  'not',
  'oneOf',
  'prefixItems',
  'propertyNames',
  'then',
  'unevaluatedItems',
  'unevaluatedProperties',
];

/** Keywords that give a schema away, since no other object of OpenAPI's has them. */
const TELLING = ['allOf', 'anyOf', 'const', 'enum', 'items', 'oneOf', 'properties', 'type'];

export function looksLikeSchema(json: unknown): boolean {
  return isHash(json) && TELLING.some((keyword) => Object.hasOwn(json, keyword));
}

/** Throws if the place is in an OpenAPI document, and something other than a schema belongs there. */
export function assertEndsAtSchema(place: JSONPlace): void {
  if (!versionOfOpenAPI(place.document)) return;
  const way = [];
  for (let step = place; step.parent; step = step.parent) way.push(step);
  const kind = way.reduceRight(kindOf, 'other');
  if (kind === 'schema') return;
  // People keep schemas under keys of their own. What a reference leads to is checked in its turn.
  const { json, parent } = place;
  if (kind === 'other' && (looksLikeSchema(json) || (isHash(json) && json.$ref))) return;

  const [document, components] = isSwagger(place.document)
    ? ['a Swagger document', 'definitions']
    : ['an OpenAPI document', 'components/schemas'];
  place.fail(`${parent ? 'this part of ' : ''}${document} is no schema`, {
    code: 'not_a_schema',
    fix: `point to one, as in "/${components}/Pet"`,
  });
}

function kindOf(outer: Kind, { json, key, parent }: JSONPlace): Kind {
  const name = `${key}`;
  if (outer === 'schemas') return 'schema';
  if (outer === 'data') return outer;
  if (outer === 'schema') {
    if (APPLICATORS.includes(name)) return isArray(json) ? 'schemas' : 'schema';
    if (NAMING.includes(name)) return 'schemas';
    return DATA.includes(name) ? 'data' : 'other';
  }
  // The keys of `components.responses` and the like are names that the author chose.
  if (parent!.parent?.key === 'components') return 'other';
  if (name === 'schemas' || name === 'definitions') return 'schemas';
  if (name === 'schema' || name === 'itemSchema') return 'schema';
  return name === 'example' || name === 'examples' ? 'data' : 'other';
}
