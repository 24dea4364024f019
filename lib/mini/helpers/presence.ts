// The helpers for where there is no value. Under `cast`, a blank string that `T` rejects is none.

import { BOOLEAN, checkArgument, checkOptions } from '../../core/arguments';
import { isTooDeep } from '../../core/errors';
import { INVALID } from '../../core/invalid';
import { helperCall } from '../../nodes/kit/helper';
import type { DefaultOptions } from '../../nodes/modifiers/default';
import { callOf } from '../../print/call';
import { print } from '../../print/print';
import { copy } from '../../values/copy';
import { isFunction } from '../../values/kinds';
import { isBlank } from '../../values/text';
import { compileNode, refuse, type Build, type Context } from '../compiler';
import { define, type Main } from '../helper';
import { somePeer, wrap, type Node } from '../node';
import { callUserCode } from '../nodes/leaves';
import { accepts, startWalk, trialOf, type Walk } from '../walk';

/** `String` accepts a blank, so around it there is nothing to convert. */
function convertsBlanks(inner: Node, { options }: Context): boolean {
  return options.cast && inner.template !== String;
}

/** Whether a value is a blank that stands for no value, which then counts as a cast. */
function isNoValue(
  value: unknown,
  inner: Node,
  context: Context,
  walk: Walk,
  judgingBlank: boolean,
): boolean {
  const { cast } = context.options;
  const isNone =
    (cast || !!inner.mayConvert) &&
    isBlank(value) &&
    !accepts(inner, value, { ...walk, judgingBlank }) &&
    (cast || somePeer(inner, (peer) => peer.casts || peer.hasCastOption));
  if (isNone) walk.changes.casts++;
  return isNone;
}

function isAbsent(value: unknown, inner: Node, context: Context, walk: Walk): boolean {
  return value === undefined || isNoValue(value, inner, context, walk, true);
}

/**
 * A key that may be absent or `undefined`, but not `null`. Elsewhere, `T` or `undefined`.
 * @example { nickname: Optional(String) }
 */
export const Optional: Main['Optional'] = /* @__PURE__ */ define('Optional', 1, optional);

function optional(template: unknown): Build {
  return (context) => {
    const inner = compileNode(template, context);
    return wrap(inner, {
      template: helperCall('Optional', inner.template),
      optional: true,
      converts: convertsBlanks(inner, context),
      run: (value, walk) =>
        isAbsent(value, inner, context, walk) ? undefined : inner.run(value, walk),
    });
  };
}

/**
 * `T` or `null`. The key is still required.
 * @example { deletedAt: Maybe(Date) }
 */
export const Maybe: Main['Maybe'] = /* @__PURE__ */ define('Maybe', 1, maybe);

function maybe(template: unknown): Build {
  return (context) => {
    const inner = compileNode(template, context);
    return wrap(inner, {
      template: helperCall('Maybe', inner.template),
      literals: [null],
      converts: convertsBlanks(inner, context),
      run(value, walk) {
        // If there is an `Optional` or a `Default` around it, a blank is absent rather than `null`.
        const isNull =
          value === null || (!walk.judgingBlank && isNoValue(value, inner, context, walk, false));
        return isNull ? null : inner.run(value, walk);
      },
    });
  };
}

/**
 * `T`, with a value for where the key is absent or `undefined`. A function is called to make one.
 * With the option `forNull`, it replaces `null` too.
 * @example { limit: Default(Number, 20) }
 */
export const Default: Main['Default'] = /* @__PURE__ */ define('Default', 3, withDefault);

function withDefault(template: unknown, given: unknown, options?: DefaultOptions): Build {
  const { forNull } = checkOptions('Default', options, { forNull: BOOLEAN });
  return (context) => {
    const inner = compileNode(template, context);
    const fallback = copy(given);
    if (!isFunction(fallback)) context.checks.push(() => checkDefault(fallback, inner, context));

    function fillIn(walk: Walk): unknown {
      if (!isFunction(fallback)) return inner.run(copy(fallback), walk);
      const made = callUserCode(node, () => fallback(), undefined, { code: 'transform' }, walk);
      if (made === INVALID) return INVALID;
      const output = inner.run(made, { ...walk, maxFindings: 0 });
      if (output !== INVALID) return output;
      return refuse(
        `the default's factory gave a value that does not match ${print(inner.template)}`,
        context,
      );
    }

    const node = wrap(inner, {
      template: callOf('Default', [inner.template, fallback, ...(forNull ? [{ forNull }] : [])]),
      optional: true,
      literals: forNull ? [null] : [],
      converts: true,
      run(value, walk) {
        if (isAbsent(value, inner, context, walk) || (forNull && value === null))
          return fillIn(walk);
        const output = inner.run(value, walk);
        // An `Optional` within has taken a blank for absent.
        return output === undefined && isBlank(value) ? fillIn(walk) : output;
      },
    });
    return node;
  };
}

function checkDefault(value: unknown, node: Node, context: Context): void {
  try {
    if (accepts(node, copy(value), startWalk(context.options))) return;
  } catch (error) {
    if (!isTooDeep(error)) throw error;
  }
  refuse(`the default, ${print(value)}, does not match ${print(node.template)}`, context);
}

/**
 * `T`'s output, or else this value, where `T` fails or the key is absent. A function is called to make one.
 * @example { sort: Fallback(['name', 'date'], 'date') }
 */
export const Fallback: Main['Fallback'] = /* @__PURE__ */ define('Fallback', 2, withFallback);

function withFallback(...args: unknown[]): Build {
  checkArgument(
    args.length > 1,
    'Fallback: the second argument',
    'a value or a function',
    undefined,
  );
  return (context) => {
    const tried = compileNode(args[0], context);
    const fallback = copy(args[1]);
    const node: Node = {
      template: callOf('Fallback', [tried.template, fallback]),
      optional: true,
      converts: true,
      mayConvert: true,
      peers: [tried],
      run(value, walk) {
        const trial = trialOf(walk);
        const output = value === undefined ? INVALID : tried.run(value, trial);
        if (output !== INVALID || walk.judgingBlank) {
          walk.changes.casts += trial.changes.casts;
          walk.changes.strips += trial.changes.strips;
          return output;
        }
        // Replacing a value counts as a cast, so that an alternative which matches it as it is wins.
        if (value !== undefined) walk.changes.casts++;
        if (!isFunction(fallback)) return copy(fallback);
        return callUserCode(node, () => fallback(), value, { code: 'transform' }, walk);
      },
    };
    return node;
  };
}
