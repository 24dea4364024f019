import { unescape } from 'node:querystring';
import { compile, structureOf, type SchemaNode, type Template } from '../../index';
import { clip, Failure } from '../failure';
import type { SchemaArg } from './reference';

/** The keywords of JSON Schema and OpenAPI that a schema which allows anything may have. */
const KEYWORDS =
  `$schema $id $anchor $dynamicAnchor $recursiveAnchor $vocabulary $comment $defs $ref
  $dynamicRef $recursiveRef definitions title description default examples example deprecated
  readOnly writeOnly nullable discriminator xml externalDocs contentEncoding contentMediaType
  contentSchema type const format exclusiveMinimum exclusiveMaximum minLength minItems uniqueItems
  items prefixItems additionalItems unevaluatedItems contains minContains maxContains minProperties
  required properties patternProperties additionalProperties unevaluatedProperties propertyNames
  dependencies dependentRequired dependentSchemas allOf anyOf oneOf not if then else`.split(/\s+/);

const KEYS_SHOWN = 3;

/** Unknown keywords are ignored, so nearly any hash would pass for a schema that allows anything. */
export function assertIsSchema(document: unknown, reference: SchemaArg, template: Template): void {
  const { path, fragment } = reference;
  const keysThere = Object.keys(partAt(document, fragment));
  const unknown = keysThere.filter((key) => !isKeyword(key, keysThere));
  const definitionsKey = ['$defs', 'definitions'].find((key) => keysThere.includes(key));
  if ((!unknown.length && !definitionsKey) || !isAnything(compile(template))) return;
  if (definitionsKey) {
    const pointer = `${path}#${fragment}/${definitionsKey}/name`;
    throw new Failure(
      `${path} has only definitions, and would allow anything; point to one, as in ${pointer}`,
    );
  }
  const keys = unknown.slice(0, KEYS_SHOWN).map((key) => JSON.stringify(clip(key, 40)));
  if (unknown.length > KEYS_SHOWN) keys.push('…');
  const fix = fragment
    ? 'point further in, to the schema itself'
    : `give the schema before the data, or point to one, as in ${path}#/$defs/name`;
  throw new Failure(
    `${path}${fragment && `#${fragment}`} is no JSON Schema: it would allow anything, and has unknown keys (${keys.join(', ')}); ${fix}`,
  );
}

/** The import has followed the pointer already, so there is a hash or a boolean. */
function partAt(document: unknown, fragment: string): object {
  const keys = unescape(fragment).split('/').slice(1);
  return keys
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
    .reduce((part, key) => Object(Reflect.get(part, key)), Object(document));
}

function isKeyword(key: string, keys: readonly string[]): boolean {
  // Draft 4 has `id`, but so has much data.
  if (key === 'id') return keys.includes('$schema');
  return KEYWORDS.includes(key) || key.startsWith('x-');
}

function isAnything(node: SchemaNode): boolean {
  const { wraps, transparent, type } = structureOf(node);
  return wraps && transparent ? isAnything(wraps) : type === 'Anything';
}
