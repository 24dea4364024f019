import { measureOf } from '../core/measure';
import { BuiltInNode, type SchemaNode } from '../core/node';
import type { Walk, WrongField } from '../core/walk';
import type { Writer } from './writer';

export type Routine<Result> = (value: unknown, depth: number, walk: Walk | undefined) => Result;

/** The code of one part of a tree. */
export interface PartCheck {
  readonly matches: Routine<boolean>;
  /** For a hash: the fields that are wrong. */
  readonly sift: Routine<WrongField[]> | undefined;
  readonly converts: boolean;
}

/** The code of each part of the tree that has parts of its own. */
export function generatePartChecks(code: Writer): Map<unknown, PartCheck> {
  const { program } = code;
  const define = (statements: () => string): string => {
    const name = program.newName();
    program.define(name, 'v,d,w', statements);
    return name;
  };
  const entries: string[] = [];
  code.written.add(code.root);
  // A Set's iterator reaches the nodes that are added while it runs.
  for (const node of code.written) {
    if (measureOf(node).weight === 1) continue;
    const matches = define(() => `return ${code.check(node, 'v')};`);
    const sieve = node instanceof BuiltInNode && node.emitSieve?.();
    const sift = sieve ? define(() => sieve(code)) : 'void 0';
    program.catchUp();
    entries.push(
      `[${code.constant(node)},{matches:${matches},sift:${sift},converts:${code.canConvert(node)}}]`,
    );
  }
  return new Map(program.link(`[${entries}]`) as [SchemaNode, PartCheck][]);
}
