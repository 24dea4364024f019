// Reading an absent key is nearly free while a JavaScript engine has seen few shapes of object at that
// place in the code, and slow once it has seen many. Configuration has many optional keys, and each
// value has a few different ones. Listing those is quicker than reading all that are declared.

/** Engines keep this many shapes for each read. */
const FEW_SHAPES = 4;

/** Until the shapes have turned out to be many, only one value in this many is looked at. */
const SAMPLE_INTERVAL = 31;

interface Platform {
  readonly process?: {
    getBuiltinModule?(name: string): { types?: { isProxy?(value: unknown): boolean } } | undefined;
  };
}

/** A Proxy may answer for keys that it does not list. Servers can tell one, and browsers cannot. */
function proxyTest(): ((value: unknown) => boolean) | undefined {
  return (globalThis as Platform).process?.getBuiltinModule?.('util')?.types?.isProxy;
}

/**
 * Tells generated code which declared keys a hash may have, as one bit for each, 32 to a word. The bit
 * after the last key says that it may have undeclared ones. In doubt, every bit is set.
 */
export class KeyScanner {
  private readonly indexes: Map<unknown, number>;
  private readonly everyKey: Int32Array;
  /** The symbols, which are not listed, and so are always read. */
  private readonly symbols: Int32Array;
  private readonly found: Int32Array;
  private readonly shapes = new Set<string>();
  private readonly isProxy = proxyTest();
  private untilSample = 0;

  constructor(private readonly keys: readonly unknown[]) {
    this.indexes = new Map(keys.map((key, index) => [key, index]));
    this.found = new Int32Array((keys.length >> 5) + 1);
    this.everyKey = this.found.map(() => -1);
    keys.forEach((key, index) => typeof key !== 'string' && this.mark(index));
    this.symbols = this.found.slice();
  }

  get wordCount(): number {
    return this.found.length;
  }

  /** The words hold until the next call. */
  scan(value: object): Int32Array {
    if (this.shapes.size > FEW_SHAPES) return this.list(value);
    if (--this.untilSample < 0) {
      this.untilSample = SAMPLE_INTERVAL;
      const words = this.list(value);
      if (words !== this.everyKey) this.shapes.add(words.join());
    }
    return this.everyKey;
  }

  private list(value: object): Int32Array {
    const { keys, found, symbols, isProxy } = this;
    if (!isProxy || isProxy(value) || Object.getPrototypeOf(value) !== Object.prototype)
      return this.everyKey;
    const names = Object.getOwnPropertyNames(value);
    // Finding a key's bit costs about as much as two reads.
    if (names.length * 2 > keys.length) return this.everyKey;
    for (let word = 0; word < found.length; word++) found[word] = symbols[word];
    for (let index = 0; index < names.length; index++)
      this.mark(this.indexes.get(names[index]) ?? keys.length);
    return found;
  }

  private mark(index: number): void {
    this.found[index >> 5] |= 1 << (index & 31);
  }
}
