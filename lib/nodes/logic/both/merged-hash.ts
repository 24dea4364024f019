// A fast path. Simple hashes that strip and have no key in common do together what one hash with all
// their keys does. That hash has generated code, which tracking stripped keys has not.

import { INVALID } from '../../../core/invalid';
import type { SchemaNode } from '../../../core/node';
import type { CodeWriter, CompileContext } from '../../../core/protocol';
import { structureOf, unwrap, type Fields } from '../../../core/structure';
import type { Walk } from '../../../core/walk';
import { isInstance } from '../../../values/classes';
import { HashSchema } from '../../hashes/hash';
import { HashPlan } from '../../hashes/plan';
import { BothSchema } from './node';

/** The fields of each part, if the parts are such hashes. */
export function mergeableFields(parts: readonly SchemaNode[]): Fields[] | undefined {
  const all = parts.map((part) => structureOf(unwrap(part)).fields);
  if (!all.every(isSimpleAndStrips)) return undefined;
  const keys = all.flatMap((fields) => fields.keys);
  return new Set(keys).size === keys.length ? all : undefined;
}

function isSimpleAndStrips(fields: Fields | undefined): fields is Fields {
  return fields?.extraKeys === 'strip' && !fields.layoutOf && !fields.nodeFor && !fields.names;
}

export function mergedHash(
  parts: readonly SchemaNode[],
  context: CompileContext,
): SchemaNode | undefined {
  // The output of a `Both` starts with the keys of its last part.
  const all = context.options.indifferentAccess ? undefined : mergeableFields(parts)?.reverse();
  if (!all) return undefined;
  const keys = all.flatMap((fields) => fields.keys);
  const nodes = all.flatMap((fields) => fields.nodes);
  return new HashSchema(new HashPlan(keys, nodes, context, { extraKeys: 'strip' }));
}

export class MergedBothSchema extends BothSchema {
  constructor(
    parts: readonly SchemaNode[],
    private readonly merged: SchemaNode,
  ) {
    super(parts, true);
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    if (walk.strippedKeys || isInstance(value)) return super.evaluate(value, walk);
    const output = walk.choose([this.merged], value);
    // The mismatches come from the parts, as they were written.
    return output === INVALID && walk.explaining ? super.evaluate(value, walk) : output;
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    return this.emitUnlessInstance(this.merged, code, value, output);
  }
}
