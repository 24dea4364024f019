import { acceptsAlone } from '../../compiler/checker-for';
import type { Presence, SchemaNode } from '../../core/node';
import type { JSONSchema } from '../../core/protocol';
import {
  peersIn,
  presenceOf,
  structureOf,
  structuresFrom,
  type Fields,
} from '../../core/structure';
import { writeKey } from '../../values/keys';
import type { ExportState } from './state';

export function writeHash(json: ExportState, fields: Fields): JSONSchema {
  const { properties, required } = declaredKeys(json, fields);
  const others = otherKeys(json, fields);
  const closed = others === false && !fields.nodeFor;
  if (json.io === 'input' && !closed) reserveNames(json, fields, properties);
  if (fields.extraKeys === 'strip' || fields.names) json.reshapes++;
  return {
    type: 'object',
    // OpenAI's API requires `properties` on an exact hash, even if it is empty.
    ...((others === false || Object.keys(properties).length > 0) && { properties }),
    ...(required.length > 0 && { required }),
    ...(others !== undefined && { additionalProperties: others }),
  };
}

function declaredKeys(
  json: ExportState,
  { keys, names = keys, nodes }: Fields,
): { properties: JSONSchema; required: string[] } {
  const properties = {};
  const required: string[] = [];
  const listed = json.io === 'input' ? keys : names;
  for (let index = 0; index < listed.length; index++) {
    const key = listed[index];
    const presence = truePresenceOf(nodes[index]);
    if (typeof key !== 'string') {
      if (presence === 'required') json.refuse(key, 'a key that is no string');
      continue;
    }
    const schema = json.of(nodes[index], key);
    writeKey(properties, key, schema);
    const filled =
      presence === 'defaulted' && ('default' in schema || !wrapsOptional(nodes[index]));
    if (presence === 'required' || (filled && json.io === 'output')) required.push(key);
  }
  return { properties, required };
}

/** Fastify's serializer drops undeclared keys unless it sees `{}`, which suits `'strip'`. */
function otherKeys(json: ExportState, { extraKeys }: Fields): JSONSchema | false | undefined {
  if (extraKeys !== 'strip') return extraKeys === 'allow' && {};
  return json.io === 'input' ? undefined : json.context.merging && {};
}

/** The input may not use the name that a renamed key has in the output, unless that is stripped. */
function reserveNames(json: ExportState, fields: Fields, properties: JSONSchema): void {
  const { keys, names = [], nodeFor } = fields;
  const stripped = json.context.extraKeys === 'strip';
  if (stripped && !nodeFor) return;
  for (const name of names) {
    if (typeof name === 'string' && !keys.includes(name))
      writeKey(properties, name, stripped ? {} : { not: {} });
  }
}

/** Such a default may be `undefined`, and then the output lacks the key. */
function wrapsOptional(node: SchemaNode): boolean {
  const { presence, wraps } = structureOf(node);
  return presence === 'optional' || (wraps !== undefined && wrapsOptional(wraps));
}

/** `Both` has the presence of its first part, but a later one may reject what an absent key gives. */
function truePresenceOf(node: SchemaNode): Presence {
  const presence = presenceOf(node);
  if (presence === 'required') return presence;
  const inDoubt = [...structuresFrom([node], peersIn).values()].some(({ parts }) => parts);
  return inDoubt && !acceptsAlone(node, undefined) ? 'required' : presence;
}
