// A rule names keys as the output has them. This traces them back to the input.

import { INVALID } from '../../core/invalid';
import { mayConvert } from '../../core/measure';
import type { SchemaNode } from '../../core/node';
import {
  outputPeersIn,
  presenceOf,
  structuresFrom,
  type Fields,
  type Structure,
} from '../../core/structure';
import type { Walk } from '../../core/walk';
import { keyText } from '../../print/pointer';
import { ABSENT, readKey, writeKey } from '../../values/keys';
import { isMap, type Hash } from '../../values/kinds';
import { APART, containersOf, type Container } from './containers';

/** Where a view finds one key of its output. */
interface InputField {
  /** As the value spells it. */
  readonly key: unknown;
  /** What the value has there: `ABSENT` for nothing, `INVALID` for several spellings. */
  readonly item: unknown;
  readonly node: SchemaNode;
  readonly required: boolean;
}

/** The outputs of some keys of a value that fails as a whole, or `INVALID` unless they all match. */
export function outputOfKeys(
  names: readonly PropertyKey[],
  node: SchemaNode,
  value: unknown,
  walk: Walk,
): unknown {
  const containers = containersOf(node, value, walk)?.filter((container) => container.fields);
  if (!containers?.length) return INVALID;
  const output = {};
  for (const name of names) {
    const item = outputOfKey(name, containers, walk);
    if (item === INVALID) return INVALID;
    if (item !== ABSENT) writeKey(output, name, item);
  }
  return output;
}

/** Each hash that has the key gets what the one before has made of it. */
function outputOfKey(name: PropertyKey, containers: readonly Container[], walk: Walk): unknown {
  const inputs = containers.flatMap((container) => inputFieldIn(container, name) ?? []);
  if (!inputs.length) return outputOfUndeclared(name, containers);
  let { item } = inputs[0];
  for (const { node, required } of inputs) {
    if (item === INVALID || (item === ABSENT && required)) return INVALID;
    const output = walk.rehearse(node, item === ABSENT ? undefined : item, APART);
    item = output === undefined && !required ? ABSENT : output;
  }
  return item;
}

function outputOfUndeclared(name: PropertyKey, containers: readonly Container[]): unknown {
  const item = itemOf(containers[0].value, name);
  const policies = containers.map(({ fields }) => fields!.extraKeys);
  if (item === ABSENT || policies.includes('strip')) return ABSENT;
  return policies.includes('reject') ? INVALID : item;
}

/** A path through a node's output, in the spelling of its input. */
export function inputPathOf(
  path: readonly unknown[],
  node: SchemaNode,
  value: unknown,
  walk: Walk,
): readonly unknown[] {
  if (!path.length || !mayConvert(node)) return path;
  const [name, ...rest] = path;
  const containers = containersOf(node, value, walk) ?? [];
  const [slot] = containers.flatMap((container) => inputFieldIn(container, name) ?? []);
  if (!slot) return path;
  const isGiven = slot.item !== ABSENT && slot.item !== INVALID;
  const keys = [slot.key, ...inputPathOf(rest, slot.node, isGiven ? slot.item : {}, walk)];
  return containers[0].relocate?.(keys) ?? keys;
}

function inputFieldIn(
  { fields, elements, value }: Container,
  name: unknown,
): InputField | undefined {
  const index = fields ? indexIn(fields, name) : -1;
  if (index >= 0) return declaredField(fields!, index, value);
  const item = itemOf(value, name);
  if (item === ABSENT) return undefined;
  const node = elements
    ? (elements.positions[name as number] ?? elements.rest)
    : fields?.nodeFor?.(name);
  return node && { key: name, item, node, required: true };
}

function declaredField(fields: Fields, index: number, value: object): InputField {
  const layout = fields.layoutOf?.(value);
  const key = (layout ?? fields).keys[index];
  const item = layout ? layout.items[index] : itemOf(value, key);
  const ambiguous = layout?.ambiguous?.some(([declared]) => declared === fields.keys[index]);
  const node = fields.nodes[index];
  return { key, item: ambiguous ? INVALID : item, node, required: presenceOf(node) === 'required' };
}

function itemOf(value: object, key: unknown): unknown {
  if (isMap(value)) return value.has(key) ? value.get(key) : ABSENT;
  return readKey(value as Hash, key as PropertyKey);
}

/** An object's key `1` is the text `'1'`. */
function indexIn({ keys, names = keys }: Fields, name: unknown): number {
  const index = names.indexOf(name);
  return index < 0 && typeof name === 'number' ? names.indexOf(keyText(name)) : index;
}

/** Whether a node's output could have a key, as far as its template tells. */
export function mayHaveKey(node: SchemaNode, name: PropertyKey): boolean {
  const mayHave = (structure: Structure): boolean => {
    const { fields, elements, transforms } = structure;
    if (fields) {
      return indexIn(fields, name) >= 0 || fields.extraKeys === 'allow' || !!fields.nodeFor?.(name);
    }
    if (transforms) return true;
    return !outputPeersIn(structure).length && !elements && !isScalar(structure);
  };
  return [...structuresFrom([node], outputPeersIn).values()].some(mayHave);
}

function isScalar({ type = '', values }: Structure): boolean {
  return values !== undefined || ['String', 'Number', 'Integer', 'Boolean'].includes(type);
}
