// A rule names keys as the output has them. This traces them back to the input.

import { INVALID } from '../../core/invalid';
import { mayConvert } from '../../core/measure';
import type { SchemaNode } from '../../core/node';
import {
  isScalar,
  outputPeersIn,
  presenceOf,
  structuresFrom,
  type Fields,
  type Structure,
} from '../../core/structure';
import type { Walk } from '../../core/walk';
import { keyText } from '../../print/pointer';
import { getOrCreate } from '../../values/collections';
import { ABSENT, readEntry, writeKey } from '../../values/keys';
import { ALONE, containersOf, type Container } from './containers';

/** Where in the input a container finds one key of its output. */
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
    const output = walk.rehearse(node, item === ABSENT ? undefined : item, ALONE);
    item = output === undefined && !required ? ABSENT : output;
  }
  return item;
}

function outputOfUndeclared(name: PropertyKey, containers: readonly Container[]): unknown {
  const item = readEntry(containers[0].value, name);
  const policies = containers.map(({ fields }) => fields!.extraKeys);
  if (item === ABSENT || policies.includes('strip')) return ABSENT;
  return policies.includes('reject') ? INVALID : item;
}

/** Gives a path through an output as the input spells it. */
type ToInputPath = (path: readonly unknown[]) => readonly unknown[];

/** A rule may name thousands of paths, so each container on the way is looked up only once. */
export function inputPathsOf(node: SchemaNode, value: unknown, walk: Walk): ToInputPath {
  let containers: Container[] | undefined;
  const steps = new Map<unknown, ToInputPath>();
  const stepFor = (name: unknown): ToInputPath => {
    containers ??= containersOf(node, value, walk) ?? [];
    const [field] = containers.flatMap((container) => inputFieldIn(container, name) ?? []);
    if (!field) return (rest) => [name, ...rest];
    const isGiven = field.item !== ABSENT && field.item !== INVALID;
    const below = inputPathsOf(field.node, isGiven ? field.item : {}, walk);
    const { relocate = (keys) => keys } = containers[0];
    return (rest) => relocate([field.key, ...below(rest)]);
  };
  return (path) => {
    if (!path.length || !mayConvert(node)) return path;
    const [name, ...rest] = path;
    return getOrCreate(steps, name, () => stepFor(name))(rest);
  };
}

function inputFieldIn(
  { fields, elements, value }: Container,
  name: unknown,
): InputField | undefined {
  const index = fields ? indexIn(fields, name) : -1;
  if (index >= 0) return declaredField(fields!, index, value);
  const item = readEntry(value, name);
  if (item === ABSENT) return undefined;
  const node = elements
    ? (elements.positions[name as number] ?? elements.rest)
    : fields?.nodeFor?.(name);
  return node && { key: name, item, node, required: true };
}

function declaredField(fields: Fields, index: number, value: object): InputField {
  const layout = fields.layoutOf?.(value);
  const key = (layout ?? fields).keys[index];
  const item = layout ? layout.items[index] : readEntry(value, key);
  const ambiguous = layout?.ambiguous?.some(([declared]) => declared === fields.keys[index]);
  const node = fields.nodes[index];
  return { key, item: ambiguous ? INVALID : item, node, required: presenceOf(node) === 'required' };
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
