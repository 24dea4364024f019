import { INVALID } from '../../../core/invalid';
import type { JSONSchema, JSONWriter } from '../../../core/json-writer';
import { measure } from '../../../core/measure';
import type { MismatchCode, Params } from '../../../core/mismatch';
import { BuiltInNode, type SchemaNode } from '../../../core/node';
import type { CodeWriter, ExampleMaker, Exits } from '../../../core/protocol';
import { innermostStructure, structureOf, unwrap, type Structure } from '../../../core/structure';
import { visitorOf } from '../../../core/visitor';
import type { Walk } from '../../../core/walk';
import { isArray, isHash, isObject, kindOf, type Hash } from '../../../values/kinds';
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
import { failuresOf, findFittingList, reasonsOf, reasonsOfLeaves } from './reasons';
import { reportSharedFailure } from './shared-failure';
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
  private literals: readonly unknown[] | undefined = undefined;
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
    if (leaves === this.alternatives.length) return this.failAsLeaves(value, walk);
    // With no untagged alternative, a single candidate was picked by its tag, and is the intended one.
    const isPickedByTag = this.plan?.dispatch?.untagged.length === 0;
    if (nodes.length === 1 && (isPickedByTag || !walk.explaining))
      return visitorOf(nodes[0]).evaluate(value, walk);
    if (!walk.explaining) return walk.choose(nodes, value);
    // `explain` is to see only an error from these alternatives.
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

  private failAsLeaves(value: unknown, walk: Walk, at?: unknown[]): typeof INVALID {
    if (!walk.explaining) return INVALID;
    const reasons = walk.findings!.isProbe ? undefined : reasonsOfLeaves(this.alternatives, value);
    return walk.fail(this, value, { at, reasons });
  }

  /** Reports a value that matches no alternative, at the most exact place that can be justified. */
  private explain(value: unknown, walk: Walk): unknown {
    const { thrown } = walk;
    const plausible = isObject(value)
      ? this.intendedBranch(value, walk)
      : findRejectedByRule(this.alternatives, value, walk);
    if (!Array.isArray(plausible)) return this.failAtTag(plausible, walk);
    if (plausible.length === 1) return walk.delegate(plausible[0], value);

    // A predicate often throws on a value that was intended for another alternative.
    const showsCause = thrown && thrown.node.mismatchCode(value) !== 'predicate';
    const problem = thrown && { cause: thrown.cause, ...(showsCause && { reason: thrown.cause }) };
    if (walk.findings!.isProbe) return walk.fail(this, value, problem);

    const failures = failuresOf(this.alternatives, value, walk);
    const likely = failures.filter(({ alternative }) => plausible.includes(alternative));
    const list = isArray(value) && findFittingList(likely, value, walk);
    if (list) return walk.delegate(list, value);
    if (reportSharedFailure(likely, walk, UnionSchema)) return INVALID;
    return walk.fail(this, value, { ...problem, reasons: reasonsOf(failures, walk) });
  }

  private failAtTag({ key, actual, literals }: WrongTag, walk: Walk): typeof INVALID {
    const node = this.nodeOfTag(literals);
    return node instanceof UnionSchema
      ? node.failAsLeaves(actual, walk, [key])
      : walk.fail(node, actual, { at: [key] });
  }

  private intendedBranch(value: object, walk: Walk): SchemaNode[] | WrongTag {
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
    const values = (this.literals ??= literalsOf(this, false) ?? []);
    return values.length ? { values: [...values] } : {};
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
