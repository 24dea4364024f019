import { mayConvert, measureOf } from '../../../core/measure';
import type { SchemaNode } from '../../../core/node';
import type { CompileContext } from '../../../core/protocol';
import { unwrap, presenceOf, structureOf, type Fields } from '../../../core/structure';
import { print } from '../../../print/print';

/** Throws if one hash of a `Both` requires a key that another, being exact, rejects. */
export function assertSatisfiable(parts: readonly SchemaNode[], context: CompileContext): void {
  let earlier: Fields[] = [];
  for (const part of parts) {
    const { fields } = structureOf(unwrap(part));
    if (!fields) {
      if (mayConvert(part)) earlier = [];
      continue;
    }
    for (const other of earlier) {
      const key =
        forbiddenKey(other, fields, isRequired) ?? forbiddenKey(fields, other, isRequired);
      if (key === undefined) continue;
      context.fail(
        `no value can match Both: one hash needs the key ${print(key)}, which another forbids; combine shapes by spread, as in { ...A, ...B }`,
      );
    }
    const keepsKeySet = fields.extraKeys === 'reject' || !measureOf(part).converts;
    if (fields.names) earlier = [];
    else earlier = keepsKeySet ? [...earlier, fields] : [fields];
  }
}

export function isRequired(node: SchemaNode): boolean {
  return presenceOf(node) === 'required';
}

/** A key that `other` always has, by the test `isPresent` of its node, and that `exact` rejects. */
export function forbiddenKey(
  exact: Fields,
  other: Fields,
  isPresent: (node: SchemaNode) => boolean,
): unknown {
  if (exact.extraKeys !== 'reject' || exact.nodeFor || (other.layoutOf && !exact.layoutOf)) {
    return undefined;
  }
  const declared = new Set(exact.keys);
  const lacks = (key: string): boolean =>
    exact.layoutOf ? exact.layoutOf({ [key]: 0 }).undeclared.length > 0 : !declared.has(key);
  return other.keys.find(
    (key, index) => typeof key === 'string' && isPresent(other.nodes[index]) && lacks(key),
  );
}
