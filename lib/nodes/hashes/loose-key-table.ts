import type { CompileContext } from '../../core/protocol';
import type { Layout } from '../../core/structure';
import { print } from '../../print/print';
import { readEntry } from '../../values/keys';
import { isHash, isMap, isObject, type Hash } from '../../values/kinds';
import { append } from '../../values/lists';
import { KeySequenceCache } from './key-sequences';
import { KeyTable } from './key-table';

/** How some keys relate to the declared ones. */
type Spelling = Omit<Layout, 'items'>;

/** The keys of a hash under `indifferentAccess`, where keys are compared as text and a Map is accepted. */
export class LooseKeyTable extends KeyTable {
  private readonly mode: boolean | 'case';
  private readonly byIdentity = new Map<unknown, number>();
  private readonly sequences = new KeySequenceCache((given) => this.spell(given));

  constructor(keys: readonly unknown[], context: CompileContext) {
    super(keys);
    this.mode = context.options.indifferentAccess;
    keys.forEach((key, index) => {
      const identity = this.identify(key);
      const duplicate = this.byIdentity.get(identity);
      if (duplicate !== undefined) {
        const both = `${print(keys[duplicate])} and ${print(key)}`;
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
    return this.byIdentity.get(this.identify(key)) ?? -1;
  }

  override same(key: unknown, other: unknown): boolean {
    return this.identify(key) === this.identify(other);
  }

  override layoutOf(value: object): Layout {
    const spelling = isMap(value) ? this.spell([...value.keys()]) : this.spellingOf(value);
    return { ...spelling, items: spelling.keys.map((key) => this.read(value, key)) };
  }

  /** A declared key that the hash does not list keeps the template's spelling, and may be a getter. */
  spellingOf(hash: object): Spelling {
    return this.sequences.resultFor(hash);
  }

  private spell(given: readonly unknown[]): Spelling {
    const groups = new Map<unknown, unknown[]>();
    for (const key of given) append(groups, this.identify(key), key);
    const keys = [...this.keys];
    const undeclared = [];
    const ambiguous = [];
    for (const [identity, spellings] of groups) {
      const index = this.byIdentity.get(identity);
      if (index === undefined) undeclared.push(spellings[0]);
      else keys[index] = spellings[0];
      if (spellings.length > 1)
        ambiguous.push([index === undefined ? spellings[0] : this.keys[index], ...spellings]);
    }
    return { keys, undeclared, ambiguous: ambiguous.length ? ambiguous : undefined };
  }

  override read(value: object, key: unknown): unknown {
    return readEntry(value, key);
  }

  override nameOf(key: unknown): unknown {
    return textOf(key);
  }

  private identify(key: unknown): unknown {
    if (!this.mode || isObject(key)) return key;
    return this.mode === 'case' ? joinWords(textOf(key)).toLowerCase() : textOf(key);
  }
}

/** Removes only the separators between words: `_id` is not `id`. */
function joinWords(text: string): string {
  const isSeparator = (index: number): boolean => text[index] === '_' || text[index] === '-';
  let [start, end] = [0, text.length];
  while (start < end && isSeparator(start)) start++;
  while (end > start && isSeparator(end - 1)) end--;
  return text.slice(0, start) + text.slice(start, end).replace(/[-_]/g, '') + text.slice(end);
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
