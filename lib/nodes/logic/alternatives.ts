import { INVALID } from '../../core/invalid';
import type { MismatchCode } from '../../core/mismatch';
import { mayConvert, SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Walk } from '../../core/walk';
import type { Print } from '../../print/print';
import { ABSENT } from '../../values/keys';
import { isObject, kindOf } from '../../values/kinds';
import { guardOf, type Guard } from './guard';
import type { HashSchema } from '../hashes/hash';
import { LiteralSchema } from '../scalars/literal';
import { unlessConverting } from '../kit/output';
import { tagsOf, type Tag } from './tags';
import { coreOf } from '../kit/wrapper';

/** The nodes that look into one kind of value, the alternative that each belongs to, their tags. */
interface Containers {
  readonly nodes: HashSchema[];
  readonly owners: SchemaNode[];
  readonly tags: Tag[];
}

/** Any of several nodes. */
export class AlternativesSchema extends SchemaNode {
  #guard?: Guard | false;
  #containers?: Record<string, Containers>;

  constructor(readonly alternatives: readonly SchemaNode[]) {
    super();
  }

  override get peers(): readonly SchemaNode[] {
    return this.alternatives;
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const { casts } = walk;
    const guard = isObject(value) && (this.#guard ??= guardOf(this.alternatives));
    const nodes = guard ? guard.candidates(value[guard.key]) : this.alternatives;
    let firstCast: unknown = INVALID;
    for (let index = 0; index < nodes.length; index++) {
      const output = walk.attempt(nodes[index], value);
      if (output !== INVALID && walk.casts === casts) return output;
      if (firstCast === INVALID) firstCast = output;
      walk.casts = casts;
    }
    if (firstCast === INVALID) return this.explain(value, walk);
    walk.casts++;
    return firstCast;
  }

  /** Reports from inside the alternative that is plainly meant, where there is one. */
  protected explain(value: unknown, walk: Walk): unknown {
    if (!walk.explaining || !isObject(value)) return walk.fail(this, value);
    const { nodes, owners, tags } = ((this.#containers ??= {})[kindOf(value)] ??= containersFor(
      value,
      this.alternatives,
    ));
    let meant = nodes.map((_, index) => index);
    for (const tag of tags) {
      if (meant.length < 2) break;
      const [first] = nodes;
      const spelling = first.direct ? tag.key : first.layoutOf(value).keys[first.indexOf(tag.key)!];
      const found = first.read(value, spelling);
      const actual = found === ABSENT ? undefined : found;
      const rivals = meant;
      meant = rivals.filter((index) => walk.accepts(tag.nodes[index], actual));
      if (meant.length) continue;
      const listing = (): SchemaNode => anyOf(rivals.map((index) => tag.literals[index]));
      return walk.fail(tag === tags[0] ? (tag.listing ??= listing()) : listing(), actual, {
        at: [spelling],
      });
    }
    const owner = owners[meant[0]];
    const plain = owner && meant.every((index) => owners[index] === owner);
    return plain ? owner.evaluate(value, walk) : walk.fail(this, value);
  }

  override mismatchCode(): MismatchCode {
    return 'alternatives';
  }

  override source(print: Print): string {
    return print(this.alternatives);
  }

  override emit(code: CodeWriter, value: string): string {
    return code.routine(this, value, () => {
      const { alternatives } = this;
      const guard = (this.#guard ??= guardOf(alternatives));
      const any = (nodes: readonly SchemaNode[]): string => `return ${this.#emitAny(code, nodes)};`;
      if (!guard) return any(alternatives);
      const cases = [...new Set(guard.literals)]
        .filter((tag) => tag !== ABSENT)
        .map((tag) => `case ${code.constant(tag)}:${any(guard.candidates(tag))}`);
      const tag = `v[${code.constant(guard.key)}]`;
      return `if(v!==null&&v!==void 0)switch(${tag}){${cases.join('')}}${any(guard.candidates(ABSENT))}`;
    });
  }

  /** After a match that needs a cast the interpreter tries on, and may find the data too deep. */
  #emitAny(code: CodeWriter, nodes: readonly SchemaNode[]): string {
    const earlier = nodes.some((node) => node.weight! > 1) ? nodes.slice(0, -1) : [];
    if (earlier.some((node) => node.converts)) return code.interpret(this, 'v');
    const any = nodes.map((node) => code.check(node, 'v')).join('||') || 'false';
    return earlier.some(mayConvert) ? unlessConverting(code, this, 'v', any) : any;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.anyOf(this.alternatives);
  }

  override example(make: ExampleMaker): unknown {
    return make.ofFirst(this.alternatives);
  }
}

function anyOf(literals: unknown[]): SchemaNode {
  const nodes = [...new Set(literals)].map((literal) => new LiteralSchema(literal));
  return nodes[1] ? new AlternativesSchema(nodes) : nodes[0];
}

function containersFor(value: unknown, alternatives: readonly SchemaNode[]): Containers {
  const owners = new Map(alternatives.map((node) => [coreOf(node), node]));
  for (const [core, owner] of owners) {
    for (const nested of (core as AlternativesSchema).alternatives ?? [])
      owners.set(coreOf(nested), owner);
  }
  const nodes = ([...owners.keys()] as HashSchema[]).filter((core) => core.takes?.(value));
  return {
    nodes,
    owners: nodes.map((node) => owners.get(node)!),
    tags: nodes[0]?.keys ? tagsOf(nodes) : [],
  };
}
