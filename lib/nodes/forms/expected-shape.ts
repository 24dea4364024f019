import type { SchemaNode } from '../../core/node';
import { presenceOf, structureOf, type Fields } from '../../core/structure';
import { ABSENT } from '../../values/keys';
import { append, sameItems } from '../../values/lists';
import { literalsOf } from '../kit/literals';
import { constraintsOf, isNullable, type Constraints, type Kind, type Union } from './constraints';

/** A declared key of a hash, or a position of a list. */
export class ExpectedField {
  /** A required field that was not submitted gets `null`, `false` or an empty container if it can. */
  readonly required: boolean;
  /** How many literals it allows, if it consists only of literals. */
  readonly literals: number | undefined;
  private cachedShape: ExpectedShape | undefined = undefined;

  /** The first of `nodes` sees the value as it is submitted. */
  constructor(
    readonly key: unknown,
    readonly nodes: readonly SchemaNode[],
    private readonly shapes: ShapeCache,
  ) {
    this.required = presenceOf(nodes[0]) === 'required';
    this.literals = literalsOf(nodes[0], false)?.length;
  }

  /** Made on use, since a template may be recursive. */
  get shape(): ExpectedShape {
    return (this.cachedShape ??= this.shapes.of(this.nodes));
  }
}

/** What a template expects in one place, as far as that decides how a form is read. */
export class ExpectedShape {
  readonly kind: Kind | undefined;
  readonly nullable: boolean;
  /** It has a `Default` or a `Fallback`. */
  readonly defaulted: boolean;
  /** It is the literal `false`, which is what an unchecked checkbox gives. */
  readonly isFalse: boolean;
  /** It is a Boolean, `true` or `false`. A hidden field may send a value before the checkbox does. */
  readonly lastValueWins: boolean;
  readonly fields = new Map<unknown, ExpectedField>();
  readonly declared: readonly ExpectedField[];
  readonly positions: readonly ExpectedField[];
  /** The unions for which a branch has to be picked before reading. One of plain values needs none. */
  readonly unions: readonly Union[];
  /** Whether `indifferentAccess` is on, so that a key may have another spelling. */
  readonly loose: boolean;
  /** These four include the branches of its unions. */
  readonly mayBeList: boolean;
  readonly isContainer: boolean;
  readonly declaredKeys: ReadonlySet<unknown>;
  readonly mayBeDictionary: boolean;
  private restShape: ExpectedShape | undefined = undefined;
  private hasFiles: boolean | undefined = undefined;

  constructor(
    nodes: readonly SchemaNode[],
    readonly constraints: Constraints,
    private readonly shapes: ShapeCache,
  ) {
    this.nullable = nodes.length > 0 && isNullable(nodes[0], true);
    this.defaulted = nodes.length > 0 && presenceOf(nodes[0]) === 'defaulted';
    this.isFalse = constraints.nonUnions.some((node) =>
      sameItems(literalsOf(node, true) ?? [], [false]),
    );
    for (const [key, declared] of nodesByKey(constraints.hashes)) {
      this.fields.set(key, new ExpectedField(key, declared, shapes));
    }
    this.declared = [...this.fields.values()];
    this.positions = nodesByPosition(constraints).map(
      (each, index) => new ExpectedField(index, each, shapes),
    );
    this.loose = constraints.hashes.some((hash) => hash.layoutOf);
    const matters = (shape: ExpectedShape): boolean => shape.isContainer || shape.lastValueWins;
    this.unions = constraints.unions.filter((union) => this.branchesOf(union).some(matters));
    const branches = this.unions.flatMap((union) => this.branchesOf(union));
    const agreed = branches.every(({ kind }) => kind === branches[0].kind);
    this.kind = constraints.kind ?? (agreed ? branches[0]?.kind : undefined);
    this.lastValueWins = this.kind === 'checkbox' || constraints.nonUnions.some(isBooleanLiteral);
    this.mayBeList = this.kind === 'list' || branches.some((shape) => shape.mayBeList);
    const container = constraints.hashes.length > 0 || this.mayBeList;
    this.isContainer = container || branches.some((shape) => shape.isContainer);
    const children = branches.flatMap((shape) => [...shape.declaredKeys]);
    this.declaredKeys = new Set([...this.fields.keys(), ...children]);
    this.mayBeDictionary =
      constraints.hashes.some((hash) => hash.nodeFor) ||
      branches.some((shape) => shape.mayBeDictionary);
  }

  /** The shape once these branches of its unions are picked. */
  withBranches(branches: readonly SchemaNode[]): ExpectedShape {
    return this.shapes.of([...this.constraints.nonUnions, ...branches]);
  }

  branchesOf(union: Union): ExpectedShape[] {
    return union.branches.map((branch) => this.shapes.of([branch]));
  }

  /** This shape, and the branches of its unions and of theirs. */
  selfAndBranches(): ExpectedShape[] {
    const branches = this.unions.flatMap((union) => this.branchesOf(union));
    return [this, ...branches.flatMap((branch) => branch.selfAndBranches())];
  }

  /** Whether its list is made of one text, as that of a `Split` is. */
  get takesText(): boolean {
    return this.constraints.lists[0]?.takesText ?? false;
  }

