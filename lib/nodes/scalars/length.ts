import type { MismatchCode, Params } from '../../core/mismatch';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Walk } from '../../core/walk';
import type { RequiredNode } from '../../types/infer';
import { lengthOf, unitOf } from '../../values/length';
import { defineHelper } from '../kit/define-helper';
import { helperCall } from '../kit/helper';
import { Leaf } from '../kit/leaf';
import { checkSizes, sizeKeywords } from '../kit/sizes';

class LengthSchema extends Leaf<string | object> {
  /** A code point is one or two units, so a string of this `length` is surely long enough. */
  private readonly safeLength: number;

  constructor(
    private readonly min: number,
    private readonly max: number,
  ) {
    super();
    this.safeLength = min * 2 - 1;
  }

  override check(value: unknown): boolean {
    if (typeof value === 'string' && value.length >= this.safeLength && value.length <= this.max)
      return true;
    const length = lengthOf(value);
    return length >= this.min && length <= this.max;
  }

  override reject(value: unknown, walk: Walk): unknown {
    const length = walk.explaining ? lengthOf(value) : NaN;
    return walk.fail(this, value, length >= 0 ? { code: 'length', length } : undefined);
  }

  override mismatchCode(value: unknown): string {
    return lengthOf(value) >= 0 ? 'length' : 'type';
  }

  override mismatchParams(code: MismatchCode, value: unknown): Params {
    if (code === 'type') return { type: 'String' };
    return { min: this.min, max: this.max === Infinity ? null : this.max, unit: unitOf(value) };
  }

  override '~expression'(): unknown {
    return helperCall('Length', this.min, this.max === Infinity ? undefined : this.max);
  }

  override emit(code: CodeWriter, value: string): string {
    const [safeLength, max] = [this.safeLength, this.max].map((bound) => code.constant(bound));
    const quick = `typeof ${value}==="string"&&${value}.length>=${safeLength}&&${value}.length<=${max}`;
    return `${quick}||${super.emit(code, value)}`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    const units = { String: 'Length', Array: 'Items', Hash: 'Properties' };
    return {
      anyOf: Object.entries(units).map(([type, unit]) => ({
        ...json.type(type, this),
        ...sizeKeywords(unit, this.min, this.max),
      })),
    };
  }

  override example(make: ExampleMaker): unknown {
    return make.pick(this, ['x'.repeat(Math.min(this.min || 1, this.max, 1e6))]);
  }
}

/**
 * Matches a string, array, Set, Map or object with from `min` to `max` code points, elements or
 * keys. Without `max` there is no upper limit. For strings alone, write `Both(String, Length(1))`.
 * @example compile(Length(1, 3)).matches('four'); // => false
 */
function lengthHelper(min: number, max?: number | null): RequiredNode<string | object> {
  checkSizes('Length', min, max ?? Infinity);
  return new LengthSchema(min, max ?? Infinity);
}

export const Length = /* @__PURE__ */ defineHelper('Length', 2, lengthHelper);
