import { isTooDeep } from '../../core/errors';
import { INVALID } from '../../core/invalid';
import type { SchemaNode } from '../../core/node';
import type { CompileContext } from '../../core/protocol';
import { Walk } from '../../core/walk';
import { print } from '../../print/print';

/** Refuses a template in which a value that stands for a node does not match it. */
export function demandMatch(
  what: string,
  value: unknown,
  node: SchemaNode,
  context: CompileContext,
): void {
  context.afterwards(() => {
    try {
      if (node.evaluate(value, new Walk(context.options)) !== INVALID) return;
    } catch (error) {
      if (!isTooDeep(error)) throw error;
      context.fail(`${what} is nested too deeply for ${print(node)}, or is cyclic`);
    }
    context.fail(`${what}, ${print(value)}, does not match ${print(node)}`);
  });
}
