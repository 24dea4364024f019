import type { Hash } from '../../values/kinds';
import { append } from '../../values/lists';
import { deepTypeName, type Columns } from './columns';
import { signatureOf, usualKeys } from './pools';

/** This many keys in common are no coincidence. */
const MIN_KEYS = 4;
/** Records with this many keys are of one kind even if a few of them differ. */
const MANY_KEYS = 8;
/** This many samples show well enough which keys a place's records have. */
const MANY_SAMPLES = 50;
/** A record is looked up by this many of its keys, and compared with this many kinds for each. */
const MAX_TRIES = 6;

/** The usual keys of some records, with the types of their values where those are known. */
type KeyTypes = Map<string, string | undefined>;

interface RecordKind {
  readonly keyTypes: KeyTypes;
  readonly places: (readonly Hash[])[];
}

function keyTypesOf(columns: Columns, hashCount: number): KeyTypes {
  const keys = usualKeys(columns, hashCount);
  const keyTypes: KeyTypes = new Map();
  for (const key of keys.length < MIN_KEYS ? [] : keys) {
    const column = columns.get(key)!;
    const type = deepTypeName(column.find(deepTypeName));
    // A record with few keys may be a wrapper, so what it contains has to be alike too.
    keyTypes.set(key, type && keys.length < MANY_KEYS ? type + signatureOf(column) : type);
  }
  return keyTypes;
}

function belongs(keyTypes: KeyTypes, hashCount: number, kind: RecordKind): boolean {
  let shared = 0;
  for (const [key, type] of keyTypes) {
    if (kind.keyTypes.has(key)) shared++;
    if (type && (kind.keyTypes.get(key) ?? type) !== type) return false;
  }
  const lenient = shared >= MANY_KEYS && Math.min(hashCount, kind.places[0].length) < MANY_SAMPLES;
  return shared >= (keyTypes.size + kind.keyTypes.size - shared) * (lenient ? 0.7 : 1);
}

/** Gathers the records of different places that have the same keys, with values of the same types. */
export class SimilarRecords {
  readonly #kinds: RecordKind[] = [];
  readonly #byKey = new Map<string, RecordKind[]>();

  add(hashes: readonly Hash[], columns: Columns): void {
    const keyTypes = keyTypesOf(columns, hashes.length);
    const kind = [...keyTypes.keys()]
      .slice(0, MAX_TRIES)
      .flatMap((key) => this.#byKey.get(key)?.slice(-MAX_TRIES) ?? [])
      .find((each) => belongs(keyTypes, hashes.length, each));
    if (kind) {
      for (const [key, type] of keyTypes)
        if (type && kind.keyTypes.has(key)) kind.keyTypes.set(key, type);
      kind.places.push(hashes);
    } else if (keyTypes.size) {
      const novel = { keyTypes, places: [hashes] };
      this.#kinds.push(novel);
      for (const key of keyTypes.keys()) append(this.#byKey, key, novel);
    }
  }

  /** The records of each kind that was met in more than one place. */
  repeated(): Hash[][] {
    return this.#kinds
      .filter(({ places }) => places.length > 1)
      .map(({ places }) => [...new Set(places.flat())]);
  }
}
