import { conjunctsOf, type Subschema } from '../model';

/** All that a value must match, sorted by how it goes into the template. */
export interface Gathered {
  /** Their keywords are merged. */
  readonly merged: readonly Subschema[];
  /** Each stays a `Ref`. */
  readonly referred: readonly Subschema[];
  /** Each is translated by itself. */
  readonly apart: readonly Subschema[];
}

/**
 * Opens up the `allOf`s of some schemas. `deep` merges rules that have schemas of their own, too.
 * That joins their children, which are not merged deeply in turn: there might be no end to it.
 */
export function gather(schemas: readonly Subschema[], deep: boolean): Gathered {
  const [merged, referred, apart]: Subschema[][] = [[], [], []];
  const conjuncts = schemas.flatMap(conjunctsOf);
  if (conjuncts.length === 1 && deep) return { merged: conjuncts, referred, apart };

  const joinsHashes = deep && conjuncts.filter((each) => each.objects).length > 1;
  const joinsValues = conjuncts.filter((each) => each.values).length > 1;
  const isWorthMerging = (target: Subschema): boolean => {
    const its = conjunctsOf(target);
    const hashes = its.filter((each) => each.objects);
    const lists = its.filter((each) => each.values);
    if (its.some((each) => each.hasLogic)) return false;
    if (hashes.length)
      return joinsHashes && conjuncts.some((each) => each.objects && !its.includes(each));
    return (
      joinsValues &&
      lists.length > 0 &&
      conjuncts.some((each) => each.values && !its.includes(each))
    );
  };

  const seen = new Set<Subschema>();
  const add = (schema: Subschema): void => {
    if (seen.has(schema)) return;
    seen.add(schema);
    if (!deep && (schema.objects || schema.arrays || schema.hasLogic))
      return void apart.push(schema);
    for (const target of schema.references) {
      if (isWorthMerging(target)) add(target);
      else if (!referred.includes(target)) referred.push(target);
    }
    schema.all.forEach(add);
    merged.push(schema);
  };
  schemas.forEach(add);
  return { merged, referred, apart };
}
