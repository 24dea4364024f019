import { mayConvert, type SchemaNode } from '../../core/node';
import type { CodeWriter } from '../../core/protocol';
import type { Walk } from '../../core/walk';

/** Evaluates a node for its true output, even where the walk wants only a verdict. */
export function outputOf(node: SchemaNode, value: unknown, walk: Walk): unknown {
  const { building } = walk;
  walk.building = mayConvert(node);
  const output = node.evaluate(value, walk);
  walk.building = building;
  return output;
}

/**
 * `expression`, which is right as long as no child converts, and else the interpreter. Behind
 * recursion that is known only when everything has been written, so the code asks as it runs.
 */
export function unlessConverting(
  code: CodeWriter,
  node: SchemaNode,
  value: string,
  expression: string,
): string {
  return `${code.constant(code)}.converts?${code.interpret(node, value, false)}:${expression}`;
}
