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

function multipleOfHelper(step: number): RequiredNode<number>;
function multipleOfHelper(step: bigint): RequiredNode<bigint>;
function multipleOfHelper(step: number | bigint): SchemaNode {
  checkStep(step);
  return new MultipleOfSchema(step);
}

/** Multiples of a step, by their decimal digits: `143.48` is a multiple of `0.01`. */
export const MultipleOf = /* @__PURE__ */ defineHelper('MultipleOf', 1, multipleOfHelper);
