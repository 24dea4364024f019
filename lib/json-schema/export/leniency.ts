// Under `cast` a list takes a lone value too, and `Optional` and `Maybe` take a blank for none.
// Neither is a canonical spelling, so they are written only where all spellings are wanted.

import type { SchemaNode } from '../../core/node';
import type { JSONSchema } from '../../core/protocol';
import { structureOf } from '../../core/structure';
import { givenTypes } from './frame';
import { listedTypes } from './json-types';
import type { Sheet } from './sheet';
import { asSchema, hasOnly, schemaOfIndex, schemasIn } from './subschemas';
import { union } from './union';

/** The schema of a node under `cast`, given what the node itself has written. */
export function withLeniency(json: Sheet, node: SchemaNode, schema: JSONSchema): JSONSchema {
  const { elements, wraps, values, presence = 'required' } = structureOf(node);
  if (elements && schema.type === 'array') return withLoneValues(json, node, schema);
  const forgiving = wraps && (presence !== 'required' || values?.includes(null));
  const takesText = hasOnly(schema, 'type', 'default') && listedTypes(schema)?.includes('string');
  if (!forgiving || takesText) return schema;
  json.casts++;
  return json.frame.generous ? union([schema, { type: 'string', pattern: '^\\s*$' }]) : schema;
}

function withLoneValues(json: Sheet, node: SchemaNode, schema: JSONSchema): JSONSchema {
  json.casts++;
  const types = givenTypes(json.frame);
  if (json.io === 'output' && types?.some((type) => type !== 'array')) json.reshapes++;
  if (json.io === 'input' && types?.includes('array') === false)
    return json.refuse(node, 'it makes a list of what is known to be none');
  if (!json.frame.generous || schema.maxItems === 0) return schema;
  const first = asSchema(schemaOfIndex(schema, 0));
  const branches = first.anyOf && hasOnly(first, 'anyOf') ? schemasIn(first.anyOf) : [first];
  // A reference might lead back here without descending.
  return union([schema, ...branches.filter(({ type, $ref }) => type !== 'array' && !$ref)]);
}
