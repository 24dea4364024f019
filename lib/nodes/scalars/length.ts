import { demand } from '../../core/arguments';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Walk } from '../../core/walk';
import type { Print } from '../../print/print';
import type { RequiredNode } from '../../types/infer';
import { isArray, isHash, isMap, isSet } from '../../values/kinds';
import { printHelper } from '../kit/helper';
import { Leaf } from '../kit/leaf';

class LengthSchema extends Leaf<string | object> {
  constructor(
    private readonly min: number,
    private readonly max: number,
  ) {
    super();
  }

  override check(value: unknown): boolean {
    const length = lengthOf(value);
    return length >= this.min && length <= this.max;
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    if (this.check(value)) return value;
    const length = walk.explaining ? lengthOf(value) : NaN;
    return walk.fail(this, value, length >= 0 ? { note: `its length is ${length}` } : undefined);
  }

  override mismatchCode(value: unknown): string {
    return lengthOf(value) >= 0 ? 'length' : 'type';
  }

  override source(print: Print): string {
    return printHelper(print, 'Length', this.min, this.max === Infinity ? undefined : this.max);
  }

  /** A code point is one or two units, so most strings are decided by their `length` alone. */
  override emit(code: CodeWriter, value: string): string {
    const [surely, max] = [this.min * 2 - 1, this.max].map((bound) => code.constant(bound));
    const quick = `typeof ${value}==="string"&&${value}.length>=${surely}&&${value}.length<=${max}`;
    return `${quick}||${super.emit(code, value)}`;
  }

  override jsonSchema(_json: JSONWriter): JSONSchema {
    const types = { string: 'Length', array: 'Items', object: 'Properties' };
    return {
      anyOf: Object.entries(types).map(([type, unit]) => ({
        type,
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
  for (let index = text.search(/[\ud800-\udbff]/); index >= 0 && index < text.length; index++) {
    if (text.codePointAt(index)! > 0xffff) count--;
  }
  return count;
}

export function sizeKeywords(unit: string, min: number, max: number): JSONSchema {
  return {
    ...(min > 0 && { [`min${unit}`]: min }),
    ...(max < Infinity && { [`max${unit}`]: max }),
  };
}

export function demandSizes(owner: string, min: number, max: number): void {
  const isSize = (size: number): boolean => Number.isInteger(size) && size >= 0;
  demand(isSize(min), `${owner}: min`, 'a whole number from 0 up', min);
  demand(
    (isSize(max) || max === Infinity) && max >= min,
    `${owner}: max`,
    `a whole number from min (${min}) up`,
    max,
  );
}

/** Strings (in code points), arrays, Sets, Maps and hashes (in keys) of a length in the range. */
export function Length(min: number, max?: number | null): RequiredNode<string | object> {
  demandSizes('Length', min, max ?? Infinity);
  return new LengthSchema(min, max ?? Infinity);
}
