import { rethrowUnlessTooDeep } from '../codegen/generate';
import { isTooDeep } from '../core/errors';
import { Findings } from '../core/findings';
import type { SchemaNode } from '../core/node';
import { Walk } from '../core/walk';

/** The one finding of a walk that the depth of the data has ended. Other errors pass through. */
export function findingsOfTooDeep(
  error: unknown,
  root: SchemaNode,
  value: unknown,
  ended: Walk,
): Findings {
  rethrowUnlessTooDeep(error);
  const { limits } = ended;
  const limited = isTooDeep(error);
  const limit = limited ? `maxDepth (${limits.maxDepth})` : 'the call stack';
  const findings = new Findings(limits, true);
  new Walk(limits, findings).fail(root, limited ? error.value : value, {
    code: 'too_deep',
    params: { maxDepth: limited ? limits.maxDepth : null },
    at: limited ? ended.findings!.keyStack.slice(0, ended.depth) : [],
    claim: `to nest no deeper than ${limit} allows; the data is too deep, or cyclic`,
  });
  return findings;
}
