import { checkArgument } from '../../core/arguments';
import type { MismatchCode, Params } from '../../core/mismatch';
import type { SchemaNode } from '../../core/node';
import type { ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { RequiredNode } from '../../types/infer';
import { kindOf } from '../../values/kinds';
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
    const { step } = this;
    if (typeof step === 'bigint') return typeof value === 'bigint' && value % step === 0n;
    if (typeof value !== 'number' || !Number.isFinite(value)) return false;
    if (Number.isSafeInteger(step) && Math.abs(value) < 2 ** 53) return value % step === 0;
    const [digits, exponent] = decimalOf(value);
    const [stepDigits, stepExponent] = decimalOf(step);
    const scale = 10n ** BigInt(Math.abs(exponent - stepExponent));
    const remainder =
      exponent > stepExponent ? (digits * scale) % stepDigits : digits % (stepDigits * scale);
    return remainder === 0n;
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

/** A number as it is written, not as it is stored: whole digits, and a power of ten. */
function decimalOf(value: number): [bigint, number] {
  const [mantissa, exponent] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

function multipleOfHelper(step: number): RequiredNode<number>;
function multipleOfHelper(step: bigint): RequiredNode<bigint>;
function multipleOfHelper(step: number | bigint): SchemaNode {
  checkArgument(
    (typeof step === 'bigint' || Number.isFinite(step)) && step > 0,
    'MultipleOf: the step',
    'a number or bigint above 0',
    step,
  );
  return new MultipleOfSchema(step);
}

/** Multiples of a step, by their decimal digits: `143.48` is a multiple of `0.01`. */
export const MultipleOf = /* @__PURE__ */ defineHelper('MultipleOf', 1, multipleOfHelper);
