import type { MismatchCode, Params } from '../../core/mismatch';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Walk } from '../../core/walk';
import type { RequiredNode } from '../../types/infer';
import { isArray, isHash, isMap, isSet } from '../../values/kinds';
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
    const unit =
      typeof value === 'string' ? 'characters' : isArray(value) || isSet(value) ? 'items' : 'keys';
    return { min: this.min, max: this.max === Infinity ? null : this.max, unit };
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

/** `NaN` for what has no length. */
function lengthOf(value: unknown): number {
  if (typeof value === 'string') return codePointsIn(value);
  if (isArray(value)) return value.length;
  if (isHash(value)) return Object.keys(value).length;
  return isMap(value) || isSet(value) ? value.size : NaN;
}

function codePointsIn(text: string): number {
  let count = text.length;
  for (let index = 0; index < text.length; index++) {
    if (text.codePointAt(index)! > 0xffff) count--;
  }
  return count;
}

function lengthHelper(min: number, max?: number | null): RequiredNode<string | object> {
  checkSizes('Length', min, max ?? Infinity);
  return new LengthSchema(min, max ?? Infinity);
}

/** Strings (in code points), arrays, Sets, Maps and hashes (in keys) of a length in the range. */
export const Length = /* @__PURE__ */ defineHelper('Length', 2, lengthHelper);
