import type { MismatchCode, Params } from '../../core/mismatch';
import type { SchemaNode } from '../../core/node';
import type { ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { RequiredNode } from '../../types/infer';
import { kindOf } from '../../values/kinds';
import { isMultipleOf } from '../../values/multiples';
import { checkStep } from '../kit/arguments';
import { defineHelper } from '../kit/define-helper';
import { helperCall } from '../kit/helper';
import { Leaf } from '../kit/leaf';

class MultipleOfSchema extends Leaf {
  constructor(readonly step: number | bigint) {
    super();
  }

  override '~structure'(): Structure {
    return { castKinds: [kindOf(this.step)] };
  }

  override check(value: unknown): boolean {
    return isMultipleOf(value, this.step);
  }

  override mismatchCode(value: unknown): MismatchCode {
    return typeof value === typeof this.step ? 'multiple_of' : 'type';
  }

  override mismatchParams(code: MismatchCode): Params {
    return code === 'type' ? { type: kindOf(this.step) } : { divisor: this.step };
  }

  override '~expression'(): unknown {
    return helperCall('MultipleOf', this.step);
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return typeof this.step === 'number'
      ? { type: 'number', multipleOf: this.step }
      : json.refuse(this);
  }

  override example(_make: ExampleMaker): unknown {
    return this.step;
  }
}

/**
 * Matches the multiples of a number or a bigint. Numbers are compared by their decimal digits, so
 * floating-point rounding does not matter.
 * @example compile(MultipleOf(0.01)).matches(143.48); // => true
 */
function multipleOfHelper(step: number): RequiredNode<number>;
/**
 * Matches the bigints that are multiples of `step`.
 * @example compile(MultipleOf(5n)).matches(15n); // => true
 */
function multipleOfHelper(step: bigint): RequiredNode<bigint>;
function multipleOfHelper(step: number | bigint): SchemaNode {
  checkStep(step);
  return new MultipleOfSchema(step);
}

export const MultipleOf = /* @__PURE__ */ defineHelper('MultipleOf', 1, multipleOfHelper);
