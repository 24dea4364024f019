import { isTooDeep } from '../../core/errors';
import type { Limits } from '../../core/findings';
import { INVALID } from '../../core/invalid';
import type { SchemaNode } from '../../core/node';
import type { CompileContext } from '../../core/protocol';
import { Walk } from '../../core/walk';
import { print } from '../../print/print';
import { copy } from '../../values/copy';

/** A walk for a value that is no user's data, in which rules that wait are taken as met. */
export function sampleWalk(limits: Limits): Walk {
  const walk = new Walk(limits);
  walk.waiter = { add: () => {} };
  return walk;
}

/** Refuses a template in which a value that stands for a node does not match it. */
export function assertSampleMatches(
  what: string,
  value: unknown,
  node: SchemaNode,
  context: CompileContext,
): void {
  context.afterwards(() => {
    try {
      // The user's code may change what it is given.
      if (sampleWalk(context.options).delegate(node, copy(value)) !== INVALID) return;
    } catch (error) {
      if (!isTooDeep(error)) throw error;
      context.fail(`${what} is nested too deeply for ${print(node)}, or is cyclic`);
    }
    context.fail(`${what}, ${print(value)}, does not match ${print(node)}`);
  });
}
