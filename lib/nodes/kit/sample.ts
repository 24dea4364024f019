import { isTooDeep } from '../../core/errors';
import type { Limits } from '../../core/findings';
import { INVALID } from '../../core/invalid';
import type { SchemaNode } from '../../core/node';
import type { CompileContext } from '../../core/protocol';
import { Walk } from '../../core/walk';
import { print } from '../../print/print';
import { copy } from '../../values/copy';

/** A walk for a sample value, such as a default. Async rules are assumed to pass. */
export function sampleWalk(limits: Limits): Walk {
  const walk = new Walk(limits);
  walk.asyncRules = 'assumed';
  return walk;
}

/** Throws, once the template is compiled, if a default or an example does not match its node. */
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
