import { checkArgument } from '../../core/arguments';
import type { InstanceShape, RequiredNode } from '../../types/infer';
import { instanceTest } from '../../values/classes';
import { isFunction, isHash, isObject } from '../../values/kinds';
import { defineHelper } from '../kit/define-helper';
import { helperCall, recordCall } from '../kit/helper';
import { classSchema, TypeSchema } from './type';

/** Every value. As a key's template, the key is still required. */
export const Anything: RequiredNode<unknown> = /* @__PURE__ */ new TypeSchema(
  'Anything',
  () => true,
);

/** Every value but `null` and `undefined`. */
export const Filled: RequiredNode<NonNullable<unknown>> = /* @__PURE__ */ new TypeSchema(
  'Filled',
  (value) => value !== null && value !== undefined,
);

/** Any hash, whatever its keys. */
export const Hash: RequiredNode<Record<string, unknown>> = /* @__PURE__ */ new TypeSchema(
  'Hash',
  isHash,
);

/** Whole numbers. */
export const Integer: RequiredNode<number> = /* @__PURE__ */ new TypeSchema('Integer', (value) =>
  Number.isInteger(value),
);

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

/** Instances of a class, or of a function that is used as one. */
export const InstanceOf = /* @__PURE__ */ defineHelper('InstanceOf', 1, instanceOfHelper);
