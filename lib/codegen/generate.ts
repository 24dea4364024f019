import { isStackOverflow, isTooDeep } from '../core/errors';
import { measureOf } from '../core/measure';
import type { SchemaNode } from '../core/node';
import { Walk } from '../core/walk';
import type { Writer } from './writer';

/** Data that is too deep is invalid. Any other error is the caller's to see. */
export function rethrowUnlessTooDeep(error: unknown): void {
  if (!isTooDeep(error) && !isStackOverflow(error)) throw error;
}

/** The function that gives the verdict on a value or, where `building`, its output or `INVALID`. */
export function generateEntry(code: Writer, building: boolean): (value: unknown) => unknown {
  const { program, root } = code;
  const name = program.newName();
  program.define(name, 'v', () => {
    const exits = code.exits(building);
    const body = exits.with((output) => code.check(root, 'v', output));
    const walk = code.needsWalk
      ? `new ${code.constant(Walk)}(${code.constant(code.limits)})`
      : 'void 0';
    const recovery = `${code.constant(rethrowUnlessTooDeep)}(e);${exits.reject}`;
    return `const d=0,w=${walk};try{${body}}catch(e){${recovery}}`;
  });
  return program.link(name) as (value: unknown) => unknown;
}

/** The verdict of one part of a tree, and whether that part can convert. */
export interface PartCheck {
  readonly matches: (value: unknown, depth: number, walk: Walk | undefined) => boolean;
  readonly converts: boolean;
}

/** The check of each part of the tree that has parts of its own. */
export function generatePartChecks(code: Writer): Map<unknown, PartCheck> {
  const { program } = code;
  const nodes: SchemaNode[] = [];
  const names: string[] = [];
  code.written.add(code.root);
  // A Set's iterator reaches the nodes that are added while it runs.
  for (const node of code.written) {
    if (measureOf(node).weight === 1) continue;
    const name = program.newName();
    program.define(name, 'v,d,w', () => `return ${code.check(node, 'v')};`);
    nodes.push(node);
    names.push(name);
  }
  const checks = program.link(`[${names}]`) as PartCheck['matches'][];
  return new Map(
    nodes.map((node, index) => [node, { matches: checks[index], converts: code.canConvert(node) }]),
  );
}
