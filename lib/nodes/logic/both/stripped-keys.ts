// `Both` strips only the keys that none of its parts declares. Each part still gets the stripped
// output of the one before, since rules and transforms must not see undeclared keys. So beside each
// hash that a part returns there is a record of what was stripped from it and what was declared.
//
// A record is only ever attached to a new object, and never changes. So a failed alternative leaves
// nothing behind, and a value that stands in two places gets a record for each.

import type { KeyTracker, Merger } from '../../../core/modes';
import type { SchemaNode } from '../../../core/node';
import { looksInto } from '../../../core/structure';
import type { Walk, Walkable } from '../../../core/walk';
import { isInstance } from '../../../values/classes';
import { ABSENT, readEntry } from '../../../values/keys';
import { isArray, isHash, isMap, isObject } from '../../../values/kinds';
import { layoutOf } from '../../hashes/key-table';
import { entriesOf, fromEntries, sameEntries, withEntries, type Entry } from './entries';
import { replaceStandIns, standInFor } from './instances';

/** What the parts so far have done with the keys of one hash. */
interface KeyRecord {
  /** The keys that some part has declared. No later part strips them. */
  readonly declared: ReadonlySet<unknown>;
  /** The entries that no part has declared. A later part that declares one gets it back. */
  readonly stripped: ReadonlyMap<unknown, unknown>;
  /** The value that the first part was given. A later part may declare one of its getters. */
  readonly source?: object;
  /** The same, but only if nothing in it has changed since. */
  readonly original?: object | undefined;
}

const NO_RECORD: KeyRecord = { declared: new Set(), stripped: new Map() };

let lastId = 0;

/** Runs the parts of a `Both`, and counts only the keys that are still stripped at the end. */
export function evaluateTracked(parts: SchemaNode, value: unknown, walk: Walk): unknown {
  const { strips } = walk;
  const strippedKeys = new StrippedKeys();
  const output = walk.delegate(parts, value, { building: true, keepUnchanged: true, strippedKeys });
  walk.strips = strips + strippedKeys.countIn(output);
  return strippedKeys.restoreInstances(output);
}

/** The entries under `keys` that the first value had through its class, and that its copy lacks. */
function lostGetters(record: KeyRecord, copy: object, keys: readonly unknown[]): Entry[] {
  const { source, declared } = record;
  if (!source || !isInstance(source) || isMap(source)) return [];
  const isLost = (key: unknown): boolean =>
    !declared.has(key) &&
    !Object.hasOwn(source, key as PropertyKey) &&
    readEntry(copy, key) === ABSENT;
  const entries = keys.filter(isLost).map((key): Entry => [key, readEntry(source, key)]);
  return entries.filter(([, item]) => item !== ABSENT);
}

class StrippedKeys implements KeyTracker {
  readonly id = ++lastId;
  private readonly records = new Map<unknown, KeyRecord>();
  /** The instance that each stand-in stands for. */
  private readonly instances = new Map<unknown, object>();
  /** The data may share an array many times over, and each is compared once. */
  private readonly equivalentArrays = new Map<unknown[], unknown>();

  private recordOf(hash: unknown): KeyRecord {
    return this.records.get(hash) ?? NO_RECORD;
  }

  unstripped(value: object): object {
    return withEntries(value, [...this.recordOf(value).stripped]);
  }

