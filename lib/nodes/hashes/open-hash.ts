import type { SchemaNode } from '../../core/node';
import type { CompileContext, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import { givenOptions, helperCall } from '../kit/helper';
import { HashSchema } from './hash';
import { textOf } from './loose-key-table';
import { openHashJSON } from './open-hash-json';
import { HashPlan } from './plan';
import { OpenHashKeys, type OpenHashRules } from './undeclared-keys';

/** A hash that gives undeclared keys a meaning. */
export class OpenHashSchema extends HashSchema {
  constructor(
    names: readonly unknown[],
    nodes: readonly SchemaNode[],
    context: CompileContext,
    private readonly rules: OpenHashRules,
  ) {
    super(new HashPlan(names, nodes, context, { undeclaredRules: new OpenHashKeys(rules) }));
  }

  override '~expression'(): unknown {
    return helperCall('HashOf', this.shape, givenOptions(optionsOf(this.rules)));
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return openHashJSON(json, this, this.plan.fields, this.rules);
  }

  override example(make: ExampleMaker): unknown {
    const { table, fields } = this.plan;
    const { rest, keys } = this.rules;
    const entries = make.entries(fields);
    const free = rest && !fields.keys.length;
    const names = free ? (keys ? make.ofAny([keys]) : ['key']) : [];
    const further = names.flatMap((name) =>
      make.ofAny([rest!], name).map((item): [unknown, unknown] => [textOf(name), item]),
    );
    const required = entries.filter(([key]) => this.plan.isRequired(table.indexOf(key)));
    const candidates = [[...entries, ...further], entries, required];
    return make.pick(
      this,
      candidates.map((each) => table.assemble(each)),
    );
  }
}

/** The options of `HashOf` that some rules stand for. */
export function optionsOf({ rest, keys, patterns, dependencies }: OpenHashRules): object {
  return {
    rest,
    keys,
    patterns: patterns.length ? patterns : undefined,
    dependencies: dependencies.length ? Object.fromEntries(dependencies) : undefined,
  };
}
