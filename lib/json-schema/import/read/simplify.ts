import { ALL, NONE, typesOfAny } from '../json-types';
import type { Subschema } from '../model';
import { peersOf } from '../neighbours';
import { expandUnevaluated } from './unevaluated';

/** How many schemas in a row may hand one value on to the next. */
const MAX_CHAIN = 100;

const IN_PROGRESS = -1;

/** Narrows each schema by the sub-schemas that apply to the same value, and rejects cycles. */
export function simplify(schemas: readonly Subschema[]): void {
  const chains = new Map<Subschema, number>();

  /** Gives the length of the longest chain of peers that starts at the schema. */
  function visit(schema: Subschema, before: number): number {
    if (!schema.hasPeers) return 0;
    let chain = chains.get(schema);
    if (chain === IN_PROGRESS)
      schema.place.fail('it refers to itself without descending into the data');
    if (before + (chain ?? 0) > MAX_CHAIN)
      schema.place.fail(`more than ${MAX_CHAIN} schemas in a row apply to the same value`);
    if (chain !== undefined) return chain;
    chains.set(schema, IN_PROGRESS);
    chain = 0;
    for (const peer of peersOf(schema)) chain = Math.max(chain, visit(peer, before + 1) + 1);
    chains.set(schema, chain);
    narrowTypes(schema);
    dropDeadBranches(schema);
    return chain;
  }

  for (const schema of schemas) visit(schema, 0);
  expandUnevaluated(schemas);
}

function narrowTypes(schema: Subschema): void {
  const { references, all, unions, conditions } = schema;

  if (schema.not?.isEmpty) schema.types = NONE;
  for (const { types } of references) schema.types &= types;
  for (const { types } of all) schema.types &= types;
  for (const { branches } of unions) schema.types &= typesOfAny(branches);
  for (const { then, otherwise } of conditions)
    schema.types &= (then?.types ?? ALL) | (otherwise?.types ?? ALL);
}

/** Drops the branches of impossible types. A union with one branch left becomes an `allOf`. */
function dropDeadBranches(schema: Subschema): void {
  const unions = [];
  for (const { branches: given, exclusive } of schema.unions) {
    const branches = given.filter((branch) => branch.types & schema.types);
    if (branches.length === 1) schema.all = [...schema.all, branches[0]];
    else unions.push({ branches, exclusive });
  }
  schema.unions = unions;
}
