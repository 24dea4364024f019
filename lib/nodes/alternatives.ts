import { INVALID } from '../core/invalid';
import type { MismatchCode } from '../core/mismatch';
import { SchemaNode } from '../core/node';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../core/protocol';
import type { Walk } from '../core/walk';
import type { Print } from '../print/print';
import { ABSENT } from '../values/keys';
import { isObject, kindOf } from '../values/kinds';
import type { HashSchema } from './hash';
import { LiteralSchema } from './literal';
import { tagsOf, type Tag } from './tags';
import { coreOf } from './wrapper';

/** The literal that an object must have under `key` for each alternative to be worth trying. */
interface Guard {
  readonly key: PropertyKey;
  /** `ABSENT` for an alternative that the tag says nothing about. */
  readonly literals: unknown[];
}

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
    const { alternatives } = this;
    const { casts } = walk;
    const guard = isObject(value) && (this.#guard ??= guardOf(alternatives));
    const tag = guard && value[guard.key];
    let firstCast: unknown = INVALID;
    for (let index = 0; index < alternatives.length; index++) {
      if (guard && guard.literals[index] !== tag && guard.literals[index] !== ABSENT) continue;
      const output = walk.attempt(alternatives[index], value);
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
      const any = (nodes: readonly SchemaNode[]): string => {
        // After a match that needs a cast the interpreter tries on, and may find the data too deep.
        const triesOn = nodes.slice(0, -1).some((node) => node.converts && node.weight! > 1);
        const tests = triesOn
          ? [code.interpret(this, 'v')]
          : nodes.map((node) => code.check(node, 'v'));
        return `return ${tests.join('||') || false};`;
      };
      if (!guard) return any(alternatives);
      const { key, literals } = guard;
      const cases = [...new Set([...literals, ABSENT])].map((tag) => {
        const nodes = alternatives.filter(
          (_, index) => literals[index] === tag || literals[index] === ABSENT,
        );
        return `${tag === ABSENT ? 'default' : `case ${code.constant(tag)}`}:${any(nodes)}`;
      });
      return `switch(v?.[${code.constant(key)}]){${cases.join('')}}`;
    });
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

function guardOf(alternatives: readonly SchemaNode[]): Guard | false {
  const cores = alternatives.map(coreOf) as HashSchema[];
  const hashes = cores.filter((core) => core.direct);
  const tag =
    hashes.length > 1 && tagsOf(hashes).find(({ nodes }) => !nodes.some((node) => node.converts));
  if (!tag) return false;
  let next = 0;
  return {
    key: tag.key as PropertyKey,
    literals: cores.map((core) => (core.direct ? tag.literals[next++] : ABSENT)),
  };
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
