import { checkArgument, checkOptions, MESSAGE } from '../../core/arguments';
import { isStackOverflow } from '../../core/errors';
import { rewordWith } from '../../core/findings';
import type { Mismatch, Problem } from '../../core/mismatch';
import { ignoreRejection, isThenable, nodeError } from '../../core/user-code';
import type { Call } from '../../print/call';
import { print } from '../../print/print';
import { copy } from '../../values/copy';
import { ABSENT, isPropertyKey, readKey, writeKey } from '../../values/keys';
import { isArray, isFunction, isHash, isMap, isObject, kindOf } from '../../values/kinds';
import { applyMessage } from '../../wording/messages';
import { givenOptions, wrapperCall } from '../kit/helper';

/** A key, or a path of keys, as the output has them. */
export type At = PropertyKey | readonly PropertyKey[];

/** One of the things that a rule finds wrong. What it leaves out comes from the rule's options. */
export interface RuleProblem {
  /** Where the mismatch is: a key of the output, or a path of keys. */
  readonly at?: At | undefined;
  /** The whole message, or a function that gives it for the mismatch. */
  readonly message?: string | ((mismatch: Mismatch) => string) | undefined;
}

/** `true` and an empty list pass. Anything falsy is one mismatch, and a list is its problems. */
export type RuleResult = boolean | null | undefined | 0 | '' | readonly RuleProblem[];

export interface RuleOptions extends RuleProblem {
  readonly needs?: readonly PropertyKey[] | undefined;
}

const NONE: readonly Problem[] = [];

function isAt(at: unknown): at is At {
  return isPropertyKey(at) || (isArray(at) && Array.from(at).every(isPropertyKey));
}

/** The function of a `Refine` with its options: it turns an output into problems. */
export class RefineRule {
  private claim: string | undefined = undefined;

  constructor(
    readonly helper: NonNullable<Call['helper']>,
    readonly test: (value: unknown) => unknown,
    readonly options: RuleOptions,
  ) {}

  callAround(inner: unknown): Call {
    return wrapperCall(this.helper, 'rule', [inner, this.test, givenOptions(this.options)]);
  }

  /** What is wrong with an output. The error for a result that is not allowed names `node`. */
  problemsWith(output: unknown, node: object): readonly Problem[] {
    const { test } = this;
    let result;
    try {
      result = test(this.argumentFrom(output));
    } catch (cause) {
      if (isStackOverflow(cause)) throw cause;
      return [{ ...this.problem({}), cause }];
    }
    return this.problemsIn(result, node);
  }

  async awaitedProblemsWith(argument: unknown, node: object): Promise<readonly Problem[]> {
    const { test } = this;
    let result;
    try {
      result = await test(argument);
    } catch (cause) {
      return [{ ...this.problem({}), cause }];
    }
    return this.problemsIn(result, node);
  }

  /** With `needs` the function sees just those keys, whether or not the others match. */
  argumentFrom(output: unknown): unknown {
    const { needs } = this.options;
    return needs ? pickKeys(needs, output) : output;
  }

  private problemsIn(result: unknown, node: object): readonly Problem[] {
    if (result === true) return NONE;
    if (!result) return [this.problem({})];
    const items = isArray(result) ? Array.from(result) : [result];
    if (isArray(result) && items.every(isRuleProblem)) {
      return items.map((item) => this.problem(item));
    }
    items.filter(isThenable).forEach(ignoreRejection);
    throw nodeError(node, describeBadResult(result));
  }

  private problem(found: RuleProblem): Problem {
    const at = found.at ?? this.options.at ?? [];
    const message = found.message ?? this.options.message;
    return {
      at: isPropertyKey(at) ? [at] : at,
      ...(typeof message === 'function'
        ? { reword: rewordWith((mismatch) => applyMessage(message, mismatch)) }
        : { message }),
      claim: (this.claim ??= `to satisfy the rule\n\t${print(this.test)}`),
      hideValue: true,
    };
  }
}

export function ruleFrom(
  helper: RefineRule['helper'],
  test: unknown,
  options: RuleOptions | undefined,
): RefineRule {
  const { name } = helper;
  checkArgument(isFunction(test), `${name}: the rule`, 'a function', test);
  const given = checkOptions(name, options, {
    at: { is: 'a key or a list of keys', test: isAt },
    needs: { is: 'a list of keys', test: (needs) => isArray(needs) && isAt(needs) },
    message: MESSAGE,
  });
  return new RefineRule(helper, test, copy(given));
}

function isRuleProblem(item: unknown): item is RuleProblem {
  if (!isHash(item) || isThenable(item)) return false;
  const { at, message } = item;
  if (at === undefined) return MESSAGE.test(message);
  return isAt(at) && (message === undefined || MESSAGE.test(message));
}

/** It names only the kind of the result, which may well be a part of the data. */
function describeBadResult(result: unknown): string {
  if (isThenable(result)) return 'returned a promise; use RefineAsync for an async rule';
  const what = isArray(result) ? 'a list of other things' : `a value of the kind ${kindOf(result)}`;
  return `must return true, false or a list of { at, message }, but returned ${what}`;
}

/** Some keys of an output. What has no keys, such as the `null` of a `Maybe`, stays as it is. */
function pickKeys(keys: readonly PropertyKey[], output: unknown): unknown {
  if (!isObject(output)) return output;
  const part = {};
  for (const key of keys) {
    const item = isMap(output) ? output.get(key) : readKey(output, key);
    if (item !== ABSENT) writeKey(part, key, item);
  }
  return part;
}
