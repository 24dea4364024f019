import { rethrowUnlessTooDeep } from '../codegen/generate';
import { isTooDeep } from '../core/errors';
import type { Findings } from '../core/findings';
import type { SchemaNode } from '../core/node';
import { Walk } from '../core/walk';
import { WordedFindings } from '../wording/wording';

/** The single finding of a walk that has ended because the data is too deep. Other errors are rethrown. */
export function findingsOfTooDeep(
  error: unknown,
  root: SchemaNode,
  value: unknown,
  ended: Walk,
): Findings {
  rethrowUnlessTooDeep(error);
  const { limits } = ended;
  const { trail, rewrite } = ended.findings!;
  const limited = isTooDeep(error);
  const limit = limited ? `maxDepth (${limits.maxDepth})` : 'the call stack';
  const findings = new WordedFindings(limits, true);
  if (limited) findings.rewrite = rewrite;
  new Walk(limits, findings).fail(root, limited ? error.value : value, {
    code: 'too_deep',
    params: { maxDepth: limited ? limits.maxDepth : null },
    at: limited ? [...trail.slice(0, ended.depth), ...error.at] : [],
    claim: `to nest no deeper than ${limit} allows; the data is too deep, or cyclic`,
  });
  return findings;
}
