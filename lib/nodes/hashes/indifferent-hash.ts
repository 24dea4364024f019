import type { SchemaNode } from '../../core/node';
import type { CompileContext } from '../../core/protocol';
import { print } from '../../print/print';
import { ABSENT, ownKeys, readKey } from '../../values/keys';
import { isHash, isMap, isObject, type Hash } from '../../values/kinds';
import { HashSchema, type Layout } from './hash';

/** A hash under `indifferentAccess`, where a key is its text and a Map will do. */
export class IndifferentHashSchema extends HashSchema {
  readonly #mode: boolean | 'case';

  constructor(keys: readonly unknown[], nodes: readonly SchemaNode[], context: CompileContext) {
    super(keys, nodes, context);
    this.#mode = context.options.indifferentAccess;
    this.converts ||= !!this.#mode;
    keys.forEach((key, index) => {
      const last = this.indexOf(key)!;
      if (last !== index) {
        context.fail(
          `${print(key)} and ${print(keys[last])} are one key under indifferentAccess; keep one`,
        );
      }
    });
  }

  override get direct(): boolean {
    return false;
  }

  override takes(value: unknown): value is Hash {
    return isHash(value) || isMap(value);
  }

  protected override identify(key: unknown): unknown {
    if (!this.#mode || isObject(key)) return key;
    // Only separators between words go: `_id` is not `id`.
    return this.#mode === 'case'
      ? textOf(key)
          .replace(/(?<=[^-_])[-_]+(?=[^-_])/g, '')
          .toLowerCase()
      : textOf(key);
  }

  protected override nameOf(key: unknown): unknown {
    return textOf(key);
  }

  override layoutOf(value: object): Layout {
    const groups = new Map<unknown, unknown[]>();
    for (const key of isMap(value) ? value.keys() : ownKeys(value)) {
      const identity = this.identify(key);
      if (!groups.get(identity)?.push(key)) groups.set(identity, [key]);
    }
    const keys = [...this.keys];
    const undeclared = [];
    let ambiguous: unknown[][] | undefined;
    for (const spellings of groups.values()) {
      const [key] = spellings;
      const index = this.indexOf(key);
      if (index === undefined) undeclared.push(key);
      else keys[index] = key;
      if (spellings.length > 1) (ambiguous ??= []).push([this.keys[index!] ?? key, ...spellings]);
    }
    return { keys, undeclared, ambiguous };
  }

  override read(value: object, key: unknown): unknown {
    if (!isMap(value)) return readKey(value as Hash, key as PropertyKey);
    return value.has(key) ? value.get(key) : ABSENT;
  }
}

export function textOf(key: unknown): string {
  if (typeof key === 'symbol') return key.description ?? '';
  return isObject(key) ? print(key) : String(key);
}
