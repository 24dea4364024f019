// `unevaluated…` where so many patterns or `contains` depend on the data that the helpers would need
// exponentially many cases to say it. It has no generated code, and cannot be written as source.
import { INVALID } from '../../../core/invalid';
import { measure } from '../../../core/measure';
import { BuiltInNode, type SchemaNode } from '../../../core/node';
import type { Structure } from '../../../core/structure';
import type { Walk } from '../../../core/walk';
import { helper, helperCall } from '../../../nodes/kit/helper';
import type { Template } from '../../../types/infer';
import { isArray, isHash, type Hash } from '../../../values/kinds';
import { ALL, ARRAY } from '../json-types';
import type { Remainder, Subschema } from '../model';
import type { Part } from './part';

class RemainderSchema extends BuiltInNode {
  constructor(
    private readonly ofItems: boolean,
    private readonly named: ReadonlySet<string | number>,
    private readonly guards: readonly SchemaNode[],
    private readonly picks: readonly SchemaNode[],
    private readonly rest: SchemaNode,
  ) {
    super(measure([rest, ...picks], false, guards));
  }

  override '~structure'(): Structure {
    return { asks: this.guards };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    if (!(this.ofItems ? isArray(value) : isHash(value))) return value;
    walk.enter(value);
    const picks = this.picks.filter((_, index) => walk.accepts(this.guards[index], value));
    for (const key of isArray(value) ? value.keys() : Object.keys(value as Hash)) {
      if (this.named.has(key)) continue;
      const part = (value as Hash)[key];
      if (picks.some((node) => walk.accepts(node, this.ofItems ? part : key))) continue;
      if (walk.evaluate(this.rest, part, key) === INVALID) return INVALID;
    }
    return value;
  }

  override source(): string {
    return this.ofItems ? 'unevaluatedItems' : 'unevaluatedProperties';
  }
}

export function remainderPart(
  { type, named, cases, rest }: Remainder,
  templateOf: (schema: Subschema) => Template,
): Part {
  const guards = cases.map(({ guard }) => templateOf(guard));
  const picks = cases.map((each) => templateOf(each.picks));
  const others = templateOf(rest);
  const template = helper(helperCall('unevaluated', others), (context) => {
    const compile = (each: Template): SchemaNode => context.compile(each);
    const nodes = [guards.map(compile), picks.map(compile), compile(others)] as const;
    return new RemainderSchema(type === ARRAY, new Set(named), ...nodes);
  });
  return { template, types: ALL };
}
