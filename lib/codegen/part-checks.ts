import type { EmitPartCheck, FailingPart } from '../core/failing-parts';
import { measureOf } from '../core/measure';
import { BuiltInNode, type SchemaNode } from '../core/node';
import type { Walk } from '../core/walk';
import type { Writer } from './writer';

export type Routine<Result> = (value: unknown, depth: number, walk: Walk | undefined) => Result;

/** The code of one part of a tree. */
export interface PartCheck {
  readonly matches: Routine<boolean>;
  /** For a container: its failing parts, or `undefined` if it matches. */
  readonly findFailingParts: Routine<readonly FailingPart[] | undefined> | undefined;
  readonly converts: boolean;
}

/** The code of each part of the tree that has parts of its own. */
export function generatePartChecks(code: Writer): Map<unknown, PartCheck> {
  const { program } = code;
  const searches = new PartSearches(code);
  const entries: string[] = [];
  code.written.add(code.root);
  // A Set's iterator reaches the nodes that are added while it runs.
  for (const node of code.written) {
    if (measureOf(node).weight === 1) continue;
    const matches = program.newName();
    program.define(matches, 'v,d,w', () => `return ${code.check(node, 'v')};`);
    const check = `matches:${matches},findFailingParts:${searches.nameOf(node)},converts:${code.canConvert(node)}`;
    entries.push(`[${code.constant(node)},{${check}}]`);
    program.flush();
  }
  return new Map(program.link(`[${entries}]`) as [SchemaNode, PartCheck][]);
}

/** Writes the functions that find failing parts. One calls another, so that each value is checked once. */
class PartSearches {
  readonly #names = new Map<SchemaNode, string>();

  constructor(private readonly code: Writer) {}

  nameOf(node: SchemaNode): string | undefined {
    const search = node instanceof BuiltInNode && node.partSearch;
    if (!search) return undefined;
    const { code } = this;
    if (!this.#names.has(node)) {
      const name = code.program.newName();
      this.#names.set(node, name);
      code.program.define(
        name,
        'v,d,w',
        () => `let o,x,y;${search(code, this.#checkPart, 'return [];')}return o;`,
      );
    }
    return this.#names.get(node);
  }

  readonly #checkPart: EmitPartCheck = (node, position, alsoFails = 'false') => {
    const search = this.nameOf(node);
    const fails = search
      ? `(y=${search}(x,d,w))!==void 0`
      : `${alsoFails}||!${this.code.check(node, 'x')}`;
    return `if(${fails})(o??=[]).push({index:${position},item:x,within:${search ? 'y' : 'void 0'}});`;
  };
}
