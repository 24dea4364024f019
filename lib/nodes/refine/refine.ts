import type { SchemaNode } from '../../core/node';
import type { CompileContext } from '../../core/protocol';
import { print } from '../../print/print';
import type { Infer, InferInput, NodeOf, PresenceOf, Template } from '../../types/infer';
import type { Does, WaitsOf } from '../../types/waits';
import { defineHelper } from '../kit/define-helper';
import { helper } from '../kit/helper';
import { mayHaveKey } from './keys';
import { RefineAsyncSchema, RefineSchema } from './node';
import { ruleFrom, type At, type RefineRule, type RuleProblem, type RuleResult } from './rule';

export interface RefineOptions<Needs = readonly PropertyKey[]> {
  /** Where the mismatch is: a key of the output, or a path of keys. Default: the value itself. */
  readonly at?: At | undefined;
  /** The keys that the rule is given. It runs as soon as they match, even while others fail. */
  readonly needs?: Needs | undefined;
  /** The whole message, or a function that gives it for the mismatch. */
  readonly message?: RuleProblem['message'];
}

type KeysOf<T> = readonly (keyof NonNullable<Infer<T>>)[] | undefined;

/** What a rule is given. */
type Given<Output, Needs> = Needs extends readonly (infer Key)[]
  ? Output extends object
    ? Pick<Output, Key & keyof Output>
    : Output
  : Output;

function assertNeededKeys(rule: RefineRule, inner: SchemaNode, context: CompileContext): void {
  for (const key of rule.options.needs ?? []) {
    if (mayHaveKey(inner, key)) continue;
    context.fail(
      `${rule.helper.name} needs the key ${print(key)}, which ${print(inner)} does not have`,
    );
  }
}

function refinement<Node extends SchemaNode>(
  Type: typeof RefineSchema,
  template: unknown,
  rule: RefineRule,
): Node {
  return helper(rule.callAround(template), (context) => {
    const inner = context.compile(template);
    context.afterwards(() => assertNeededKeys(rule, inner, context));
    return new Type(inner, rule);
  });
}

/**
 * Checks the template, and then calls a rule with its output. The rule returns `true`, `false` or a
 * list of `{ at, message }`. The options `at` and `message` give the mismatch its place and text.
 * With `needs`, the rule gets only those keys, and runs as soon as they match.
 * @example compile(Refine({ a: Number, b: Number }, ({ a, b }) => a < b)).matches({ a: 2, b: 1 }); // => false
 */
function refineHelper<const T extends Template, const Needs extends KeysOf<T> = undefined>(
  template: T,
  rule: NoInfer<(value: Given<Infer<T>, Needs>) => RuleResult>,
  options?: RefineOptions<Needs>,
): NodeOf<T> {
  return refinement(RefineSchema, template, ruleFrom(Refine, rule, options));
}

export const Refine = /* @__PURE__ */ defineHelper('Refine', 3, refineHelper);

/**
 * Like `Refine`, for a rule that returns a promise, with the same options: `at`, `message` and
 * `needs`. Check values with `parseAsync` or `safeParseAsync`.
 * @example await compile(RefineAsync(String, async (name) => name !== 'ada')).parseAsync('bo'); // => 'bo'
 */
function refineAsyncHelper<const T extends Template, const Needs extends KeysOf<T> = undefined>(
  template: T,
  rule: NoInfer<(value: Given<Infer<T>, Needs>) => PromiseLike<RuleResult> | RuleResult>,
  options?: RefineOptions<Needs>,
): SchemaNode<Infer<T>, InferInput<T>, PresenceOf<T>, WaitsOf<T> & Does<'wait'>> {
  return refinement(RefineAsyncSchema, template, ruleFrom(RefineAsync, rule, options));
}

export const RefineAsync = /* @__PURE__ */ defineHelper('RefineAsync', 3, refineAsyncHelper);
