import { ownKeys, ownSymbols } from '../../values/keys';

/** The sequences come from data, so their number and the length of their keys are bounded. */
const MAX_NODES = 2000;
const MAX_KEY_LENGTH = 100;

/** A sequence of keys: the last of them, and the sequences that go on from it. */
class TrieNode<Result> {
  result: Result | undefined = undefined;
  /** The child that was last followed, which is usually the next one too. */
  latest: TrieNode<Result> | undefined = undefined;
  private children: Map<string, TrieNode<Result>> | undefined = undefined;

  constructor(readonly key: string) {}

  follow(key: string): TrieNode<Result> | undefined {
    return (this.latest = this.children?.get(key));
  }

  add(key: string): TrieNode<Result> {
    this.latest = new TrieNode(key);
    (this.children ??= new Map()).set(key, this.latest);
    return this.latest;
  }
}

/** Caches a result by a hash's sequence of keys. Hashes from one source have few different ones. */
export class KeySequenceCache<Result> {
  private root = new TrieNode<Result>('');
  private size = 0;

  constructor(private readonly compute: (keys: readonly unknown[]) => Result) {}

  resultFor(hash: object): Result {
    const node = ownSymbols(hash).length ? undefined : this.nodeFor(hash);
    return node ? (node.result ??= this.compute(Object.keys(hash))) : this.compute(ownKeys(hash));
  }

  private nodeFor(hash: object): TrieNode<Result> | undefined {
    let node: TrieNode<Result> | undefined = this.root;
    for (const key in hash) {
      if (!Object.prototype.hasOwnProperty.call(hash, key)) continue;
      const latest: TrieNode<Result> | undefined = node.latest;
      node =
        latest !== undefined && latest.key === key
          ? latest
          : (node.follow(key) ?? this.grow(node, key));
      if (!node) break;
    }
    return node;
  }

  private grow(from: TrieNode<Result>, key: string): TrieNode<Result> | undefined {
    if (key.length > MAX_KEY_LENGTH) return undefined;
    if (this.size++ < MAX_NODES) return from.add(key);
    this.root = new TrieNode('');
    this.size = 0;
    return undefined;
  }
}
