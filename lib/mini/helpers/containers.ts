import { checkArgument, checkOptions, TEMPLATE } from '../../core/arguments';
import type { ArrayOptions } from '../../nodes/collections/array-of';
import type { TupleOptions } from '../../nodes/collections/tuple';
import { minimumOf } from '../../nodes/kit/arguments';
import { givenOptions, helperCall } from '../../nodes/kit/helper';
import { checkSizes } from '../../nodes/kit/sizes';
import type { Infer, InferInput, RequiredNode, Template } from '../../types/infer';
import type { WaitsOf } from '../../types/waits';
import { isPlain } from '../../values/kinds';
import { compileFields, compileList, compileNode, type Build, type Context } from '../compiler';
import { define, type Main } from '../helper';
import { innerOf, somePeer, type Node } from '../node';
import { arrayNode } from '../nodes/array';
import { hashNode } from '../nodes/hash';
import { USE_MAIN } from '../options';
import { accepts, type Walk } from '../walk';

/**
 * An array of `T`, whose length is within the options `min` and `max`.
 * @example ArrayOf(String, { min: 1 })
 */
export const ArrayOf: <const T extends Template>(
  element: T,
  options?: Pick<ArrayOptions, 'min' | 'max'>,
) => RequiredNode<Infer<T>[], InferInput<T>[], WaitsOf<T>> = /* @__PURE__ */ define(
  'ArrayOf',
  2,
  arrayOf,
);

function arrayOf(element: unknown, options?: Pick<ArrayOptions, 'min' | 'max'>): Build {
  const size = { is: 'a number', test: (value: unknown) => typeof value === 'number' };
  const sizes = checkOptions('ArrayOf', options, { min: size, max: size }, USE_MAIN);
  const { min = null, max = Infinity } = sizes;
  checkSizes('ArrayOf', min ?? 0, max);
  return (context) => {
    const rest = compileNode(element, context, 0);
    const template = helperCall('ArrayOf', rest.template, givenOptions(sizes));
    return arrayNode(
      template,
      { rest, min, max: max === Infinity ? null : max },
      context.options.cast,
    );
  };
}

/**
 * An array whose elements match by position. Further ones must match the option `rest`, and those
 * from the position `min` on may be absent.
 * @example Tuple([Number, Number])
 */
export const Tuple: Main['Tuple'] = /* @__PURE__ */ define('Tuple', 2, tuple);

function tuple(templates: unknown[], options?: TupleOptions): Build {
  minimumOf(templates, options);
  return (context) => {
    const positions = compileList(templates, context);
    const rest = compileOption(options?.rest, context, 'rest');
    const min = minimumOf(templates, options);
    const shown = givenOptions({
      rest: rest?.template,
      min: min < positions.length ? min : undefined,
    });
    const template = helperCall(
      'Tuple',
      positions.map((node) => node.template),
      shown,
    );
    const max = rest ? null : positions.length;
    return arrayNode(template, { positions, rest, min, max }, context.options.cast);
  };
}

function compileOption(template: unknown, context: Context, name: string): Node | undefined {
  return template === undefined ? undefined : compileNode(template, context, name);
}

/**
 * A hash with at least these keys. Hashes further down stay exact.
 * @example HashWith({ id: Number })
 */
export const HashWith: Main['HashWith'] = /* @__PURE__ */ define('HashWith', 1, hashWith);

function hashWith(shape: unknown): Build {
  checkArgument(isPlain(shape), 'HashWith: the shape', 'an object literal', shape);
  return (context) => {
    const node = hashNode(compileFields(shape, context), 'allow');
    return Object.assign(node, { template: helperCall('HashWith', node.template) });
  };
}

/**
 * A hash whose every value matches `T`. It may have any keys, or those that match the option `keys`.
 * @example Dictionary(Number, { keys: /^[a-z]+$/ })
 */
export const Dictionary: Main['Dictionary'] = /* @__PURE__ */ define('Dictionary', 2, dictionary);

function dictionary(values: unknown, options?: { keys?: unknown }): Build {
  checkOptions('Dictionary', options, { keys: TEMPLATE });
  return (context) => {
    const rest = compileNode(values, context, '*');
    const keys = compileOption(options?.keys, context, 'keys');
    const node = hashNode(new Map(), rest, keys && ((key, walk) => acceptsKey(keys, key, walk)));
    const template = helperCall(
      'Dictionary',
      rest.template,
      givenOptions({ keys: keys?.template }),
    );
    return Object.assign(node, { template });
  };
}

/** JavaScript stores the key 7 as the text `'7'`, so a template about numbers is asked about 7 too. */
function acceptsKey(keys: Node, key: string, outer: Walk): boolean {
  const walk = { ...outer, judgingBlank: false, keepUnchanged: false };
  if (accepts(keys, key, walk)) return true;
  const number = Number(key);
  const acceptsNumber = (node: Node): boolean => accepts(node, number, walk);
  return `${number}` === key && numericBranchesOf(keys).some(acceptsNumber) && acceptsNumber(keys);
}

/** The alternatives that are about numbers, and not about strings. */
function numericBranchesOf(node: Node): readonly Node[] {
  if (node.transparent || node.resolve) return numericBranchesOf(innerOf(node)!);
  if (node.alternatives) return node.alternatives.flatMap(numericBranchesOf);
  const isNumeric =
    somePeer(node, ({ kinds }) => kinds?.includes('Number')) &&
    !somePeer(node, ({ type }) => type === 'String');
  return isNumeric ? [node] : [];
}
