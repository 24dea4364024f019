import { INVALID } from '../../../core/invalid';
import type { JSONSchema, JSONWriter } from '../../../core/json-writer';
import { measure } from '../../../core/measure';
import type { MismatchCode, Params } from '../../../core/mismatch';
import { BuiltInNode, isNode, type SchemaNode } from '../../../core/node';
import type { CodeWriter, ExampleMaker, Exits } from '../../../core/protocol';
import { innermostStructure, structureOf, unwrap, type Structure } from '../../../core/structure';
import { visitorOf } from '../../../core/visitor';
import type { Walk } from '../../../core/walk';
import { isHash, isObject, kindOf, type Hash } from '../../../values/kinds';
import { sameItems } from '../../../values/lists';
import { Leaf } from '../../kit/leaf';
import { literalsOf } from '../../kit/literals';
import { LiteralSchema } from '../../scalars/literal';
import { matchesAsLeaf } from '../../scalars/type';
import { dispatchFor, type Dispatch } from './dispatch';
import {
  findIntendedBranch,
  findRejectedByRule,
  indexBranches,
  type BranchIndex,
  type WrongTag,
} from './intended-branch';
import { emitChoice, emitDispatch, emitLeaves } from './union-code';

/** How an object finds the alternatives to try. */
interface ObjectPlan {
  readonly nodes: readonly SchemaNode[];
  readonly dispatch: Dispatch | undefined;
}

/** Finding a discriminator costs about as much as trying every alternative this many times. */
const USES_BEFORE_DISPATCH = 3;

/**
 * Any of several nodes. For an object, a discriminator first narrows them down. `walk.choose` picks
 * the best of the rest. If none matches, the mismatches come from the one that was intended.
 */
export class UnionSchema extends BuiltInNode {
  private plan: ObjectPlan | undefined = undefined;
  private uses = 0;
  /** The node of the last wrong tag's literals, which is kept for its cached source text. */
  private lastTag: { literals: readonly unknown[]; node: SchemaNode } | undefined = undefined;
  private indexesByKind: Map<string, BranchIndex> | undefined = undefined;

  constructor(protected readonly alternatives: readonly SchemaNode[]) {
    super(measure(alternatives));
  }

  override '~structure'(): Structure {
    return { alternatives: this.alternatives };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const nodes = isObject(value) ? this.candidates(value, walk) : this.alternatives;
    // A leaf converts nothing, so one that matches at the start of the list cannot be beaten.
    let leaves = 0;
    for (; leaves < nodes.length && nodes[leaves] instanceof Leaf; leaves++) {
      if (matchesAsLeaf(nodes[leaves], value)) return value;
    }
    if (leaves === this.alternatives.length) return walk.fail(this, value);
    // A single candidate may report its own mismatches if its discriminator has picked it.
    if (nodes.length === 1 && (!walk.explaining || this.plan?.dispatch?.untagged.length === 0))
      return visitorOf(nodes[0]).evaluate(value, walk);
    if (!walk.explaining) return walk.choose(nodes, value);
    walk.thrown = undefined;
    const output = walk.choose(nodes, value);
    return output === INVALID ? this.explain(value, walk) : output;
  }

  private candidates(value: Hash, walk: Walk): readonly SchemaNode[] {
    if (!this.plan && this.mayTryAll(walk)) return this.alternatives;
    const { nodes, dispatch } = (this.plan ??= planFor(this.alternatives));
    if (!dispatch) return nodes;
    const whole = (walk.strippedKeys?.unstripped(value) ?? value) as Hash;
    return dispatch.candidates(whole[dispatch.key]);
  }

  /** A template that is used once needs no dispatch, provided that the extra tries have no effect. */
  private mayTryAll(walk: Walk): boolean {
    const { mayConvert, runsUserCode, height } = this['~measure'];
    const harmless = !mayConvert && !runsUserCode && walk.depth + height <= walk.limits.maxDepth;
    return harmless && !walk.findings && this.uses++ < USES_BEFORE_DISPATCH;
  }

