import type { Hash } from '../../values/kinds';
import { append } from '../../values/lists';
import { deepSortOf, type Columns } from './columns';
import { signatureOf, usualKeys } from './pools';

/** So many keys in common are no coincidence. */
const MIN_KEYS = 4;
/** Records with so many keys are of one kind even if a few of them differ. */
const MANY_KEYS = 8;
/** So many samples show well enough which keys a place's records have. */
const MANY_SAMPLES = 50;
/** A record is looked up by so many of its keys, and compared with so many kinds for each. */
const MAX_TRIES = 6;

/** The usual keys of some records, with the sorts of their values where those are known. */
type Outline = Map<string, string | undefined>;

interface Kind {
  readonly outline: Outline;
  readonly places: (readonly Hash[])[];
}

function outlineOf(columns: Columns, hashCount: number): Outline {
  const keys = usualKeys(columns, hashCount);
  const outline: Outline = new Map();
  for (const key of keys.length < MIN_KEYS ? [] : keys) {
    const column = columns.get(key)!;
    const sort = deepSortOf(column.find(deepSortOf));
    // A few keys may be an envelope, which is only as alike as what it holds.
    outline.set(key, sort && keys.length < MANY_KEYS ? sort + signatureOf(column) : sort);
  }
  return outline;
}

function belongs(outline: Outline, hashCount: number, kind: Kind): boolean {
  let shared = 0;
  for (const [key, sort] of outline) {
    if (kind.outline.has(key)) shared++;
    if (sort && (kind.outline.get(key) ?? sort) !== sort) return false;
  }
  const lenient = shared >= MANY_KEYS && Math.min(hashCount, kind.places[0].length) < MANY_SAMPLES;
  return shared >= (outline.size + kind.outline.size - shared) * (lenient ? 0.7 : 1);
}

/** Gathers the records of different places that have the same keys, with values of the same sorts. */
export class Lookalikes {
  readonly #kinds: Kind[] = [];
  readonly #byKey = new Map<string, Kind[]>();

  note(hashes: readonly Hash[], columns: Columns): void {
    const outline = outlineOf(columns, hashes.length);
    const kind = [...outline.keys()]
      .slice(0, MAX_TRIES)
      .flatMap((key) => this.#byKey.get(key)?.slice(-MAX_TRIES) ?? [])
      .find((each) => belongs(outline, hashes.length, each));
    if (kind) {
      for (const [key, sort] of outline)
        if (sort && kind.outline.has(key)) kind.outline.set(key, sort);
      kind.places.push(hashes);
    } else if (outline.size) {
      const novel = { outline, places: [hashes] };
      this.#kinds.push(novel);
      for (const key of outline.keys()) append(this.#byKey, key, novel);
    }
  }

  /** The records of each kind that was met in more than one place. */
  repeated(): Hash[][] {
    return this.#kinds
      .filter(({ places }) => places.length > 1)
      .map(({ places }) => [...new Set(places.flat())]);
  }
}