  evaluateHash(
    node: Walkable,
    value: unknown,
    walk: Walk,
    evaluate: (input: unknown) => unknown,
  ): unknown {
    const structure = node['~structure']?.() ?? {};
    const { fields } = structure;
    if (!fields || !isObject(value) || !looksInto(structure, value)) return evaluate(value);
    const earlier = this.recordOf(value);
    const { undeclared } = layoutOf(fields, this.unstripped(value));
    const unclaimed = new Set(
      undeclared.filter((key) => !fields.nodeFor?.(key) || fields.isReserved?.(key)),
    );

    // The hash gets back the stripped keys that it declares, and knows nothing of the other parts.
    const input = withEntries(value, [
      ...[...earlier.stripped].filter(([key]) => !unclaimed.has(key)),
      ...lostGetters(earlier, value, fields.keys),
    ]);
    const output = evaluate(input);
    if (!isHash(output) && !isMap(output)) return output;

    const names = fields.names ?? fields.keys;
    const declared = new Set([...earlier.declared, ...names]);
    const stripped = new Map<unknown, unknown>();
    const entries = entriesOf(output, names);
    for (const key of undeclared) {
      // No other part may put such a key in the place of the renamed key's value.
      if (fields.isReserved?.(key)) continue;
      if (!unclaimed.has(key)) declared.add(key);
      else if (earlier.stripped.has(key)) {
        // The hash was not given this key, so it has not counted it.
        stripped.set(key, earlier.stripped.get(key));
        walk.strips++;
      } else if (fields.extraKeys !== 'strip') continue;
      else if (!earlier.declared.has(key)) stripped.set(key, readEntry(value, key));
      else {
        // The hash has stripped and counted a key that an earlier part declares.
        entries.push([key, readEntry(value, key)]);
        walk.strips--;
      }
    }
    const result = fromEntries(entries, isMap(output));
    return this.attach(value, result, { declared, stripped }, walk.keepUnchanged);
  }

  /** Returns what the next part is given in place of `value`. `result` has to be a new object. */
  private attach(value: object, result: object, record: KeyRecord, mayReuse: boolean): object {
    const earlier = this.recordOf(value);
    const hasSameValues = mayReuse && sameEntries(value, result, Object.is);
    const hasSameRecord =
      earlier !== NO_RECORD &&
      record.declared.size === earlier.declared.size &&
      record.stripped.size === earlier.stripped.size;
    // Returning the same object lets recursion find the results that the walk has cached for it.
    if (hasSameValues && hasSameRecord) return value;

    const previous = earlier === NO_RECORD ? value : earlier.original;
    const isEquivalent = mayReuse && sameEntries(value, result, this.areEquivalent);
    const original = isEquivalent ? previous : undefined;
    const next = original && isInstance(original) ? this.standIn(original, result) : result;
    this.records.set(next, { ...record, source: earlier.source ?? value, original });
    return next;
  }

  /** Whether two values differ only in the copies that were made to carry records. */
  private readonly areEquivalent = (first: unknown, second: unknown): boolean => {
    const [a, b] = [first, second].map((each) => this.recordOf(each).original ?? each);
    if (Object.is(a, b) || (isArray(b) && this.equivalentArrays.get(b) === a)) return true;
    const equal =
      isArray(a) &&
      isArray(b) &&
      !isInstance(b) &&
      a.length === b.length &&
      a.every((item, index) => this.areEquivalent(item, b[index]));
    if (equal) this.equivalentArrays.set(b, a);
    return equal;
  };

  private standIn(instance: object, copy: object): object {
    const standIn = isMap(copy) ? copy : standInFor(instance, copy);
    this.instances.set(standIn, instance);
    return standIn;
  }

  /** How many keys are still stripped in an output. */
  countIn(output: unknown): number {
    let count = 0;
    const reached = new Set([output]);
    for (const value of reached) {
      count += this.recordOf(value).stripped.size;
      if (!this.records.has(value) && !isArray(value)) continue;
      for (const [, part] of entriesOf(value as object)) if (isObject(part)) reached.add(part);
    }
    return count;
  }

  restoreInstances(output: unknown): unknown {
    return this.instances.size ? replaceStandIns(output, this.instances) : output;
  }

  /** The deprecated `walk.merger`, by which a user's hash does itself what `evaluateHash` does. */
  begin(hash: object): ReturnType<Merger['begin']> {
    const earlier = this.recordOf(hash);
    const source = this.unstripped(hash);
    const declared = new Set(earlier.declared);
    const stripped = new Map<unknown, unknown>();
    return {
      source,
      fateOf(key, policy) {
        if (typeof policy !== 'string') declared.add(key);
        else if (policy === 'strip' && earlier.declared.has(key)) return 'allow';
        else if (policy === 'strip' || earlier.stripped.has(key)) {
          stripped.set(key, readEntry(source, key));
          return 'strip';
        }
        return policy;
      },
      end: (names, output) =>
        this.attach(hash, output, { declared: new Set([...declared, ...names]), stripped }, true),
    };
  }
}
