import type { SchemaNode } from '../../core/node';
import { presenceOf, type Fields } from '../../core/structure';
import { ABSENT } from '../../values/keys';
import { append } from '../../values/lists';
import { literalsOf } from '../kit/literals';
import { demandsOf, isNullable, type Choice, type Demands, type Kind } from './demands';

/** A declared key of a hash, or a position of a list. */
export class Slot {
  /** Whether something has to stand in for it where it is absent. */
  readonly required: boolean;
  /** How many literals it allows, where that is all it is. */
  readonly literals: number | undefined;
  private made: Want | undefined = undefined;

  /** The first of `nodes` sees the value as it is submitted. */
  constructor(
    readonly key: unknown,
    readonly nodes: readonly SchemaNode[],
    private readonly wants: Wants,
  ) {
    this.required = presenceOf(nodes[0]) === 'required';
    this.literals = literalsOf(nodes[0], false)?.length;
  }

  /** Made on use, since a template may be recursive. */
  get want(): Want {
    return (this.made ??= this.wants.of(this.nodes));
  }
}

/** What a template wants in one place, as far as that bears on how to read a form. */
export class Want {
  readonly kind: Kind | undefined;
  readonly nullable: boolean;
  /** Whether it is a Boolean or one of the two, of which a hidden field may send a first value. */
  readonly lastCounts: boolean;
  readonly slots = new Map<unknown, Slot>();
  readonly declared: readonly Slot[];
  readonly positions: readonly Slot[];
  /** The choices that are still to be made, which those among single values need not be. */
  readonly choices: readonly Choice[];
  /** Whether a key may be spelled otherwise than it is declared. */
  readonly loose: boolean;
  /** These four take in the branches of its choices. */
  readonly mayBeList: boolean;
  readonly looksInside: boolean;
  readonly declaredKeys: ReadonlySet<unknown>;
  readonly mayBeDictionary: boolean;
  private restWant: Want | undefined = undefined;

  constructor(
    nodes: readonly SchemaNode[],
    readonly demands: Demands,
    private readonly wants: Wants,
  ) {
    this.nullable = nodes.length > 0 && isNullable(nodes[0]);
    for (const [key, declared] of nodesByKey(demands.hashes)) {
      this.slots.set(key, new Slot(key, declared, wants));
    }
    this.declared = [...this.slots.values()];
    this.positions = nodesByPosition(demands).map((each, index) => new Slot(index, each, wants));
    this.loose = demands.hashes.some((hash) => hash.layoutOf);
    const matters = (want: Want): boolean => want.looksInside || want.lastCounts;
    this.choices = demands.choices.filter((choice) => this.branchesOf(choice).some(matters));
    const branches = this.choices.flatMap((choice) => this.branchesOf(choice));
    const agreed = branches.every(({ kind }) => kind === branches[0].kind);
    this.kind = demands.kind ?? (agreed ? branches[0]?.kind : undefined);
    this.lastCounts = this.kind === 'box' || demands.settled.some(isBooleanLiteral);
    this.mayBeList = this.kind === 'list' || branches.some((want) => want.mayBeList);
    const container = demands.hashes.length > 0 || this.mayBeList;
    this.looksInside = container || branches.some((want) => want.looksInside);
    const further = branches.flatMap((want) => [...want.declaredKeys]);
    this.declaredKeys = new Set([...this.slots.keys(), ...further]);
    this.mayBeDictionary =
      demands.hashes.some((hash) => hash.nodeFor) || branches.some((want) => want.mayBeDictionary);
  }

  /** What is wanted once these branches are chosen. */
  given(branches: readonly SchemaNode[]): Want {
    return this.wants.of([...this.demands.settled, ...branches]);
  }

  branchesOf(choice: Choice): Want[] {
    return choice.branches.map((branch) => this.wants.of([branch]));
  }

  /** What is wanted of the elements after the positions. */
  get rest(): Want {
    return (this.restWant ??= this.wants.of(this.demands.lists.flatMap(({ rest }) => rest ?? [])));
  }

  /** The declared key that a submitted one stands for. */
  slotFor(key: unknown): Slot | undefined {
    const slot = this.slots.get(key);
    if (slot || !this.loose) return slot;
    for (const { keys, layoutOf } of this.demands.hashes) {
      const items = layoutOf?.({ __proto__: null, [key as string]: true }).items ?? [];
      const index = items.findIndex((item) => item !== ABSENT);
      if (index >= 0) return this.slots.get(keys[index]);
    }
    return undefined;
  }

  /** The nodes that a dictionary has for an undeclared key. */
  nodesFor(key: unknown): SchemaNode[] {
    return this.demands.hashes.flatMap(({ nodeFor }) => nodeFor?.(key) ?? []);
  }

  /** What is wanted where the template says nothing. */
  get unknown(): Want {
    return this.wants.of([]);
  }

  undeclared(key: unknown): Want {
    return this.wants.of(this.nodesFor(key));
  }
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

function nodesByPosition({ lists }: Demands): SchemaNode[][] {
  const length = Math.max(0, ...lists.map(({ positions }) => positions.length));
  return Array.from({ length }, (_, index) =>
    lists.flatMap(({ positions, rest }) => positions[index] ?? rest ?? []),
  );
}

interface Shelf {
  want?: Want;
  further?: WeakMap<SchemaNode, Shelf>;
}

/** The data decides which branches are combined, so the number that is kept is bounded. */
const MAX_KEPT = 10_000;

/** Keeps one `Want` for each list of nodes, which is what closes the circles of a template. */
export class Wants {
  private shelf: Shelf = {};
  private kept = 0;

  /** `inspect` is shown each want when it is first needed. */
  constructor(private readonly inspect: (want: Want) => void) {}

  /** What is wanted of a value that all of the nodes see. */
  of(nodes: readonly SchemaNode[]): Want {
    const distinct = nodes.length > 1 ? [...new Set(nodes)] : nodes;
    let { shelf } = this;
    for (const node of distinct) {
      const further = (shelf.further ??= new WeakMap());
      if (!further.has(node)) further.set(node, {});
      shelf = further.get(node)!;
    }
    return (shelf.want ??= this.make(distinct));
  }

  private make(nodes: readonly SchemaNode[]): Want {
    if (++this.kept % MAX_KEPT === 0) this.shelf = {};
    const want = new Want(nodes, demandsOf(nodes), this);
    this.inspect(want);
    return want;
  }
}
