// Places that hold the same kind of thing are described together, from the samples of them all.
import { isArray, isHash, type Hash } from '../../values/kinds';
import { append } from '../../values/lists';
import {
  columnsOf,
  deepTypeName,
  elementsOf,
  groupBy,
  hashesAmong,
  isFilled,
  typeName,
  sampleEvenly,
  type Columns,
} from './columns';

const SAMPLE_SIZE = 200;
/** This many keys of one record with similar hashes are no coincidence. */
const MIN_SIBLINGS = 4;

export function usualKeys(columns: Columns, hashCount: number): string[] {
  return [...columns.keys()].filter((key) => columns.get(key)!.length >= hashCount * 0.9).sort();
}

/** The usual keys of the hashes in a column, or in its arrays, with the types of their values. */
export function signatureOf(column: readonly unknown[]): string {
  const hashes = hashesAmong(
    sampleEvenly(column, SAMPLE_SIZE).map((value) => (isArray(value) ? value[0] : value)),
  );
  const columns = columnsOf(hashes);
  const fields = usualKeys(columns, hashes.length).map((key) => {
    const types = new Set(columns.get(key)!.filter(isFilled).map(typeName));
    return JSON.stringify([key, types.has('string') ? 'string' : [...types].sort()]);
  });
  return fields.join();
}

/** For the keys of a record whose hashes are alike, one column of all their values. */
export function poolSiblings(fields: Columns): Columns {
  const pools: Columns = new Map();
  const holding = [...fields].filter(([, column]) => column.some(isHash));
  if (holding.length < MIN_SIBLINGS) return pools;
  for (const [signature, siblings] of groupBy(holding, ([, column]) => signatureOf(column))) {
    if (!signature || siblings.length < MIN_SIBLINGS) continue;
    const pool = siblings.flatMap(([, column]) => column.filter(isFilled));
    for (const [key] of siblings) pools.set(key, pool);
  }
  return pools;
}

/** For each variant, the columns that it shares with others: of one key, and of the same types. */
export function poolVariants(variants: readonly Columns[]): Columns[] {
  const pools = variants.map((): Columns => new Map());
  const byKey = new Map<string, [Columns, unknown[]][]>();
  variants.forEach((fields, index) => {
    for (const [key, column] of fields) append(byKey, key, [pools[index], column.filter(isFilled)]);
  });
  for (const [key, sharers] of byKey) {
    const groups = groupBy(sharers, ([, column]) => {
      const types = [...new Set(column.map(deepTypeName))].filter(Boolean).sort();
      return types.join() + signatureOf(column);
    });
    // Where a variant shows only `null` or `[]`, the others tell what it may hold.
    const someUnknown = groups.size === 2 && groups.has('');
    for (const group of someUnknown ? [sharers] : groups.values()) {
      const pool = group.flatMap(([, column]) => column);
      if (group.length > 1) for (const [own] of group) own.set(key, pool);
    }
  }
  return pools;
}

/** Where a place holds either one record or a list of similar records, all of those records. */
export function aloneOrListed(values: readonly unknown[]): Hash[] {
  if (!values.some(isArray)) return [];
  const alone = hashesAmong(values);
  const listed = alone.length ? hashesAmong(elementsOf(values.filter(isArray))) : [];
  if (!listed.length) return [];
  const [some, others] = [alone, listed].map((hashes) =>
    usualKeys(columnsOf(hashes), hashes.length),
  );
  const known = new Set(others);
  const shared = some.filter((key) => known.has(key)).length;
  return shared && shared * 2 >= Math.max(some.length, others.length)
    ? [...new Set([...alone, ...listed])]
    : [];
}
