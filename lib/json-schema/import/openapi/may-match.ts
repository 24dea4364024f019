import { getOrCreate } from '../../../values/collections';
import { isHash } from '../../../values/kinds';
import { typeOf } from '../json-types';
import { schemasForKey, type Subschema } from '../model';

/** It keeps the search within the call stack. A chain that is too long is refused later. */
const MAX_VISITS = 1000;

/** `false` only where the schema certainly rejects a scalar, or any hash that has these entries. */
export function mayMatch(
  schema: Subschema,
  value: unknown,
  known = new Map<Subschema, boolean>(),
): boolean {
  return getOrCreate(known, schema, () => {
    // It is `true` in the meantime, which ends a cycle.
    known.set(schema, true);
    if (!(schema.types & typeOf(value)) || !ownRulesMayMatch(schema, value)) return false;
    if (known.size > MAX_VISITS) return true;
    const peerMay = (peer: Subschema): boolean => mayMatch(peer, value, known);
    const { references, all, unions } = schema;
    return (
      [...references, ...all].every(peerMay) && unions.every((it) => it.branches.some(peerMay))
    );
  });
}

function ownRulesMayMatch({ values, strings, objects }: Subschema, value: unknown): boolean {
  if (isHash(value)) {
    return Object.entries(value).every(
      ([key, item]) =>
        !objects || schemasForKey(objects, key).every((child) => mayMatch(child, item)),
    );
  }
  const fitsPattern = typeof value !== 'string' || (strings?.pattern?.test(value) ?? true);
  return fitsPattern && (values?.includes(value) ?? true);
}
