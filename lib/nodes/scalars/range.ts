import type { MismatchCode, Params } from '../../core/mismatch';
import type { SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { RequiredNode } from '../../types/infer';
import { isDate, timeOf } from '../../values/kinds';
import { boundsOf, type Point, type RangeOptions } from '../kit/arguments';
import { defineHelper } from '../kit/define-helper';
import { givenOptions, helperCall } from '../kit/helper';
import { Leaf } from '../kit/leaf';

export type { RangeOptions };

class RangeSchema<Type> extends Leaf<Type> {
  private readonly type: string;

  constructor(
    private readonly kind: string,
    private readonly min: Point | null,
    private readonly max: Point | null,
    private readonly options: RangeOptions,
  ) {
    super();
    this.type = typeof (min ?? max);
  }

  override '~structure'(): Structure {
    return { castKinds: [this.kind] };
  }

  override check(value: unknown): boolean {
    const { min, max, options } = this;
    const point = (this.kind === 'Date' ? timeOf(value) : value) as Point;
    // An open end stops short of Infinity, as `Number` does.
    return (
      typeof point === this.type &&
      (min === null ? point !== -Infinity : options.excludeMin ? point > min : point >= min) &&
      (max === null ? point !== Infinity : options.excludeMax ? point < max : point <= max)
    );
  }

  override mismatchCode(value: unknown): MismatchCode {
    const typed = this.kind === 'Date' ? isDate(value) : typeof value === this.type;
    return typed ? 'range' : 'type';
  }

  override mismatchParams(code: MismatchCode): Params {
    if (code === 'type') return { type: this.kind };
    const { excludeMin = false, excludeMax = false } = this.options;
    const min = this.min === -Infinity ? null : this.valueAt(this.min);
    const max = this.max === Infinity ? null : this.valueAt(this.max);
    return { min, max, excludeMin, excludeMax };
  }

  override '~expression'(): unknown {
    return helperCall(
      'Range',
      this.valueAt(this.min),
      this.valueAt(this.max),
      givenOptions(this.options),
    );
  }

  override emit(code: CodeWriter, value: string): string {
    if (this.kind !== 'Number') return super.emit(code, value);
    const above = this.min === null || this.options.excludeMin ? '>' : '>=';
    const below = this.max === null || this.options.excludeMax ? '<' : '<=';
    const [min, max] = [this.min ?? -Infinity, this.max ?? Infinity].map((bound) =>
      code.constant(bound),
    );
    return `typeof ${value}==="number"&&${value}${above}${min}&&${value}${below}${max}`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    if (this.kind !== 'Number' || this.min === Infinity || this.max === -Infinity)
      return json.refuse(this);
    const { excludeMin, excludeMax } = this.options;
    return {
      type: 'number',
      ...(Number.isFinite(this.min) && { [excludeMin ? 'exclusiveMinimum' : 'minimum']: this.min }),
      ...(Number.isFinite(this.max) && { [excludeMax ? 'exclusiveMaximum' : 'maximum']: this.max }),
    };
  }

  override example(make: ExampleMaker): unknown {
    const bounds = [this.min, this.max].filter(
      (bound) => bound !== null && bound !== Infinity && bound !== -Infinity,
    );
    const inside = bounds.flatMap((bound) => neighbours(bound!));
    if (bounds.length > 1 && this.type === 'number')
      inside.push(Number(this.min) / 2 + Number(this.max) / 2);
    return make.pick(
      this,
      inside.map((point) => this.valueAt(point)),
    );
  }

  private valueAt(point: Point | null): unknown {
    return this.kind === 'Date' && point !== null ? new Date(point as number) : point;
  }
}

function neighbours(point: Point): Point[] {
  if (typeof point === 'string') return [point, `${point}a`, ''];
  return typeof point === 'bigint'
    ? [point, point + 1n, point - 1n]
    : [point, point + 1, point - 1];
}

/**
 * Matches numbers, bigints, strings or Dates from `min` to `max` inclusive. A bound of `null` is no
 * limit. The options `excludeMin` and `excludeMax` leave out the bound itself.
 * @example compile(Range(1, 5)).matches(7); // => false
 */
function rangeHelper(
  min: number | null,
  max: number | null,
  options?: RangeOptions,
): RequiredNode<number>;
/**
 * Matches bigints from `min` to `max` inclusive. A bound of `null` is no limit. The options
 * `excludeMin` and `excludeMax` leave out the bound itself.
 * @example compile(Range(0n, null, { excludeMin: true })).matches(0n); // => false
 */
function rangeHelper(
  min: bigint | null,
  max: bigint | null,
  options?: RangeOptions,
): RequiredNode<bigint>;
/**
 * Matches strings from `min` to `max` inclusive, as `<` orders them. A bound of `null` is no limit.
 * The options `excludeMin` and `excludeMax` leave out the bound itself.
 * @example compile(Range('a', 'f')).matches('c'); // => true
 */
function rangeHelper(
  min: string | null,
  max: string | null,
  options?: RangeOptions,
): RequiredNode<string>;
/**
 * Matches Dates from `min` to `max` inclusive. A bound of `null` is no limit. The options
 * `excludeMin` and `excludeMax` leave out the bound itself.
 * @example compile(Range(new Date('2020-01-01'), null)).matches(new Date('1999-12-31')); // => false
 */
function rangeHelper(
  min: Date | null,
  max: Date | null,
  options?: RangeOptions,
): RequiredNode<Date>;
function rangeHelper(min: unknown, max: unknown, options?: RangeOptions): SchemaNode {
  const bounds = boundsOf(min, max, options);
  return new RangeSchema(bounds.kind, bounds.low, bounds.high, bounds.options);
}

export const Range = /* @__PURE__ */ defineHelper('Range', 3, rangeHelper);