  /** The shape of the elements after the positions. */
  get rest(): ExpectedShape {
    return (this.restShape ??= this.shapes.of(
      this.constraints.lists.flatMap(({ rest }) => rest ?? []),
    ));
  }

  /** Whether it is a list in which a blank element keeps its position, as `null` or as a default. */
  get keepsBlankElements(): boolean {
    return this.kind === 'list' && (this.rest.nullable || this.rest.defaulted);
  }

  /** Whether there may be a file in it, at any depth. */
  get takesFiles(): boolean {
    return (this.hasFiles ??= this.findFiles());
  }

  private findFiles(): boolean {
    const reached = new Set<ExpectedShape>([this]);
    for (const { constraints, kind, rest, declared, positions } of reached) {
      // A `Lazy` can make shapes without end, and in doubt nothing is cleared.
      if (constraints.nonUnions.some(isForFiles) || reached.size > MAX_SHAPES) return true;
      if (kind === 'list') reached.add(rest);
      for (const { shape } of [...declared, ...positions]) reached.add(shape);
      for (const union of constraints.unions)
        for (const each of this.branchesOf(union)) reached.add(each);
    }
    return false;
  }

  /** Whether it, or a branch of its unions, declares a submitted key in any spelling. */
  declares(key: string): boolean {
    return this.selfAndBranches().some((shape) => shape.fieldFor(key) !== undefined);
  }

  /** Whether the template drops a submitted key without looking at its value. */
  strips(key: unknown): boolean {
    const { hashes } = this.constraints;
    const isStripping = hashes.some(({ extraKeys }) => extraKeys === 'strip');
    return isStripping && !this.fieldFor(key) && !this.nodesFor(key).length;
  }

  /** The declared key that a submitted one stands for. */
  fieldFor(key: unknown): ExpectedField | undefined {
    const field = this.fields.get(key);
    if (field || !this.loose) return field;
    for (const { keys, layoutOf } of this.constraints.hashes) {
      const items = layoutOf?.({ __proto__: null, [key as string]: true }).items ?? [];
      const index = items.findIndex((item) => item !== ABSENT);
      if (index >= 0) return this.fields.get(keys[index]);
    }
    return undefined;
  }

  /** The nodes that a dictionary has for an undeclared key. */
  nodesFor(key: unknown): SchemaNode[] {
    return this.constraints.hashes.flatMap(({ nodeFor }) => nodeFor?.(key) ?? []);
  }

  undeclared(key: unknown): ExpectedShape {
    return this.shapes.of(this.nodesFor(key));
  }
}

/** `File`, `Blob`, or a `Fields`, which is the only node to look inside a function. */
function isForFiles(node: SchemaNode): boolean {
  const { type, takes } = structureOf(node);
  return type === 'File' || type === 'Blob' || takes?.(isForFiles) === true;
}

function isBooleanLiteral(node: SchemaNode): boolean {
  return literalsOf(node, true)?.every((literal) => typeof literal === 'boolean') ?? false;
}

/** A later part of a `Both` sees an earlier one's output, so a renamed key there is no input. */
function nodesByKey(hashes: readonly Fields[]): Map<unknown, SchemaNode[]> {
  const byKey = new Map<unknown, SchemaNode[]>();
  const renamed = new Set<unknown>();
  for (const { keys, nodes, names = keys } of hashes) {
    keys.forEach((key, index) => {
      if (!renamed.has(key)) append(byKey, key, nodes[index]);
    });
    names.forEach((name, index) => name !== keys[index] && renamed.add(name));
  }
  return byKey;
}

function nodesByPosition({ lists }: Constraints): SchemaNode[][] {
  const length = Math.max(0, ...lists.map(({ positions }) => positions.length));
  return Array.from({ length }, (_, index) =>
    lists.flatMap(({ positions, rest }) => positions[index] ?? rest ?? []),
  );
}

interface TrieNode {
  shape?: ExpectedShape;
  children?: WeakMap<SchemaNode, TrieNode>;
}

/** The data decides which branches are combined, so the number that is kept is bounded. */
const MAX_SHAPES = 10_000;

/** Keeps one `ExpectedShape` for each list of nodes, so a recursive template has finitely many. */
export class ShapeCache {
  private trie: TrieNode = {};
  private count = 0;

  /** `inspect` is called with each new shape. */
  constructor(private readonly inspect: (shape: ExpectedShape) => void) {}

  /** The shape of a value that all of the nodes see. */
  of(nodes: readonly SchemaNode[]): ExpectedShape {
    const distinct = nodes.length > 1 ? [...new Set(nodes)] : nodes;
    let { trie } = this;
    for (const node of distinct) {
      const children = (trie.children ??= new WeakMap());
      if (!children.has(node)) children.set(node, {});
      trie = children.get(node)!;
    }
    return (trie.shape ??= this.make(distinct));
  }

  private make(nodes: readonly SchemaNode[]): ExpectedShape {
    if (++this.count % MAX_SHAPES === 0) this.trie = {};
    const shape = new ExpectedShape(nodes, constraintsOf(nodes), this);
    this.inspect(shape);
    return shape;
  }
}
