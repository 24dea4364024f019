import type { CompileContext } from '../../core/protocol';
import type { Layout } from '../../core/structure';
import { print } from '../../print/print';
import { ABSENT, ownKeys } from '../../values/keys';
import { isHash, isMap, isObject, type Hash } from '../../values/kinds';
import { KeyTable } from './key-table';

/** What is known of one way to write a key. */
interface Spelling {
  /** What all spellings of the key have in common. */
  readonly identity: unknown;
  /** The key's position among the declared ones, or -1. */
  readonly index: number;
}

/** The spellings that are remembered come from data, so their number and length are bounded. */
const MAX_REMEMBERED = 512;
const MAX_REMEMBERED_LENGTH = 64;

/** Up to here, comparing each undeclared key with each other is quicker than grouping them. */
const FEW = 8;

/** The keys of a hash under `indifferentAccess`, where a key is its text and a Map will do. */
export class LooseKeyTable extends KeyTable {
  private readonly mode: boolean | 'case';
  private readonly byIdentity = new Map<unknown, number>();
  private readonly remembered = new Map<unknown, Spelling>();

  constructor(keys: readonly unknown[], context: CompileContext) {
    super(keys);
    this.mode = context.options.indifferentAccess;
    keys.forEach((key, index) => {
      const identity = this.identify(key);
      const twin = this.byIdentity.get(identity);
      if (twin !== undefined) {
        const both = `${print(keys[twin])} and ${print(key)}`;
        context.fail(`${both} are one key under indifferentAccess; keep one`);
      }
      this.byIdentity.set(identity, index);
    });
  }

  override get direct(): boolean {
    return false;
  }

  override get respells(): boolean {
    return this.mode !== false;
  }

  override takes(value: unknown): value is Hash {
    return isHash(value) || isMap(value);
  }

  override indexOf(key: unknown): number {
    return this.spellingOf(key).index;
  }

  override same(key: unknown, other: unknown): boolean {
    return this.spellingOf(key).identity === this.spellingOf(other).identity;
  }

  override layoutOf(value: object): Layout {
    const given = isMap(value) ? [...value.keys()] : ownKeys(value);
    const values = isMap(value) ? [...value.values()] : Object.values(value);
    const keys = this.keys.slice();
    const items = this.noItems();
    const undeclared = [];
    let found = 0;
    for (let position = 0; position < given.length; position++) {
      const key = given[position];
      const index = this.indexOf(key);
      if (index < 0) undeclared.push(key);
      else if (items[index] === ABSENT) {
        keys[index] = key;
        // The list of a hash's values leaves out those of its symbols.
        items[index] = position < values.length ? values[position] : this.read(value, key);
        found++;
      }
    }
    if (found < keys.length) this.readUnlisted(value, items);
    const inDoubt = found + undeclared.length < given.length || this.mayRepeat(undeclared);
    return { keys, items, undeclared, ambiguous: inDoubt ? this.repeatsIn(given) : undefined };
  }

  override read(value: object, key: unknown): unknown {
    if (!isMap(value)) return super.read(value, key);
    return value.has(key) ? value.get(key) : ABSENT;
  }

  override nameOf(key: unknown): unknown {
    return textOf(key);
  }

  private mayRepeat(keys: readonly unknown[]): boolean {
    if (keys.length > FEW) return true;
    for (let later = 1; later < keys.length; later++) {
      for (let earlier = 0; earlier < later; earlier++) {
        if (this.same(keys[earlier], keys[later])) return true;
      }
    }
    return false;
  }

  /** Each key that is spelled more than once, followed by its spellings. */
  private repeatsIn(keys: readonly unknown[]): unknown[][] | undefined {
    const groups = new Map<unknown, unknown[]>();
    for (const key of keys) {
      const { identity, index } = this.spellingOf(key);
      if (!groups.has(identity)) groups.set(identity, [index < 0 ? key : this.keys[index]]);
      groups.get(identity)!.push(key);
    }
    const repeats = [...groups.values()].filter((group) => group.length > 2);
    return repeats.length ? repeats : undefined;
  }

  private spellingOf(key: unknown): Spelling {
    return this.remembered.get(key) ?? this.learn(key);
  }

  private learn(key: unknown): Spelling {
    const identity = this.identify(key);
    const spelling = { identity, index: this.byIdentity.get(identity) ?? -1 };
    if (typeof key === 'string' && key.length <= MAX_REMEMBERED_LENGTH) {
      if (this.remembered.size >= MAX_REMEMBERED + this.keys.length) this.remembered.clear();
      this.remembered.set(key, spelling);
    }
    return spelling;
  }

  private identify(key: unknown): unknown {
    if (!this.mode || isObject(key)) return key;
    if (this.mode !== 'case') return textOf(key);
    // Only separators between words go: `_id` is not `id`.
    return textOf(key)
      .replace(/(?<=[^-_])[-_]+(?=[^-_])/g, '')
      .toLowerCase();
  }
}

/** The keys of a Map. Without `indifferentAccess`, each has just the one spelling. */
export class MapKeyTable extends LooseKeyTable {
  override get kind(): string {
    return 'Map';
  }

  override takes(value: unknown): value is Hash {
    return isMap(value);
  }

  override nameOf(key: unknown): unknown {
    return key;
  }

  override createOutput(): object {
    return new Map();
  }

  override write(output: object, key: unknown, item: unknown): void {
    (output as Map<unknown, unknown>).set(key, item);
  }
}

export function textOf(key: unknown): string {
  if (typeof key === 'symbol') return key.description ?? '';
  return isObject(key) ? print(key) : String(key);
}
