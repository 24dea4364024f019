import {
  Composer,
  isCollection,
  isMap,
  type CST,
  type Document,
  type ParsedNode,
  type YAMLError,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';

type BlockTokens = CST.BlockMap | CST.BlockSequence;
type Collection = YAMLMap.Parsed | YAMLSeq.Parsed;

/** The parser may still change the last items of a collection that it is reading. */
const ITEMS_TO_LEAVE = 3;

/**
 * The parser keeps every token until a document ends, and tokens take several times the memory of
 * the nodes that are composed from them. So the finished items of a large document are composed
 * in batches, and their tokens dropped. Each collection is joined up once its last items are composed.
 */
export class Batches {
  readonly errors: YAMLError[] = [];
  readonly warnings: YAMLError[] = [];
  /** The first part of each collection, by the offset at which the rest of it starts. */
  private readonly firstParts = new Map<number, Collection>();

  constructor(private readonly options: ConstructorParameters<typeof Composer>[0]) {}

  /** Takes the finished items out of the parser's stack, and tells whether there were any. */
  takeFrom(stack: readonly CST.Token[]): boolean {
    const large = stack.filter(isBlock).filter(({ items }) => items.length > ITEMS_TO_LEAVE);
    for (const tokens of large) this.composeFinished(tokens);
    return large.length > 0;
  }

  /** Puts the first parts back into the collections at and below a node. */
  join(node: ParsedNode | null): void {
    if (!this.firstParts.size || !isCollection(node) || node.flow) return;
    const items: unknown[] = node.items;
    if (isMap(node)) for (const { key, value } of node.items) [key, value].forEach(this.join, this);
    else node.items.forEach(this.join, this);

    const first = this.firstParts.get(node.range[0]);
    if (!first) return;
    this.firstParts.delete(node.range[0]);
    for (const item of items) (first.items as unknown[]).push(item);
    node.items = first.items;
    node.range[0] = first.range[0];
  }

  private composeFinished(tokens: BlockTokens): void {
    const items = tokens.items.splice(0, tokens.items.length - ITEMS_TO_LEAVE);
    const value = { ...tokens, items } as BlockTokens;
    const [document] = new Composer(this.options).compose([
      { type: 'document', offset: tokens.offset, start: [], value },
    ]) as Iterable<Document.Parsed>;
    for (const error of document.errors) this.errors.push(error);
    for (const warning of document.warnings) this.warnings.push(warning);
    const part = document.contents as Collection;
    this.join(part);
    tokens.offset = part.range[1];
    this.firstParts.set(tokens.offset, part);
  }
}

function isBlock(token: CST.Token): token is BlockTokens {
  return token.type === 'block-map' || token.type === 'block-seq';
}
