// Distinguishes dictionaries, whose keys are data, from records, whose keys are field names.
import { isHash, type Hash } from '../../values/kinds';
import {
  columnsOf,
  groupBy,
  hashesAmong,
  isFilled,
  shareOf,
  typeName,
  sampleEvenly,
  type Columns,
} from './columns';

/** Numbers, versions, dates and ids. */
const NUMERIC = /^(?:[-+v]?\d[\d.:TZ_/ +-]*|(?=\D*\d)[\da-fA-F-]{8,})$/;
/** Paths, addresses, packages and what has no letter. */
const PUNCTUATED = /[/*]|.@|^\.|^\P{L}*$/u;
/** `user17`, `de`, `pt-BR`, `EUR`, `index.js`, `New York`: as often names as they are data. */
const CODED = /\d|^[a-z]{2}(?:[-_][A-Z]\w{1,3})?$|^[A-Z]{2,5}$|[^\w$@:#-]/;
/** Languages, countries and currencies. */
const STANDARD_CODE = /^(?:[a-z]{2}(?:[-_][A-Z]\w{1,3})?|[A-Z]{2,3})$/;

const isSurelyData = (key: string): boolean =>
  key.length > 80 || NUMERIC.test(key) || PUNCTUATED.test(key);

/** How many values are looked at to judge whether they are alike. */
const SAMPLE_SIZE = 500;

/** More keys than this that every dictionary has are data like the others. */
const MAX_NAMES = 15;

type KeyColumn = [key: string, values: unknown[]];

/** What the values of the keys that may be data are like. */
class ValueStats {
  readonly #usualType: string | undefined;
  readonly #innerKeys: Columns;
  readonly #hashCount: number;
  /** From 0 to 1. Hashes are alike as far as they have the same keys, or keys that are data. */
  readonly likeness: number;

  constructor(entries: readonly KeyColumn[]) {
    const values = sampleEvenly(entries, SAMPLE_SIZE)
      .map(([, column]) => column.find(isFilled))
      .filter(isFilled);
    const types = [...groupBy(values, typeName)].sort(([, a], [, b]) => b.length - a.length);
    const hashes = hashesAmong(values);
    this.#usualType = types[0]?.[0];
    this.#innerKeys = columnsOf(hashes);
    this.#hashCount = hashes.length;
    const usual = values.length ? types[0][1].length / values.length : 1;
    const overlap = hashes.reduce((sum, hash) => sum + this.#overlap(hash), 0) / hashes.length;
    this.likeness =
      this.areHashes && overlap < 0.5 && !this.#haveCommonKey() ? usual * overlap : usual;
  }

  get areHashes(): boolean {
    return this.#usualType === 'hash';
  }

  get areDictionaries(): boolean {
    return this.areHashes && shareOf([...this.#innerKeys.keys()], isSurelyData) >= 0.7;
  }

  /** Whether a key that nearly all of the hashes have says that they are of one kind. */
  #haveCommonKey(): boolean {
    const count = this.#hashCount;
    return [...this.#innerKeys.values()].some(
      (column) => column.length >= count * 0.9 && count >= (isHash(column[0]) ? 3 : 50),
    );
  }

  /** How many of the other hashes have a key too, from 0 to 1. One that is data counts as shared. */
  #shareOf(key: string): number {
    const others = (this.#innerKeys.get(key)?.length ?? 1) - 1;
    return isSurelyData(key) ? 1 : others / Math.max(1, this.#hashCount - 1);
  }

  /** How common a hash's keys are among the others, on average. */
  #overlap(hash: Hash): number {
    const shares = Object.keys(hash).map((key) => this.#shareOf(key));
    return shares.length ? shares.reduce((sum, share) => sum + share) / shares.length : 1;
  }

  resemble(column: readonly unknown[]): boolean {
    const value = column.find(isFilled);
    if (value === undefined) return true;
    if (typeName(value) !== this.#usualType) return false;
    if (!isHash(value) || this.#hashCount < 3 || this.#overlap(value) > 0.05) return true;
    return Object.keys(value).some((key) => this.#shareOf(key) > 0.5);
  }
}

/** The share of the keys whose spelling suggests data. */
function codedShare(keys: readonly string[]): number {
  const areCodes = keys.length > 5 && keys.every((key) => /^[a-z]{2,3}$/.test(key));
  return areCodes ? 1 : shareOf(keys, (key) => isSurelyData(key) || CODED.test(key));
}

/** With one or two hashes, or keys that all share, only the keys' look and count can decide. */
function fixedKeysAreData(keys: readonly string[], hashCount: number, values: ValueStats): boolean {
  const { length } = keys;
  const lookLikeData = shareOf(keys, isSurelyData) >= 0.7;
  const alike = values.likeness >= 0.9;
  if (alike && length >= 6) {
    const areCodes = keys.every((key) => STANDARD_CODE.test(key));
    if (lookLikeData || areCodes || values.areDictionaries) return true;
  }
  // Keys that come again and again are names, unless they are too many for that.
  if (hashCount > 2) return alike && length >= (values.areHashes ? 20 : 200);
  if (lookLikeData || length >= 200) return true;
  if (!alike) return false;
  const coded = codedShare(keys) >= 0.7;
  if (values.areHashes) return length >= (coded ? 4 : 8);
  return hashCount === 1 && length >= (coded ? 10 : 30);
}

/** Field names soon repeat, while a dictionary keeps bringing keys that no other hash has. */
function changingKeysAreData(
  rare: readonly KeyColumn[],
  hashes: readonly Hash[],
  all: Columns,
  values: ValueStats,
): boolean {
  const keys = rare.map(([key]) => key);
  const { length } = keys;
  if (length >= 2 && shareOf(keys, isSurelyData) >= 0.6) return true;
  const isNew = (key: string): boolean => all.get(key)!.length === 1;
  // About the chance that the next hash has a key which none of these has.
  const novelty = shareOf(hashes, (hash) => Object.keys(hash).some(isNew));
  const seenOnce = shareOf(keys, isNew);
  if (length >= 200 && novelty >= 0.5) return true;
  const alike = values.likeness >= 0.85;
  const coded = length >= 5 && codedShare(keys) >= 0.7;

  // A key that most hashes have suggests a record, so it takes more to see data beside it.
  if ([...all.values()].some((column) => column.length >= hashes.length * 0.8)) {
    if (coded || length >= 50) return alike && seenOnce >= 0.1;
    return alike && length >= 10 && seenOnce >= 0.4 && novelty >= 0.05;
  }
  if (!alike) return hashes.length >= 8 && length >= 12 && novelty >= 0.5;
  if (coded || length >= 20 || (length >= 8 && seenOnce >= 0.3)) return true;
  return length >= (hashes.length > 2 ? 4 : 6) && novelty >= 0.6;
}

/** Whether a key holds something else than the keys that are data do. */
function standsOut([key, column]: KeyColumn, values: ValueStats): boolean {
  return !isSurelyData(key) && !values.resemble(column);
}

function fixedDictionary(columns: Columns, hashes: readonly Hash[]): KeyColumn[] | undefined {
  const entries = [...columns];
  const values = new ValueStats(entries);
  if (!fixedKeysAreData([...columns.keys()], hashes.length, values)) return undefined;
  const odd = entries.filter((entry) => standsOut(entry, values));
  return odd.length <= 3 ? odd : [];
}

function changingDictionary(columns: Columns, hashes: readonly Hash[]): KeyColumn[] | undefined {
  const isRare = ([, column]: KeyColumn): boolean => column.length <= hashes.length / 2;
  const rare = [...columns].filter(isRare);
  const values = new ValueStats(rare);
  if (hashes.length < 2 || !changingKeysAreData(rare, hashes, columns, values)) return undefined;
  const common = [...columns].filter((entry) => !isRare(entry) && !isSurelyData(entry[0]));
  const odd = new Set(common.filter((entry) => standsOut(entry, values)));
  // A key that a few hashes all have may be chance, unless they are records in other ways too.
  const trusted = (hashes.length >= 10 || odd.size > 0) && common.length <= MAX_NAMES;
  return common.filter((entry) => odd.has(entry) || (trusted && entry[1].length === hashes.length));
}

/** Version ranges suggest that the keys are package names, however few the samples show. */
function listsVersions(columns: Columns, hashCount: number): boolean {
  const isCommon = (column: unknown[]): boolean =>
    hashCount >= 10 && column.length >= hashCount * 0.8;
  const isRange = (value: unknown): boolean =>
    typeof value === 'string' && /^(?:[~^]|>= ?)\d|^\*$/.test(value);
  const all = [...columns.values()];
  return !all.some(isCommon) && shareOf(all, (column) => isRange(column[0])) >= 0.7;
}

/** Where the hashes are dictionaries, the keys that they declare beside their data: often none. */
export function dictionaryNames(
  hashes: readonly Hash[],
  columns: Columns,
): ReadonlySet<string> | undefined {
  if (!columns.size) return undefined;
  if (listsVersions(columns, hashes.length)) return new Set();
  const filled = hashes.filter((hash) => Object.keys(hash).length);
  const names = changingDictionary(columns, filled) ?? fixedDictionary(columns, filled);
  return names && new Set(names.map(([key]) => key));
}

/**
 * The rare keys of records that anyone may extend, as tools do with `package.json`. The few values
 * of such a key say little about what else it may hold.
 */
export function adHocKeysAmong(columns: Columns, hashCount: number): string[] {
  const rare = [...columns.keys()].filter((key) => columns.get(key)!.length <= hashCount * 0.03);
  const seenOnce = shareOf(rare, (key) => columns.get(key)!.length === 1);
  return rare.length >= 20 && seenOnce >= 0.3 ? rare : [];
}
