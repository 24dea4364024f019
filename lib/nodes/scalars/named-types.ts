import { checkArgument } from '../../core/arguments';
import type { InstanceShape, RequiredNode } from '../../types/infer';
import { instanceTest } from '../../values/classes';
import { isFunction, isHash, isObject } from '../../values/kinds';
import { defineHelper } from '../kit/define-helper';
import { helperCall, recordCall } from '../kit/helper';
import { classSchema, TypeSchema } from './type';

/**
 * Matches every value. A key with this template is still required.
 * @example compile({ payload: Anything }).matches({ payload: null }); // => true
 */
export const Anything: RequiredNode<unknown> = /* @__PURE__ */ new TypeSchema(
  'Anything',
  () => true,
);

/**
 * Matches every value but `null` and `undefined`.
 * @example compile(Filled).matches(''); // => true
 */
export const Filled: RequiredNode<NonNullable<unknown>> = /* @__PURE__ */ new TypeSchema(
  'Filled',
  (value) => value !== null && value !== undefined,
);

/**
 * Matches any object, whatever its keys, but not an array, a function or a built-in such as a Date.
 * @example compile(Hash).matches({ any: 'keys' }); // => true
 */
export const Hash: RequiredNode<Record<string, unknown>> = /* @__PURE__ */ new TypeSchema(
  'Hash',
  isHash,
);

/**
 * Matches whole numbers, including those beyond `Number.MAX_SAFE_INTEGER`.
 * @example compile(Integer).matches(1.5); // => false
 */
export const Integer: RequiredNode<number> = /* @__PURE__ */ new TypeSchema('Integer', (value) =>
  Number.isInteger(value),
);

/**
 * Matches the instances of a class. A `class` is a template by itself, so this is needed only for a
 * constructor that is written as a plain `function`.
 * @example compile(InstanceOf(URL)).matches(new URL('https://example.com')); // => true
 */
function instanceOfHelper<Class extends CallableFunction | NewableFunction>(
  type: Class,
): RequiredNode<InstanceShape<Class>> {
  const usable = isFunction(type) && (isObject(type.prototype) || isFunction(type.prototype));
  checkArgument(usable, 'InstanceOf: the class', 'a function with a prototype', type);
  // As templates these stand for primitives, or for anything. Here they are classes like any other.
  const special = /^(Object|String|Number|Boolean|BigInt|Symbol)$/.test(type.name);
  const node = special ? new TypeSchema(undefined, instanceTest(type), type) : classSchema(type);
  return recordCall(node, helperCall('InstanceOf', type)) as RequiredNode<InstanceShape<Class>>;
}

export const InstanceOf = /* @__PURE__ */ defineHelper('InstanceOf', 1, instanceOfHelper);
