import { FORMAT_TESTS, type FormatName } from '../../formats/tests';
import {
  boundsOf,
  checkFormatName,
  checkPredicate,
  checkStep,
  membersOf,
  type Point,
  type RangeOptions,
} from '../../nodes/kit/arguments';
import { givenOptions, helperCall } from '../../nodes/kit/helper';
import { checkSizes } from '../../nodes/kit/sizes';
import type { Test } from '../../values/classes';
import { isDate, kindOf, timeOf } from '../../values/kinds';
import { lengthOf, unitOf } from '../../values/length';
import { isMultipleOf } from '../../values/multiples';
import type { Build } from '../compiler';
import { define, Helper, type Main } from '../helper';
import { leafNode, predicateNode, stringNode, valuesNode } from '../nodes/leaves';
import { wrongType, type Problem } from '../walk';

/** A type that is written as a bare name. */
class NamedType extends Helper {
  constructor(
    private readonly name: string,
    test: Test,
    kinds: string[],
  ) {
    const explain = (): Problem => wrongType(name);
    super(name, ({ options }) =>
      leafNode({ template: this, type: name, kinds, test, explain }, options.cast),
    );
  }

  override source(): string {
    return this.name;
  }
}

/**
 * Every value. As a key's template, the key is still required.
 * @example { payload: Anything }
 */
export const Anything = /* @__PURE__ */ new NamedType(
  'Anything',
  () => true,
  [],
) as unknown as Main['Anything'];

/**
 * Whole numbers.
 * @example { count: Integer }
 */
export const Integer = /* @__PURE__ */ new NamedType(
  'Integer',
  (value) => Number.isInteger(value),
  ['Number'],
) as unknown as Main['Integer'];

/**
 * Values of the bounds' own type, from `min` to `max` inclusive. A `null` bound is open, and the
 * options `excludeMin` and `excludeMax` leave a bound out.
 * @example Range(1, 5)
 */
export const Range: Main['Range'] = /* @__PURE__ */ define('Range', 3, range);

function range(min: unknown, max: unknown, given?: RangeOptions): Build {
  const { kind, low, high, options } = boundsOf(min, max, given);
  const { excludeMin = false, excludeMax = false } = options;
  const boundAt = (point: Point | null): unknown =>
    kind === 'Date' && point !== null ? new Date(point as number) : point;
  const type = typeof (low ?? high);
  const isOfKind = kind === 'Date' ? isDate : (value: unknown) => typeof value === type;

  function test(value: unknown): boolean {
    const point = (kind === 'Date' ? timeOf(value) : value) as Point;
    // An open end stops short of Infinity, as `Number` does.
    return (
      typeof point === type &&
      (low === null ? point !== -Infinity : excludeMin ? point > low : point >= low) &&
      (high === null ? point !== Infinity : excludeMax ? point < high : point <= high)
    );
  }

  function explain(value: unknown): Problem {
    if (!isOfKind(value)) return wrongType(kind);
    const min = low === -Infinity ? null : boundAt(low);
    const max = high === Infinity ? null : boundAt(high);
    return { code: 'range', params: { min, max, excludeMin, excludeMax } };
  }

  const template = helperCall('Range', boundAt(low), boundAt(high), givenOptions(options));
  return (context) => leafNode({ template, kinds: [kind], test, explain }, context.options.cast);
}

/**
 * Strings (in code points), arrays, Sets, Maps and hashes (in keys) of a length in the range.
 * @example Both(String, Length(1, 80))
 */
export const Length: Main['Length'] = /* @__PURE__ */ define('Length', 2, length);

function length(min: number, given?: number | null): Build {
  const limit = given ?? Infinity;
  checkSizes('Length', min, limit);
  const max = limit === Infinity ? null : limit;

  function test(value: unknown): boolean {
    // A code point is one or two units, so most strings need not be counted.
    if (typeof value === 'string' && value.length >= min * 2 - 1 && value.length <= limit)
      return true;
    const count = lengthOf(value);
    return count >= min && count <= limit;
  }

  const explain = (value: unknown): Problem =>
    lengthOf(value) >= 0
      ? { code: 'length', params: { min, max, unit: unitOf(value) } }
      : wrongType('String');
  return () => leafNode({ template: helperCall('Length', min, max ?? undefined), test, explain });
}

/**
 * Multiples of a step, by their decimal digits: `143.48` is a multiple of `0.01`.
 * @example MultipleOf(0.01)
 */
export const MultipleOf: Main['MultipleOf'] = /* @__PURE__ */ define('MultipleOf', 1, multipleOf);

function multipleOf(step: number | bigint): Build {
  checkStep(step);
  const template = helperCall('MultipleOf', step);
  const kind = kindOf(step);
  const test = (value: unknown): boolean => isMultipleOf(value, step);
  const explain = (value: unknown): Problem =>
    typeof value === typeof step
      ? { code: 'multiple_of', params: { divisor: step } }
      : wrongType(kind);
  return ({ options }) => leafNode({ template, kinds: [kind], test, explain }, options.cast);
}

/**
 * Strings in a well-known format.
 * @example Format('email')
 */
export const Format: Main['Format'] = /* @__PURE__ */ define('Format', 1, format);

function format(name: FormatName): Build {
  checkFormatName(name);
  const problem = (): Problem => ({ code: 'format', params: { format: name } });
  return () => stringNode(helperCall('Format', name), FORMAT_TESTS[name], problem);
}

/**
 * The values of a TypeScript enum, or of a `const` object.
 * @example Enum({ Up: 1, Down: 2 })
 */
export const Enum: Main['Enum'] = /* @__PURE__ */ define('Enum', 1, enumeration);

function enumeration(given: object): Build {
  membersOf(given);
  return ({ options }) => {
    const members = membersOf(given);
    const values = [...new Set(Object.values(members))];
    return valuesNode(helperCall('Enum', members), values, options.cast);
  };
}

/**
 * Values for which `test` returns something truthy. The description stands for it in messages.
 * @example Satisfying(Number.isSafeInteger, 'a safe integer')
 */
export const Satisfying: Main['Satisfying'] = /* @__PURE__ */ define('Satisfying', 2, satisfying);

function satisfying(test: unknown, description?: string): Build {
  checkPredicate(test, description);
  const params = description === undefined ? {} : { description };
  return () => predicateNode(helperCall('Satisfying', test, description), test, params);
}
