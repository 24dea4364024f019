import { collect } from '../../../values/collections';
import { conjunctsOf, type Subschema } from '../model';

/** All that a value must match, sorted by how it goes into the template. */
export interface Gathered {
  /** Their keywords are merged. */
  readonly merged: Subschema[];
  /** The definitions among those, each after the ones that it is made of. */
  readonly bases: Subschema[];
  /** Each stays a `Ref`. */
  readonly referred: Set<Subschema>;
  /** Each is translated by itself. */
  readonly apart: Subschema[];
}

/**
 * Flattens the `allOf`s of some schemas. Merging hashes or arrays brings several schemas together
 * for one key or item. Those are merged only if they have no children themselves, since the merging
 * might otherwise never end.
 */
export function gather(schemas: readonly Subschema[]): Gathered {
  const gathered: Gathered = { merged: [], bases: [], referred: new Set(), apart: [] };
  const deep = schemas.length === 1;
  const conjuncts = collect(schemas, conjunctsOf);
  if (conjuncts.length === 1) return { ...gathered, merged: conjuncts };

  const hashes = deep ? conjuncts.filter((each) => each.objects) : [];
  const lists = conjuncts.filter((each) => each.values);
  const seen = new Set<Subschema>();
  function add(schema: Subschema): void {
    if (seen.has(schema)) return;
    seen.add(schema);
    if (!deep && (schema.objects || schema.arrays || schema.hasLogic)) {
      gathered.apart.push(schema);
      return;
    }
    for (const target of schema.references) {
      if (isWorthMerging(target, hashes, lists)) {
        add(target);
        gathered.bases.push(target);
      } else gathered.referred.add(target);
    }
    schema.all.forEach(add);
    gathered.merged.push(schema);
  }
  schemas.forEach(add);
  return gathered;
}

/** A definition is merged where it is one of several hashes, or of several lists of values. */
function isWorthMerging(target: Subschema, hashes: Subschema[], lists: Subschema[]): boolean {
  const own = conjunctsOf(target);
  if (own.some((each) => each.hasLogic)) return false;
  const ownHashes = own.filter((each) => each.objects).length;
  const ownLists = own.filter((each) => each.values).length;
  return ownHashes ? hashes.length > ownHashes : ownLists > 0 && lists.length > ownLists;
}
