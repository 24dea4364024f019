export { Refine, RefineAsync, type RefineOptions } from './refine';
export type { RuleProblem, RuleResult } from './refine-rule';