  /** Reports a value that matches no alternative. */
  private explain(value: unknown, walk: Walk): unknown {
    const { thrown } = walk;
    const intended = isObject(value)
      ? this.intendedBranch(value, walk)
      : findRejectedByRule(this.alternatives, value, walk);
    if (isNode(intended)) return walk.delegate(intended, value);
    if (intended) {
      return walk.fail(this.nodeOfTag(intended.literals), intended.actual, { at: [intended.key] });
    }
    if (!thrown) return walk.fail(this, value);
    const { cause } = thrown;
    // A predicate often throws on a value that was intended for another alternative.
    const showsCause = thrown.node.mismatchCode(value) !== 'predicate';
    return walk.fail(this, value, showsCause ? { cause, reason: cause } : { cause });
  }

  private intendedBranch(value: object, walk: Walk): SchemaNode | WrongTag | undefined {
    const whole = walk.strippedKeys?.unstripped(value) ?? value;
    const wrongTag = isHash(whole) && this.plan?.dispatch?.wrongTagIn(whole);
    if (wrongTag) return wrongTag;
    const indexes = (this.indexesByKind ??= new Map());
    const kind = kindOf(value);
    if (!indexes.has(kind)) indexes.set(kind, indexBranches(value, this.alternatives));
    return findIntendedBranch(indexes.get(kind), whole, walk);
  }

  /** A node that prints as the literals that a wrong tag could have been. */
  private nodeOfTag(literals: readonly unknown[]): SchemaNode {
    if (!this.lastTag || !sameItems(this.lastTag.literals, literals))
      this.lastTag = { literals, node: anyOf(literals) };
    return this.lastTag.node;
  }

  override mismatchCode(): MismatchCode {
    return 'alternatives';
  }

  override mismatchParams(): Params {
    const values = literalsOf(this, false);
    return values ? { values } : {};
  }

  override '~expression'(): unknown {
    return this.alternatives;
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    const { alternatives } = this;
    if (alternatives.every((node) => node instanceof Leaf)) {
      return emitLeaves(code, this, alternatives, value);
    }
    if (isLazy(alternatives[0]) && !alternatives.every(isResolved)) {
      return code.postpone(this, value, output);
    }
    const { nodes, dispatch } = (this.plan ??= planFor(alternatives));
    // These remain for a value that is no object. A hash rejects it, but a `Maybe` of one may not.
    const others = dispatch
      ? alternatives.filter((node) => !structureOf(unwrap(node)).fields)
      : nodes;
    const statements = (exits: Exits): string =>
      (dispatch ? emitDispatch(code, exits, dispatch) : '') + emitChoice(code, exits, others);
    return code.routine(this, value, statements, output);
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.anyOf(this.alternatives);
  }

  override example(make: ExampleMaker): unknown {
    return make.ofFirst(this.alternatives);
  }
}

/**
 * Finding a discriminator behind a `Lazy` calls its function. So the alternatives from the first
 * `Lazy` on become a nested union, which an object reaches only after the earlier ones.
 */
function planFor(alternatives: readonly SchemaNode[]): ObjectPlan {
  const firstLazy = alternatives.findIndex(isLazy);
  const nodes =
    firstLazy > 0 && firstLazy < alternatives.length - 1
      ? [...alternatives.slice(0, firstLazy), new UnionSchema(alternatives.slice(firstLazy))]
      : alternatives;
  return { nodes, dispatch: dispatchFor(nodes, firstLazy === 0) };
}

function isLazy(node: SchemaNode): boolean {
  return innermostStructure(node, false).resolve !== undefined;
}

/** Whether every `Lazy` on the way to the innermost node has been called. */
function isResolved(node: SchemaNode): boolean {
  const { resolve, peers = [] } = innermostStructure(node, false);
  return !resolve || (peers.length > 0 && isResolved(peers[0]));
}

function anyOf(literals: readonly unknown[]): SchemaNode {
  const nodes = literals.map((literal) => new LiteralSchema(literal));
  return nodes.length === 1 ? nodes[0] : new UnionSchema(nodes);
}
