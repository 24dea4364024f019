import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type Alias,
  type Pair,
  type ParsedNode,
  type Scalar,
} from 'yaml';
import { clip } from '../failure';
import { assertHeapHasRoom } from '../heap';
import { MAX_ALIASED_VALUES } from '../limits';
import { Malformed, type Modeline, type Parsed, type RecordPlace } from './records';
import type { Source, Position } from './source';
import type { Tags } from './yaml-tags';

/** In values. */
const HEAP_CHECK_INTERVAL = 4096;
/** What the tables of one large mapping may need at once when they grow, for each value so far. */
const BYTES_TO_GROW = 64;

type Member = Pair<ParsedNode, ParsedNode | null>;

/** A node with an anchor. Its size, in values, is known once it has been read to its end. */
interface Anchored {
  readonly node: ParsedNode;
  value?: unknown;
  size?: number;
}

/**
 * The value of one document, and the way back to its text. It throws `Malformed`. The parser's own
 * conversion takes quadratic time for keys and aliases, and limits aliases by use, not by size.
 */
export class ParsedYAML implements Parsed {
  readonly value: unknown;
  private readonly anchors = new Map<string, Anchored>();
  private readonly targets = new Map<ParsedNode | null, ParsedNode>();
  /** The members by key, with merged ones, of the mappings in which a place has been looked for. */
  private readonly members = new Map<ParsedNode, Map<string, Member>>();
  private written = 0;
  private aliased = 0;
  private sinceHeapCheck = 0;

  constructor(
    private readonly root: ParsedNode,
    private readonly source: Source,
    private readonly tags: Tags,
    readonly modeline: Modeline | undefined,
  ) {
    this.value = this.read(root);
  }

  locate(places: readonly RecordPlace[]): Position[] {
    return places.map((place) => this.positionOf(this.nodeAt(place)));
  }

  private nodeAt({ location, isKey }: RecordPlace): ParsedNode {
    let node = this.root;
    let member: Member | undefined;
    for (const key of location) {
      const container = this.resolve(node);
      member = this.membersOf(container)?.get(String(key));
      const next = isSeq(container) ? container.items[Number(key)] : (member?.value ?? member?.key);
      if (!next) return node;
      node = next as ParsedNode;
    }
    const isBlank = node.range[0] === node.range[1];
    return member && (isKey || isBlank) ? member.key : node;
  }

  private membersOf(node: ParsedNode | null): Map<string, Member> | undefined {
    if (!isMap(node)) return undefined;
    if (this.members.has(node)) return this.members.get(node);
    const members = new Map<string, Member>();
    for (const member of node.items) {
      if (!isMerge(member)) members.set((this.resolve(member.key) as Scalar).source!, member);
      else
        for (const mapping of this.mergedBy(member))
          for (const [key, merged] of this.membersOf(mapping)!)
            if (!members.has(key)) members.set(key, merged);
    }
    this.members.set(node, members);
    return members;
  }

  private read(node: ParsedNode | null): unknown {
    if (!node) return null;
    if (isAlias(node)) return this.readAlias(node);
    if (!node.anchor) return this.readContent(node);
    const anchored: Anchored = { node };
    const before = this.written + this.aliased;
    this.anchors.set(node.anchor, anchored);
    anchored.value = this.readContent(node);
    anchored.size = this.written + this.aliased - before;
    return anchored.value;
  }

  private readContent(node: Exclude<ParsedNode, Alias>): unknown {
    this.written++;
    this.countMemory(1);
    this.tags.check(node);
    if (isScalar(node) && node.type === 'PLAIN' && node.source.includes('\ufeff'))
      this.fail(node, 'there is a byte-order mark (U+FEFF) within the document; remove it');
    if (isScalar(node)) return node.value;
    if (isMap(node)) return this.readMapping(node.items);
    return node.items.map((item) => this.read(item));
  }

  private readAlias(alias: Alias.Parsed): unknown {
    const name = clip(alias.source, 40);
    const anchored = this.anchors.get(alias.source);
    if (!anchored) this.fail(alias, `the alias *${name} has no anchor before it`);
    if (!anchored.size) this.fail(alias, `the alias *${name} is inside its own anchor`);
    this.aliased += anchored.size;
    if (this.aliased > MAX_ALIASED_VALUES)
      this.fail(alias, `the aliases expand too far: the limit is ${MAX_ALIASED_VALUES} values`);
    this.targets.set(alias, anchored.node);
    return anchored.value;
  }

  private readMapping(items: readonly Member[]): object {
    const values = new Map<string, unknown>();
    const ownKeys = new Set<string>();
    for (const member of items) {
      if (isMerge(member)) {
        for (const [key, value] of this.readMerge(member))
          if (!values.has(key)) values.set(key, value);
        continue;
      }
      const key = this.readKey(member.key);
      if (ownKeys.has(key))
        this.fail(member.key, `the key ${JSON.stringify(clip(key, 40))} is a duplicate`);
      ownKeys.add(key);
      values.set(key, this.read(member.value));
    }
    return Object.fromEntries(values);
  }

  /** The keys and values that `<<` brings in. */
  private readMerge(merge: Member): [string, unknown][] {
    const hashes = [this.read(merge.value)].flat() as object[];
    if (!this.mergedBy(merge).every(isMap))
      this.fail(merge.key, '<< takes a mapping, or a list of mappings');
    const entries = hashes.flatMap((hash) => Object.entries(hash));
    this.countMemory(entries.length);
    return entries;
  }

  private mergedBy({ value }: Member): (ParsedNode | null)[] {
    const node = this.resolve(value);
    return isSeq(node) ? node.items.map((item) => this.resolve(item as ParsedNode)) : [node];
  }

  private countMemory(values: number): void {
    this.sinceHeapCheck += values;
    if (this.sinceHeapCheck < HEAP_CHECK_INTERVAL) return;
    this.sinceHeapCheck = 0;
    assertHeapHasRoom(this.written * BYTES_TO_GROW);
  }

  /** A key is the text that is written, so `1.10` does not become `1.1`. */
  private readKey(key: ParsedNode): string {
    this.read(key);
    const node = this.resolve(key);
    return isScalar(node) ? node.source! : this.fail(key, 'a key cannot be a list or a mapping');
  }

  private resolve(node: ParsedNode | null): ParsedNode | null {
    return this.targets.get(node) ?? node;
  }

  private positionOf({ range: [offset, end] }: ParsedNode): Position {
    return this.source.positionAt({ offset, length: end - offset });
  }

  private fail(node: ParsedNode, problem: string): never {
    throw new Malformed(`malformed YAML: ${problem}`, this.positionOf(node));
  }
}

function isMerge({ key }: Member): boolean {
  return isScalar(key) && key.type === 'PLAIN' && key.value === '<<';
}
