import { unescape } from 'node:querystring';
import { compile, structureOf, type SchemaNode, type Template } from '../../index';
import type { Flags } from '../command-line';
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

export const POINT_FURTHER = 'point further in, to the schema itself';

/** Unknown keywords are ignored, so nearly any hash would pass for a schema that allows anything. */
export function assertIsSchema(
  document: unknown,
  reference: SchemaArg,
  template: Template,
  flags: Flags,
): void {
  const { path, fragment } = reference;
  const keys = unknownKeysAt(document, fragment);
  const definitionsKey = ['$defs', 'definitions'].find((key) => key in partAt(document, fragment));
  if ((!keys && !definitionsKey) || !isAnything(compile(template))) return;
  if (definitionsKey) {
    const pointer = `${path}#${fragment}/${definitionsKey}/name`;
    throw new Failure(
      `${path} has only definitions, and would allow anything; point to one, as in ${pointer}`,
    );
  }
  const other = flags['own-schema'] ? 'name a schema' : 'give the schema before the data';
  const fix = fragment ? POINT_FURTHER : `${other}, or point to one, as in ${path}#/$defs/name`;
  throw new Failure(
    `${path}${fragment && `#${fragment}`} is no JSON Schema: it would allow anything, and has unknown keys (${keys}); ${fix}`,
  );
}

/** The first few keys at a pointer that are no keywords, as a list for a message. */
export function unknownKeysAt(document: unknown, fragment: string): string {
  const keys = Object.keys(partAt(document, fragment));
  const unknown = keys.filter((key) => !isKeyword(key, keys));
  const shown = unknown.slice(0, KEYS_SHOWN).map((key) => JSON.stringify(clip(key, 40)));
  return (unknown.length > KEYS_SHOWN ? [...shown, '…'] : shown).join(', ');
}

/** The import has followed the pointer already, so something is there. */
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
