// A node under `cast` exports its canonical form: a number as a number. That is not enough where
// only text can arrive, as in `Both(String, Cast(Integer))`, or where the schema is negated.

import type { SchemaNode } from '../../core/node';
import type { JSONSchema } from '../../core/protocol';
import { structureOf } from '../../core/structure';
import { copy } from '../../values/copy';
import { READERS } from '../../values/readers';
import { knownTypes } from './context';
import { commonTypes, type Types } from './json-types';
import type { ExportState } from './state';
import { union } from './union';
import { schemaOfValues } from './values';

/** How the types that JSON lacks are serialized. */
const CANONICAL: Record<string, JSONSchema | undefined> = {
  Date: { format: 'date-time' },
  BigInt: { pattern: '^-?\\d+$' },
};

const BOOLEAN_WORDS = ['true', 'false', '1', '0', 'yes', 'no', 'on', 'off'];

/** Text that is always cast to each type. Any number of 15 digits is below 2^53. */
const CASTABLE_TEXT: Record<string, JSONSchema | undefined> = {
  Integer: { pattern: '^[+-]?\\d{1,15}$' },
  Number: { pattern: '^[+-]?(?:\\d{1,15}(?:\\.\\d+)?|\\.\\d+)$' },
  BigInt: { pattern: '^[+-]?\\d{1,4096}$' },
  Boolean: { enum: BOOLEAN_WORDS },
  Date: { anyOf: [{ format: 'date' }, { format: 'date-time' }] },
};

/** All text that might be cast to each kind, ignoring the white space around it. */
const MAYBE_CASTABLE_TEXT: Record<string, string | undefined> = {
  Number: '[+-]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[Ee][+-]?\\d+)?',
  BigInt: '[+-]?\\d+',
  Boolean: '[01]|[Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo]|[Oo](?:[Nn]|[Ff][Ff])',
  Date: '\\d{4}-\\d\\d-\\d\\d\\S*',
};

export function writeCast(json: ExportState, node: SchemaNode): JSONSchema {
  json.casts++;
  const types = knownTypes(json.context);
  if (json.io === 'output') {
    if (types?.includes('string')) json.reshapes++;
    return json.of(node);
  }
  if (json.context.allCastInputs) return union([canonical(json, node), maybeCastableText(node)]);
  if (!takesOnlyText(node, types)) return canonical(json, node);
  json.reshapes++;
  return (
    castableText(node, json.context.known!()) ??
    json.refuse(node, 'it judges what is read from text')
  );
}

function canonical(json: ExportState, node: SchemaNode): JSONSchema {
  const { type = '', values = [] } = structureOf(node);
  const bigint = values.length === 1 && typeof values[0] === 'bigint';
  const text = bigint ? { const: `${values[0]}` } : CANONICAL[type];
  if (!text) return json.of(node);
  json.reshapes++;
  return { type: 'string', ...text };
}

/** Whether, of the types that can arrive, the node can only take strings. */
function takesOnlyText(node: SchemaNode, types: Types): boolean {
  if (!types?.includes('string')) return false;
  const { castKinds = [] } = structureOf(node);
  const asItIs = castKinds.map((kind) => kind.toLowerCase()).filter((type) => type !== 'string');
  return commonTypes(types, asItIs)!.length === 0;
}

function castableText(node: SchemaNode, known: JSONSchema[]): JSONSchema | undefined {
  const { type = '', values } = structureOf(node);
  if (values) return schemaOfValues([...new Set(values.flatMap(textsOf))]);
  const dated = known.some(({ format }) => format === 'date' || format === 'date-time');
  const text = type === 'Date' && dated ? {} : CASTABLE_TEXT[type];
  return text && { type: 'string', ...copy(text) };
}

function textsOf(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  const texts = typeof value === 'boolean' ? BOOLEAN_WORDS : [String(value)];
  return texts.filter((text) => READERS.some(({ read }) => read(text) === value));
}

function maybeCastableText(node: SchemaNode): JSONSchema {
  const kinds = new Set(structureOf(node).castKinds);
  const patterns = [...kinds].flatMap((kind) => MAYBE_CASTABLE_TEXT[kind] ?? []);
  return { type: 'string', pattern: `^\\s*(?:${patterns.join('|')})\\s*$` };
}
