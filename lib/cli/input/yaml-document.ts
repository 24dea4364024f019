import { isAlias, isMap, isScalar, isSeq, type Alias, type Pair, type ParsedNode } from 'yaml';
import { clip } from '../failure';
import { MAX_ALIASED_VALUES } from '../limits';
import { Malformed, type Parsed, type RecordPlace } from './records';
import type { Source, Position } from './source';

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
  /** The members of each mapping by key, with those that it merges. */
  private readonly members = new Map<ParsedNode | null, Map<string, Member>>();
  private written = 0;
  private aliased = 0;

  constructor(
    private readonly root: ParsedNode,
    private readonly source: Source,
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
      member = this.members.get(container)?.get(String(key));
      const next = isSeq(container) ? container.items[Number(key)] : (member?.value ?? member?.key);
      if (!next) return node;
      node = next as ParsedNode;
    }
    const isBlank = node.range[0] === node.range[1];
    return member && (isKey || isBlank) ? member.key : node;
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
    if (isScalar(node)) return node.value;
    if (isMap(node)) return this.readMapping(node, node.items);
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

  private readMapping(node: ParsedNode, items: readonly Member[]): object {
    const members = new Map<string, Member>();
    const values = new Map<string, unknown>();
    const ownKeys = new Set<string>();
    const add = (key: string, member: Member, value: unknown): void => {
      members.set(key, member);
      values.set(key, value);
    };
    for (const member of items) {
      if (isMerge(member)) {
        for (const merged of this.readMerge(member)) if (!members.has(merged[0])) add(...merged);
        continue;
      }
      const key = this.readKey(member.key);
      if (ownKeys.has(key))
        this.fail(member.key, `the key ${JSON.stringify(clip(key, 40))} is a duplicate`);
      ownKeys.add(key);
      add(key, member, this.read(member.value));
    }
    this.members.set(node, members);
    return Object.fromEntries(values);
  }

  /** The members that `<<` brings in, from one mapping or a list of them. */
  private *readMerge(merge: Member): Iterable<[string, Member, unknown]> {
    const value = this.read(merge.value);
    const node = this.resolve(merge.value);
    const mappings = (isSeq(node) ? node.items : [node]) as ParsedNode[];
    const hashes = (isSeq(node) ? value : [value]) as Record<string, unknown>[];
    for (const [index, mapping] of mappings.entries()) {
      const members = this.members.get(this.resolve(mapping));
      if (!members) this.fail(merge.key, '<< takes a mapping, or a list of mappings');
      for (const [key, member] of members) yield [key, member, hashes[index][key]];
    }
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
