import { INVALID } from '../../../core/invalid';
import type { JSONSchema, JSONWriter } from '../../../core/json-writer';
import { measure } from '../../../core/measure';
import type { MismatchCode, Params } from '../../../core/mismatch';
import { BuiltInNode, isNode, type SchemaNode } from '../../../core/node';
import type { CodeWriter, ExampleMaker, Exits } from '../../../core/protocol';
import { innermostStructure, structureOf, unwrap, type Structure } from '../../../core/structure';
import { visitorOf } from '../../../core/visitor';
import type { Walk } from '../../../core/walk';
import type { Print } from '../../../print/print';
import { isHash, isObject, kindOf, type Hash } from '../../../values/kinds';
import { sameItems } from '../../../values/lists';
import { Leaf } from '../../kit/leaf';
import { literalsOf } from '../../kit/literals';
import { LiteralSchema } from '../../scalars/literal';
import { matchesAsLeaf } from '../../scalars/type';
import { contendersFor, type Field } from './branches';
import { guardOf, type Guard } from './dispatch';
import { findMeant, findRefined, type WrongTag } from './intended-branch';
import { emitChoice, emitGuarded, emitLeaves } from './union-code';

/** How objects are taken to the alternatives. */
interface Route {
  readonly nodes: readonly SchemaNode[];
  readonly guard: Guard | undefined;
}

/** Finding the tag costs about as much as trying every alternative this often. */
const USES_BEFORE_GUARDING = 3;

/** Any of several nodes. */
export class UnionSchema extends BuiltInNode {
  private route: Route | undefined = undefined;
  private uses = 0;
  private listing: { literals: readonly unknown[]; node: SchemaNode } | undefined = undefined;
  /** The contenders for each kind of value. */
  private fields: Map<string, Field> | undefined = undefined;

  constructor(protected readonly alternatives: readonly SchemaNode[]) {
    super(measure(alternatives));
  }

  override '~structure'(): Structure {
    return { alternatives: this.alternatives };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const nodes = isObject(value) ? this.candidates(value, walk) : this.alternatives;
    let tried = 0;
    for (; tried < nodes.length && nodes[tried] instanceof Leaf; tried++) {
      if (matchesAsLeaf(nodes[tried], value)) return value;
    }
    if (tried === this.alternatives.length) return walk.fail(this, value);
    // One that is left of several was picked by its tag, and so is the one that was meant.
    const picked = nodes.length === 1 && this.route?.guard?.untagged.length === 0;
    if (picked || (nodes.length === 1 && !walk.explaining))
      return visitorOf(nodes[0]).evaluate(value, walk);
    if (!walk.explaining) return walk.choose(nodes, value);
    walk.thrown = undefined;
    const output = walk.choose(nodes, value);
    return output === INVALID ? this.explain(value, walk) : output;
  }

  private candidates(value: Hash, walk: Walk): readonly SchemaNode[] {
    if (!this.route && this.mayTryAll(walk)) return this.alternatives;
    const { nodes, guard } = (this.route ??= routeThrough(this.alternatives));
    if (!guard) return nodes;
    const seen = (walk.merger?.begin(value).source ?? value) as Hash;
    return guard.candidates(seen[guard.key]);
  }

  /** A template that is used once need not find its tag, unless trying the others could tell. */
  private mayTryAll(walk: Walk): boolean {
    const { mayConvert, waits, height } = this['~measure'];
    const harmless = !mayConvert && !waits && walk.depth + height <= walk.limits.maxDepth;
    return harmless && !walk.findings && this.uses++ < USES_BEFORE_GUARDING;
  }

  /** Reports from inside the alternative that is plainly meant, where there is one. */
  private explain(value: unknown, walk: Walk): unknown {
    const { thrown } = walk;
    const meant = isObject(value)
      ? this.meantBy(value, walk)
      : findRefined(this.alternatives, value, walk);
    if (isNode(meant)) return walk.delegate(meant, value);
    if (meant) return walk.fail(this.listingOf(meant.literals), meant.actual, { at: [meant.key] });
    if (!thrown) return walk.fail(this, value);
    const { cause } = thrown;
    // A predicate may well throw on a value that was meant for another alternative.
    const telling = thrown.node.mismatchCode(value) !== 'predicate';
    return walk.fail(this, value, telling ? { cause, reason: cause } : { cause });
  }

  private meantBy(value: object, walk: Walk): SchemaNode | WrongTag | undefined {
    const guard = this.route?.guard;
    const wrongTag = guard && !walk.merger && isHash(value) && guard.wrongTagIn(value);
    if (wrongTag) return wrongTag;
    const fields = (this.fields ??= new Map());
    const kind = kindOf(value);
    if (!fields.has(kind)) fields.set(kind, contendersFor(value, this.alternatives));
    return findMeant(fields.get(kind), walk.merger?.begin(value).source ?? value, walk);
  }

  /** A node that lists the literals of a tag. The last is kept, with the source text that it has. */
  private listingOf(literals: readonly unknown[]): SchemaNode {
    if (!this.listing || !sameItems(this.listing.literals, literals))
      this.listing = { literals, node: anyOf(literals) };
    return this.listing.node;
  }

  override mismatchCode(): MismatchCode {
    return 'alternatives';
  }

  override mismatchParams(): Params {
    const values = literalsOf(this, false);
    return values ? { values } : {};
  }

  override source(print: Print): string {
    return print(this.alternatives);
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    const { alternatives } = this;
    if (alternatives.every((node) => node instanceof Leaf)) {
      return emitLeaves(code, this, alternatives, value);
    }
    if (isLazy(alternatives[0]) && !alternatives.every(isMade)) {
      return code.postpone(this, value, output);
    }
    const { nodes, guard } = (this.route ??= routeThrough(alternatives));
    // A hash is no match for what is no object, but a wrapper around one may be.
    const others = guard ? alternatives.filter((node) => !structureOf(unwrap(node)).fields) : nodes;
    const statements = (exits: Exits): string =>
      (guard ? emitGuarded(code, exits, guard) : '') + emitChoice(code, exits, others);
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
 * Finding the tag behind a `Lazy` calls its function. So the alternatives from the first `Lazy` on
 * are a choice of their own, which an object reaches only once the earlier ones have been tried.
 */
function routeThrough(alternatives: readonly SchemaNode[]): Route {
  const firstLazy = alternatives.findIndex(isLazy);
  const nodes =
    firstLazy > 0 && firstLazy < alternatives.length - 1
      ? [...alternatives.slice(0, firstLazy), new UnionSchema(alternatives.slice(firstLazy))]
      : alternatives;
  return { nodes, guard: guardOf(nodes, firstLazy === 0) };
}

function isLazy(node: SchemaNode): boolean {
  return innermostStructure(node, false).resolve !== undefined;
}

/** Whether every `Lazy` on the way to a node's core has been called. */
function isMade(node: SchemaNode): boolean {
  const { resolve, peers = [] } = innermostStructure(node, false);
  return !resolve || (peers.length > 0 && isMade(peers[0]));
}

function anyOf(literals: readonly unknown[]): SchemaNode {
  const nodes = literals.map((literal) => new LiteralSchema(literal));
  return nodes.length === 1 ? nodes[0] : new UnionSchema(nodes);
}
