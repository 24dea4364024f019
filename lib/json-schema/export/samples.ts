// A default or an example may be in any form that the template takes, as `'5'` for a number
// under `cast`. In an export it has to be in the form of the schema that it stands in.

import { settingsFrom } from '../../compiler/options';
import { INVALID } from '../../core/invalid';
import { mayConvert } from '../../core/measure';
import { BUILDING } from '../../core/modes';
import type { SchemaNode } from '../../core/node';
import type { JSONSchema } from '../../core/protocol';
import { sampleWalk } from '../../nodes/kit/sample';
import { copy } from '../../values/copy';
import { isJSON } from '../../values/json';
import { attempt } from '../../values/kinds';
import { areEqual, SampleEncoder } from './sample-encoder';
import type { ExportState } from './state';

/** The schema of a node, and each value as JSON for that schema, or `undefined` where it cannot. */
export function writeSampled(
  json: ExportState,
  node: SchemaNode,
  values: readonly unknown[],
): [JSONSchema, unknown[]] {
  const [schema, { lossy }] = json.track(() => json.of(node));
  const speller = new SampleEncoder(json.definitions.resolve);
  const encode = (value: unknown): unknown => speller.encode(value, schema);
  const sampleOf = (value: unknown): unknown => {
    if (!mayConvert(node)) return isJSON(value) ? value : undefined;
    if (json.io === 'input') return inputLike(value, node, encode);
    // What a function made of it once, it need not make again.
    return lossy ? undefined : encode(outputOf(node, value));
  };
  return [schema, values.map((value) => copy(sampleOf(value)))];
}

/** An input in the form of the schema that gives the same output as `value`. */
function inputLike(value: unknown, node: SchemaNode, encode: (value: unknown) => unknown): unknown {
  const encoded = encode(value);
  if (areEqual(encoded, value)) return encoded;
  const output = outputOf(node, value);
  if (output === undefined) return undefined;
  return [encoded, encode(output)].find(
    (input) => input !== undefined && areEqual(outputOf(node, input), output),
  );
}

function outputOf(node: SchemaNode, value: unknown): unknown {
  const walk = sampleWalk(settingsFrom(undefined));
  const output = attempt(() => walk.delegate(node, copy(value), BUILDING));
  return output === INVALID ? undefined : output;
}
