// The helpers that change a value on its way, or add notes to a template.

import { checkArgument } from '../../core/arguments';
import { rewordWith } from '../../core/findings';
import { INVALID } from '../../core/invalid';
import type { Mismatch } from '../../core/mismatch';
import { checkNotes } from '../../nodes/kit/arguments';
import { helperCall, wrapperCall } from '../../nodes/kit/helper';
import type { Notes } from '../../nodes/modifiers/describe';
import { copy } from '../../values/copy';
import { isFunction } from '../../values/kinds';
import { applyMessage } from '../../wording/messages';
import { compileNode, type Build } from '../compiler';
import { define, type Main } from '../helper';
import { wrap, type Node } from '../node';
import { callUserCode } from '../nodes/leaves';
import { fail, wrongType } from '../walk';

/**
 * A string, without the white space at its ends, which must then match `T`.
 * @example Trimmed(Length(1, 80))
 */
export const Trimmed: Main['Trimmed'] = /* @__PURE__ */ define('Trimmed', 1, (template) =>
  normalized('Trimmed', (text) => text.trim(), template),
);

/**
 * A string, in lower case, which must then match `T`.
 * @example Lowercased(Format('email'))
 */
export const Lowercased: Main['Lowercased'] = /* @__PURE__ */ define('Lowercased', 1, (template) =>
  normalized('Lowercased', (text) => text.toLowerCase(), template),
);

function normalized(name: string, normalize: (text: string) => string, template: unknown): Build {
  return (context) => {
    const next = compileNode(template, context);
    // A cast within may have made another value of the string, and that passes again.
    const castsText = context.options.cast && next.converts;
    const node: Node = {
      template: helperCall(name, next.template),
      converts: true,
      mayConvert: true,
      peers: [next],
      run(value, walk) {
        if (typeof value === 'string') return next.run(normalize(value), walk);
        return castsText ? next.run(value, walk) : fail(node, value, wrongType('String'), walk);
      },
    };
    return node;
  };
}

/**
 * `T`, whose output goes through a function. If that throws, the value is a mismatch.
 * @example Transform(String, (text) => text.split(','))
 */
export const Transform: Main['Transform'] = /* @__PURE__ */ define('Transform', 2, transformed);

function transformed(template: unknown, transform: unknown): Build {
  checkArgument(isFunction(transform), 'Transform: the second argument', 'a function', transform);
  return (context) => {
    const inner = compileNode(template, context);
    const node = wrap(inner, {
      template: helperCall('Transform', inner.template, transform),
      transforms: true,
      converts: true,
      run(value, walk) {
        // The function may change its argument, so a container that converts is copied for it.
        const output = inner.run(
          value,
          walk.keepUnchanged ? { ...walk, keepUnchanged: false } : walk,
        );
        if (output === INVALID) return INVALID;
        return callUserCode(node, () => transform(output), value, { code: 'transform' }, walk);
      },
    });
    return node;
  };
}

/**
 * `T`, whose output type has a brand, so that only a parsed value has that type.
 * @example Branded('UserId', Format('uuid'))
 */
export const Branded: Main['Branded'] = /* @__PURE__ */ define('Branded', 2, branded);

function branded(name: unknown, template: unknown): Build {
  checkArgument(typeof name === 'string' && name !== '', 'Branded: the name', 'a string', name);
  return (context) => {
    const inner = compileNode(template, context);
    const call = wrapperCall(Branded, 'notes', [name, inner.template], 1);
    return wrap(inner, { template: call, transparent: true });
  };
}

/**
 * `T`, with notes. Only `message` has an effect here: it replaces that of each mismatch within.
 * @example Describe(/^\d{5}$/, { message: 'Five digits, please' })
 */
export const Describe: Main['Describe'] = /* @__PURE__ */ define('Describe', 2, described);

function described(template: unknown, given: Notes): Build {
  checkNotes(given);
  return (context) => {
    const inner = compileNode(template, context);
    const notes = copy(checkNotes(given));
    const call = wrapperCall(Describe, 'notes', [inner.template, notes]);
    const node = wrap(inner, { template: call, transparent: true });
    if (notes.message === undefined) return node;
    const message = (mismatch: Mismatch): string => applyMessage(notes.message!, mismatch);
    const reword = rewordWith(message);
    return { ...node, message, run: (value, walk) => inner.run(value, { ...walk, reword }) };
  };
}
