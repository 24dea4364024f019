import { measureOf } from '../core/measure';
import { BuiltInNode, type SchemaNode } from '../core/node';
import type { PartWriter } from '../core/part-checker';
import type { Walk } from '../core/walk';
import type { Writer } from './writer';

/** The code of one part of a tree. `silent` is the walk that generated code uses for verdicts. */
export interface PartCheck {
  readonly matches: (value: unknown, depth: number, silent: Walk | undefined) => boolean;
  /** For a container: reports its mismatches to `walk`, or returns false and reports nothing. */
  readonly explain:
    ((value: unknown, depth: number, silent: Walk | undefined, walk: Walk) => boolean) | undefined;
  readonly converts: boolean;
}

/** The code of each part of the tree that has parts of its own. */
export function generatePartChecks(code: Writer): Map<unknown, PartCheck> {
  const { program } = code;
  const explanations = new Explanations(code);
  const entries: string[] = [];
  code.written.add(code.root);
  // A Set's iterator reaches the nodes that are added while it runs.
  for (const node of code.written) {
    if (measureOf(node).weight === 1) continue;
    const matches = program.newName();
    program.define(matches, 'v,d,w', () => `return ${code.check(node, 'v')};`);
    const check = `matches:${matches},explain:${explanations.nameOf(node)},converts:${code.canConvert(node)}`;
    entries.push(`[${code.constant(node)},{${check}}]`);
    program.flush();
  }
  return new Map(program.link(`[${entries}]`) as [SchemaNode, PartCheck][]);
}

/**
 * Writes the functions that explain containers. One calls another, so that each value is checked
 * once. In them `p` is the depth of `v`, and `t` the walk's trail of keys.
 */
class Explanations implements PartWriter {
  readonly decline = 'return false;';
  readonly #names = new Map<SchemaNode, string>();

  constructor(private readonly code: Writer) {}

  nameOf(node: SchemaNode): string | undefined {
    const emit = node instanceof BuiltInNode && node.emitExplanation;
    if (!emit) return undefined;
    const { code } = this;
    if (!this.#names.has(node)) {
      const name = code.program.newName();
      this.#names.set(node, name);
      code.written.add(node);
      code.program.define(name, 'v,d,w,e', () => `${emit(code, this)}return true;`);
    }
    return this.#names.get(node);
  }

  get enter(): string {
    return `if(!e.explaining)return true;const p=d,t=e.findings.trail;let x;${this.code.enter}`;
  }

  fails(node: SchemaNode, key: string): string {
    const explain = this.nameOf(node);
    return explain ? `(t[p]=${key},!${explain}(x,p+1,w,e))` : `!${this.code.check(node, 'x')}`;
  }

  withWalk(statement: string): string {
    return `{e.depth=p;${statement}}`;
  }
}
