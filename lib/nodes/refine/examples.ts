import type { SchemaNode } from '../../core/node';
import type { ExampleMaker } from '../../core/protocol';
import { outputPeersIn, structuresFrom } from '../../core/structure';
import { isPlain } from '../../values/kinds';

/** How many other values are tried for a value, or for each of its keys. */
const TRIES = 8;

/** Examples of a node for a rule to choose from. Rules often want two keys equal, or in order. */
export function* candidatesFor(node: SchemaNode, make: ExampleMaker): Generator<unknown> {
  const seed = make.of(node);
  yield* make.variations(node, seed, TRIES);
  const structures = [...structuresFrom([node], outputPeersIn).values()];
  const fields = structures.find((structure) => structure.fields)?.fields;
  if (!fields || !isPlain(seed)) return;
  const siblings = new Set(Object.values(seed));
  for (const [index, field] of fields.nodes.entries()) {
    const key = fields.keys[index] as string;
    const others = key in seed ? make.variations(field, seed[key], TRIES) : [];
    for (const item of [...siblings, ...others]) yield { ...seed, [key]: item };
  }
}
