import { isTypedArray } from './copy';
import { ownKeys } from './keys';
import {
  isArray,
  isHash,
  isMap,
  isObject,
  isPlain,
  isSet,
  kindOf,
  timeOf,
  type Hash,
} from './kinds';
import { Numbering } from './numbering';

/** Built-ins whose text says all there is to say about them. */
const TEXTUAL = /^(RegExp|URL|URLSearchParams|String|Number|Boolean|BigInt|\w*Error)$/;

interface Tables {
  readonly atoms: Numbering;
  readonly shapes: Numbering;
  readonly seen: Map<object, number>;
}

export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/**
 * Deep equality, key order aside. Each object is visited once however often it is shared.
 * `enter` hears how many containers lie above each one, and ends a cycle by throwing.
 */
export class Equality {
  readonly #enter: (depth: number) => void;
  #proven?: Map<object, Set<object>>;
  #ids?: Tables;

  constructor(enter: (depth: number) => void) {
    this.#enter = enter;
  }

  /** Looks no further into `actual` than the arrays and hashes of `expected` go. */
  equal(expected: unknown, actual: unknown, depth = 0): boolean {
    if (sameValueZero(expected, actual)) return true;
    if (!isObject(expected) || !isObject(actual)) return false;
    if (this.#proven?.get(actual)?.has(expected)) return true;
    if (kindOf(expected) !== kindOf(actual)) return false;
    const same = isArray(expected)
      ? this.#equalArrays(expected, actual as Hash & unknown[], depth)
      : isPlain(expected)
        ? this.#equalHashes(expected, actual, depth)
        : this.idOf(expected, depth) === this.idOf(actual, depth);
    if (same && depth) {
      const proven = (this.#proven ??= new Map());
      proven.set(actual, (proven.get(actual) ?? new Set()).add(expected));
    }
    return same;
  }

  /** A number that two values share exactly when they are equal. */
  idOf(value: unknown, depth = 0): number {
    const ids = this.#tables();
    if (!isObject(value)) return this.#atom(value);
    let id = ids.seen.get(value);
    if (id === undefined) {
      const shape = this.#shapeOf(value, depth);
      id = shape === undefined ? this.#atom(value) : ~ids.shapes.of(shape);
      ids.seen.set(value, id);
    }
    return id;
  }

  /** The same for a list of keys, which are compared as they are. */
  idOfList(keys: readonly unknown[]): number {
    return this.#atom(keys.map((key) => this.#atom(key)).join());
  }

  #equalArrays(expected: unknown[], actual: unknown[], depth: number): boolean {
    this.#enter(depth);
    return (
      expected.length === actual.length &&
      expected.findIndex((item, index) => !this.equal(item, actual[index], depth + 1)) < 0
    );
  }

  #equalHashes(expected: Hash, actual: Hash, depth: number): boolean {
    this.#enter(depth);
    const keys = ownKeys(actual);
    return (
      keys.length === ownKeys(expected).length &&
      keys.every((key) => Object.hasOwn(expected, key)) &&
      keys.every((key) => this.equal(expected[key], actual[key], depth + 1))
    );
  }

  #atom(value: unknown): number {
    return this.#tables().atoms.of(value);
  }

  #tables(): Tables {
    return (this.#ids ??= { atoms: new Numbering(), shapes: new Numbering(), seen: new Map() });
  }

  /** `undefined` for an object whose state cannot be seen, which equals only itself. */
  #shapeOf(value: object, depth: number): string | undefined {
    const kind = kindOf(value);
    const id = (item: unknown): number => this.idOf(item, depth + 1);
    const pair = ([key, item]: [unknown, unknown]): string => `${id(key)}:${id(item)}`;
    const fields = (): string[] =>
      ownKeys(value)
        .map((key) => pair([key, (value as Hash)[key]]))
        .sort();

    if (kind === 'Date') return `Date ${timeOf(value)}`;
    if (isTypedArray(value)) return `${kind} ${Uint8Array.prototype.join.call(value)}`;
    if (kind === 'ArrayBuffer') return `${kind} ${new Uint8Array(value as ArrayBuffer).join()}`;
    this.#enter(depth);
    if (TEXTUAL.test(kind)) return `${kind} ${id(String(value))} ${fields()}`;
    if (isArray(value)) return `Array ${Array.from(value, id)}`;
    if (isSet(value)) return `Set ${Array.from(value, id).sort()}`;
    if (isMap(value)) return `Map ${Array.from(value, pair).sort()}`;
    if (isPlain(value)) return `Hash ${fields()}`;
    const visible = isHash(value) ? fields() : [];
    return visible.length ? `${this.#atom(Object.getPrototypeOf(value))} ${visible}` : undefined;
  }
}
