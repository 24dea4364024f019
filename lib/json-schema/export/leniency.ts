// Under `cast` a list also accepts a single value, and `Optional` and `Maybe` a blank string.
// Neither is the canonical form, so they are written only under `allCastInputs`.

import type { SchemaNode } from '../../core/node';
import type { JSONSchema } from '../../core/protocol';
import { structureOf } from '../../core/structure';
import { knownTypes } from './context';
import { listedTypes } from './json-types';
import type { ExportState } from './state';
import { asSchema, hasOnly, schemaOfIndex, schemasIn } from './subschemas';
import { union } from './union';

/** The schema of a node under `cast`, given what the node itself has written. */
export function withLeniency(json: ExportState, node: SchemaNode, schema: JSONSchema): JSONSchema {
  const { elements, wraps, values, presence = 'required' } = structureOf(node);
  if (elements && schema.type === 'array') return withSingleValue(json, node, schema);
  const takesBlank = wraps && (presence !== 'required' || values?.includes(null));
  const takesText = hasOnly(schema, 'type', 'default') && listedTypes(schema)?.includes('string');
  if (!takesBlank || takesText) return schema;
  json.casts++;
  return json.context.allCastInputs
    ? union([schema, { type: 'string', pattern: '^\\s*$' }])
    : schema;
}

function withSingleValue(json: ExportState, node: SchemaNode, schema: JSONSchema): JSONSchema {
  json.casts++;
  const types = knownTypes(json.context);
  if (json.io === 'output' && types?.some((type) => type !== 'array')) json.reshapes++;
  if (json.io === 'input' && types?.includes('array') === false)
    return json.refuse(node, 'it makes a list of what is known to be none');
  if (!json.context.allCastInputs || schema.maxItems === 0) return schema;
  const first = asSchema(schemaOfIndex(schema, 0));
  const branches = first.anyOf && hasOnly(first, 'anyOf') ? schemasIn(first.anyOf) : [first];
  // A reference might lead back here without descending.
  return union([schema, ...branches.filter(({ type, $ref }) => type !== 'array' && !$ref)]);
}
