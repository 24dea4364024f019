import { measureOf } from '../../core/measure';
import type { SchemaNode } from '../../core/node';
import type { JSONSchema } from '../../core/protocol';
import {
  innermostStructure,
  looksInto,
  outputPeersIn,
  structureOf,
  structuresFrom,
  type Fields,
} from '../../core/structure';
import { somePeer } from '../../nodes/kit/blank';
import { mergeableFields } from '../../nodes/logic/both/merged-hash';
import { intersection } from './intersection';
import type { SchemaWriter } from './writer';

/** Parts that each get the output of the one before. */
export function writeBoth(json: SchemaWriter, parts: readonly SchemaNode[]): JSONSchema {
  const fields = strippedTogether(parts);
  if (fields) return json.hash(fields);
  if (json.io === 'input') return intersection(inputsOf(json, parts));
  const merging = json.context.merging || mayStripTogether(parts);
  return intersection(json.under({ merging }, () => outputsOf(json, parts)));
}

/** Input is described up to the first part that reshapes. */
function inputsOf(json: SchemaWriter, parts: readonly SchemaNode[]): JSONSchema[] {
  const schemas = [];
  const { reshapes } = json;
  for (const [index, part] of parts.entries()) {
    if (json.reshapes > reshapes) {
      json.refuse(part, 'it judges the output of an earlier part');
      break;
    }
    schemas.push(writePart(json, parts, index));
  }
  return schemas;
}

/** Output is described from the last part that reshapes on. */
function outputsOf(json: SchemaWriter, parts: readonly SchemaNode[]): JSONSchema[] {
  const schemas: JSONSchema[] = [];
  const { reshapes } = json;
  for (let index = parts.length - 1; index >= 0 && json.reshapes === reshapes; index--) {
    if (schemas.length && structureOf(parts[index]).transforms) json.reshapes++;
    else schemas.unshift(writePart(json, parts, index));
  }
  return schemas;
}

function writePart(json: SchemaWriter, parts: readonly SchemaNode[], index: number): JSONSchema {
  // A file is exported as a string, which has no members.
  if (parts.some(isFile) && somePeer(parts[index], (structure) => looksInto(structure, {})))
    return json.refuse(parts[index], 'the members of a file');
  const known = json.knownAfter(parts.slice(0, index));
  return json.under({ known }, () => json.of(parts[index], index));
}

function isFile(node: SchemaNode): boolean {
  const { type } = innermostStructure(node, true);
  return type === 'File' || type === 'Blob';
}

/** Under `'strip'`, hashes that have no key in common are one hash with the keys of all. */
function strippedTogether(parts: readonly SchemaNode[]): Fields | undefined {
  const all = parts.length > 1 ? mergeableFields(parts) : undefined;
  if (!all) return undefined;
  const keys = all.flatMap((fields) => fields.keys);
  return { keys, nodes: all.flatMap((fields) => fields.nodes), extraKeys: 'strip' };
}

function mayStripTogether(parts: readonly SchemaNode[]): boolean {
  const looksInside = (part: SchemaNode): boolean =>
    [...structuresFrom([part], outputPeersIn).values()].some(
      ({ fields, elements, resolve }) => fields ?? elements ?? resolve,
    );
  return parts.some((part) => measureOf(part).converts) && parts.filter(looksInside).length > 1;
}
