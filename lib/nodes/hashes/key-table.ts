import type { Fields, Layout } from '../../core/structure';
import { ABSENT, readKey, writeKey } from '../../values/keys';
import { isHash, type Hash } from '../../values/kinds';

/** Up to this many, searching the keys is quicker than making a Map of them. */
const FEW = 12;

const NONE: readonly unknown[] = [];

/** How the keys of a value relate to the fields that a node declares. */
export function layoutOf(fields: Fields, value: object): Layout {
  return fields.layoutOf?.(value) ?? new KeyTable(fields.keys).layoutOf(value);
}

/** The declared keys of a hash, and how to find them in a value and write them in an output. */
export class KeyTable {
  private indexes: Map<unknown, number> | undefined = undefined;
  private absent: unknown[] | undefined = undefined;

  constructor(readonly keys: readonly unknown[]) {}

  /** What messages call the values that it takes. */
  get kind(): string {
    return 'Hash';
  }

  /** Whether a declared key is simply read as `value[key]`. */
  get direct(): boolean {
    return true;
  }

  /** Whether the output may spell a key differently from the value. */
  get respells(): boolean {
    return false;
  }

  takes(value: unknown): value is Hash {
    return isHash(value);
  }

  /** The position of a key among the declared ones, or -1. */
  indexOf(key: unknown): number {
    const { keys } = this;
    if (keys.length <= FEW) return keys.indexOf(key);
    this.indexes ??= new Map(keys.map((each, index) => [each, index]));
    return this.indexes.get(key) ?? -1;
  }

  /** Whether two keys are spellings of one. */
  same(key: unknown, other: unknown): boolean {
    return key === other;
  }

  layoutOf(value: object): Layout {
    const { keys } = this;
    const items = (this.absent ??= keys.map(() => ABSENT)).slice();
    let undeclared: unknown[] | undefined;
    let next = 0;
    let found = 0;
    for (const key in value) {
      if (!Object.prototype.hasOwnProperty.call(value, key)) continue;
      // Data mostly comes in the template's order, which saves the look-up.
      const index = key === keys[next] ? next : this.indexOf(key);
      if (index < 0) {
        (undeclared ??= []).push(key);
        continue;
      }
      items[index] = (value as Hash)[key];
      next = index + 1;
      found++;
    }
    if (found < keys.length) this.readUnlisted(value, items);
    return { keys, items, undeclared: undeclared ?? NONE, ambiguous: undefined };
  }

  /** A declared key also counts if it is an inherited getter, a symbol, or not enumerable. */
  private readUnlisted(value: object, items: unknown[]): void {
    for (let index = 0; index < items.length; index++) {
      if (items[index] === ABSENT) items[index] = this.read(value, this.keys[index]);
    }
  }

  /** What a value has under a key, or `ABSENT`. */
  read(value: object, key: unknown): unknown {
    return readKey(value as Hash, key as PropertyKey);
  }

  /** An undeclared key as the output has it. */
  nameOf(key: unknown): unknown {
    return key;
  }

  createOutput(): object {
    return {};
  }

  write(output: object, key: unknown, item: unknown): void {
    writeKey(output, key as PropertyKey, item);
  }

  assemble(entries: readonly (readonly [unknown, unknown])[]): object {
    const output = this.createOutput();
    for (const [key, item] of entries) this.write(output, key, item);
    return output;
  }
}
