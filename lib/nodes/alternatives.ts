import { INVALID } from '../core/invalid';
import type { MismatchCode } from '../core/mismatch';
import { SchemaNode } from '../core/node';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../core/protocol';
import type { Walk } from '../core/walk';
import type { Print } from '../print/print';
import { ABSENT } from '../values/keys';
import { isHash, isObject } from '../values/kinds';
import type { HashSchema } from './hash';
import { LiteralSchema } from './literal';
import { fieldOf, tagsOf } from './tags';
import { coreOf } from './wrapper';

/** The alternatives that are worth trying, by the value of one tag. */
interface Dispatch {
  readonly key: PropertyKey;
  readonly byTag: Map<unknown, SchemaNode[]>;
  /** The alternatives that the tag says nothing about. */
  readonly others: SchemaNode[];
}

/** Any of several nodes. */
export class AlternativesSchema extends SchemaNode {
  #dispatch?: Dispatch | null;

  constructor(readonly alternatives: readonly SchemaNode[]) {
    super();
  }

  override get peers(): readonly SchemaNode[] {
    return this.alternatives;
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    let candidates = this.alternatives;
    const dispatch = isObject(value) && this.#plan();
    if (dispatch) {
      candidates = dispatch.byTag.get(value[dispatch.key]) ?? dispatch.others;
      const plain = candidates.length === 1 && !dispatch.others.length;
      if (plain && (!walk.explaining || isHash(value))) return candidates[0].evaluate(value, walk);
    }
    const { casts } = walk;
    let firstCast: unknown = INVALID;
    for (const candidate of candidates) {
      const output = walk.attempt(candidate, value);
      if (output !== INVALID && walk.casts === casts) return output;
      if (firstCast === INVALID) firstCast = output;
      walk.casts = casts;
    }
    if (firstCast === INVALID) return walk.explaining ? this.explain(value, walk) : INVALID;
    walk.casts++;
    return firstCast;
  }

  #plan(): Dispatch | null {
    if (this.#dispatch !== undefined) return this.#dispatch;
    const cores = this.alternatives.map(coreOf) as HashSchema[];
    const hashes = cores.filter((core) => core.direct);
    const tag = tagsOf(hashes).find(({ key }) =>
      hashes.every((hash) => !fieldOf(hash, key)!.converts),
    );
    if (!tag || hashes.length < 2) return (this.#dispatch = null);
    const byTag = new Map<unknown, SchemaNode[]>(tag.literals.map((literal) => [literal, []]));
    const others: SchemaNode[] = [];
    let next = 0;
    this.alternatives.forEach((node, index) => {
      const lists = cores[index].direct
        ? [byTag.get(tag.literals[next++])!]
        : [others, ...byTag.values()];
      for (const list of lists) list.push(node);
    });
    return (this.#dispatch = { key: tag.key as PropertyKey, byTag, others });
  }

  /** Reports from inside the alternative that is plainly meant, where there is one. */
  protected explain(value: unknown, walk: Walk): unknown {
    const owners = containersFor(value, this.alternatives);
    let meant = [...owners.keys()];
    for (const { key, literals } of tagsOf(meant)) {
      if (meant.length < 2) break;
      const [first] = meant;
      const spelling = first.layoutOf(value as object, false).keys[first.indexOf(key)!];
      const found = first.read(value as object, spelling);
      const tag = found === ABSENT ? undefined : found;
      meant = meant.filter((hash) => walk.accepts(fieldOf(hash, key)!, tag));
      if (meant.length) continue;
      const tags = [...new Set(literals)].map((literal) => new LiteralSchema(literal));
      return walk.fail(tags[1] ? new AlternativesSchema(tags) : tags[0], tag, { at: [spelling] });
    }
    const [owner, rival] = new Set(meant.map((container) => owners.get(container)));
    return owner && !rival ? owner.evaluate(value, walk) : walk.fail(this, value);
  }

  override mismatchCode(): MismatchCode {
    return 'alternatives';
  }

  override source(print: Print): string {
    return print(this.alternatives);
  }

  override emit(code: CodeWriter, value: string): string {
    // Which of several alternatives needs a cast is for the interpreter to find.
    const any = (nodes: readonly SchemaNode[]): string =>
      nodes.slice(0, -1).some((node) => node.converts && (node.weight ?? 1) > 1)
        ? code.interpret(this, 'v')
        : nodes.map((node) => code.check(node, 'v')).join('||') || 'false';
    return code.routine(this, value, () => {
      const dispatch = this.#plan();
      if (!dispatch) return `return ${any(this.alternatives)};`;
      const cases = [...dispatch.byTag].map(
        ([tag, nodes]) => `case ${code.constant(tag)}:return ${any(nodes)};`,
      );
      return `if(typeof v==="object"&&v!==null)switch(v[${code.constant(dispatch.key)}]){${cases.join('')}}return ${any(dispatch.others)};`;
    });
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.anyOf(this.alternatives);
  }

  override example(make: ExampleMaker): unknown {
    return make.ofFirst(this.alternatives);
  }
}

/** The nodes that would look into the value, each with the alternative that it belongs to. */
function containersFor(
  value: unknown,
  alternatives: readonly SchemaNode[],
): Map<HashSchema, SchemaNode> {
  const owners = new Map<SchemaNode, SchemaNode>(alternatives.map((node) => [coreOf(node), node]));
  for (const [core, owner] of owners) {
    for (const nested of (core as AlternativesSchema).alternatives ?? [])
      owners.set(coreOf(nested), owner);
  }
  const entries = [...owners] as [HashSchema, SchemaNode][];
  return new Map(entries.filter(([core]) => core.takes?.(value)));
}
