import { ownKeys } from '../values/keys';
import { isArray, isDate, isMap, isPlain, isSet, type Hash } from '../values/kinds';
import { sameItems } from '../values/lists';

/** The shallow contents of some objects at one time. */
export class Snapshot {
  /** Each object, followed by its contents. */
  readonly #hashes: unknown[] = [];
  readonly #arrays: unknown[] = [];
  readonly #others: [object, unknown[]][] = [];

  add(container: object): void {
    const contents = contentsOf(container);
    if (isArray(container)) this.#arrays.push(container, contents);
    else if (isPlain(container) && sameHash(container, contents))
      this.#hashes.push(container, contents);
    else this.#others.push([container, contents]);
  }

  isCurrent(): boolean {
    const hashes = this.#hashes;
    const arrays = this.#arrays;
    for (let index = 0; index < hashes.length; index += 2) {
      if (!sameHash(hashes[index] as Hash, hashes[index + 1] as unknown[])) return false;
    }
    for (let index = 0; index < arrays.length; index += 2) {
      if (!sameItems(arrays[index] as unknown[], arrays[index + 1] as unknown[])) return false;
    }
    return this.#others.every(([container, contents]) =>
      sameItems(contentsOf(container), contents),
    );
  }
}

export function contentsOf(container: object): unknown[] {
  if (isArray(container) || isSet(container)) return [...container];
  if (isMap(container)) return [...container].flat();
  const contents: unknown[] = isDate(container) ? [+container] : [];
  for (const key of ownKeys(container)) contents.push(key, (container as Hash)[key]);
  return contents;
}

/** Compares without making a list. It fails for a hash with symbol keys. */
export function sameHash(hash: object, contents: unknown[]): boolean {
  let index = 0;
  for (const key in hash) {
    if (key !== contents[index++] || !Object.is((hash as Hash)[key], contents[index++]))
      return false;
  }
  return index === contents.length;
}
