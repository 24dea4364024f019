import { collect } from '../../values/collections';
import type { Subschema } from './model';

/** The sub-schemas that apply to the same value. */
export function peersOf(schema: Subschema): Subschema[] {
  const peers = schema.references.concat(schema.all);
  if (!schema.hasLogic) return peers;
  const branches = collect(schema.unions, (union) => union.branches);
  const cases = collect(schema.conditions, ({ test, then, otherwise }) => [test, then, otherwise]);
  const guards = schema.remainder?.cases.map(({ guard }) => guard) ?? [];
  return collect([peers, branches, cases, guards, schema.not], (group) => group).filter(
    (peer) => peer !== undefined,
  );
}

export function neighboursOf(schema: Subschema): Subschema[] {
  return [...peersOf(schema), ...childrenOf(schema)];
}

/** Whether one of the schemas, or any that they lead to at any depth, passes a test. */
export function someWithin(
  schemas: readonly Subschema[],
  test: (schema: Subschema) => boolean,
): boolean {
  const reached = new Set(schemas);
  for (const schema of reached) {
    if (test(schema)) return true;
    for (const next of neighboursOf(schema)) reached.add(next);
  }
  return false;
}

/** The sub-schemas that apply to the items, keys or properties of a value. */
export function childrenOf(schema: Subschema): Subschema[] {
  const { arrays, objects } = schema;
  const groups = [
    arrays?.positions,
    arrays?.rest,
    arrays?.contains?.schema,
    objects && [...objects.properties.values()],
    objects?.patterns.map(([, child]) => child),
    objects?.rest,
    objects?.names,
    schema.unevaluatedItems,
    schema.unevaluatedProperties,
    schema.remainder?.rest,
    schema.remainder?.cases.map(({ picks }) => picks),
  ];
  return collect(groups, (group) => group);
}
