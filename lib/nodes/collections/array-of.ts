import {
  BOOLEAN,
  checkArgument,
  checkOptions,
  TEMPLATE,
  type AllowedValues,
} from '../../core/arguments';
import { INVALID } from '../../core/invalid';
import type { JSONSchema, JSONWriter } from '../../core/json-writer';
import { measure, unbounded } from '../../core/measure';
import { BUILDING } from '../../core/modes';
import type { SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import type { Infer, InferInput, RequiredNode, Template } from '../../types/infer';
import type { WaitsOf } from '../../types/waits';
import { isArray } from '../../values/kinds';
import { assertSynchronous } from '../kit/assertions';
import { defineHelper } from '../kit/define-helper';
import { compileOption, givenOptions, helper, helperCall } from '../kit/helper';
import { checkSizes, sizeKeywords } from '../kit/sizes';
import { Wrapper } from '../kit/wrapper';
import { BothSchema } from '../logic/both/node';
import { ArraySchema } from './array';
import { ContainsSchema } from './array-of-contains';
import { findDuplicate } from './duplicates';

export interface ArrayOptions {
  /** The fewest elements that the array may have. */
  readonly min?: number | undefined;
  /** The most elements that the array may have. */
  readonly max?: number | undefined;
  /** No two elements are deeply equal. */
  readonly unique?: boolean | undefined;
  /** At least one element matches this template too. */
  readonly contains?: Template;
  /** How many elements must match `contains`, which is one by default. */
  readonly minContains?: number | undefined;
  /** How many elements may match `contains`. */
  readonly maxContains?: number | undefined;
}

/** The options, with `contains` compiled. */
type Rules = ArrayOptions & { readonly contains?: SchemaNode | undefined };

function fewestContained({ contains, minContains = 1 }: ArrayOptions): number {
  return contains === undefined ? 0 : minContains;
}

class ArrayOfSchema extends ArraySchema {
  constructor(
    private readonly element: SchemaNode,
    private readonly rules: Rules,
    cast: boolean,
  ) {
    const { min = null, max = Infinity } = rules;
    super(element, cast, { min, max: max === Infinity ? null : max });
  }

  override '~expression'(): unknown {
    return helperCall('ArrayOf', this.element, givenOptions(this.rules));
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    // `contains` implies an element, but Ajv can let an empty array pass without `minItems`.
    const min = Math.max(this.min, Math.min(fewestContained(this.rules), 1));
    return { ...super.jsonSchema(json), ...sizeKeywords('Items', min, this.max) };
  }

  override example(make: ExampleMaker): unknown {
    return this.exampleFor(this, make);
  }

  /** An example that matches `whole`, which is this node or the `CheckedElementsSchema` around it. */
  exampleFor(whole: SchemaNode, make: ExampleMaker): unknown {
    const { element, min, max } = this;
    const { unique } = this.rules;
    const count = Math.min(Math.max(min, fewestContained(this.rules), 1), max);
    const firsts = this.containedExamples(make);
    const [sample] = min > firsts.length ? [make.of(element, 0)] : make.ofAny([element], 0);
    if (sample === undefined && !min) return make.pick(whole, [firsts]);
    const elements = unique
      ? [...new Set([...firsts, ...make.variations(element, sample, count + 1)])]
      : [...firsts, ...Array(count).fill(sample)];
    return make.pick(whole, [
      elements.slice(0, count),
      firsts,
      ...this.padded(firsts, sample, make),
    ]);
  }

  /** As many elements as must match `contains`. */
  private containedExamples(make: ExampleMaker): unknown[] {
    const { element, rules } = this;
    const count = fewestContained(rules);
    if (!rules.contains || !count) return [];
    const both = new BothSchema([element, rules.contains], false);
    const first = make.ofAll(both, [rules.contains, element]);
    return rules.unique && count > 1
      ? make.variations(both, first, count)
      : Array(count).fill(first);
  }

  /** Under `maxContains`, a list that is filled up with elements that do not match `contains`. */
  private padded(firsts: unknown[], sample: unknown, make: ExampleMaker): unknown[][] {
    const { contains, maxContains } = this.rules;
    if (!contains || maxContains === undefined) return [];
    const variations = make.variations(this.element, sample, this.min * 2 + 2);
    const others = variations.filter((each) => !make.accepts(contains, each));
    return [[...firsts, ...others].slice(0, Math.max(this.min, firsts.length))];
  }
}

/** An array under `unique` or `contains`, which are checked on the outputs of its elements. */
class CheckedElementsSchema extends Wrapper {
  private readonly contains: ContainsSchema | undefined;

  constructor(
    private readonly array: ArrayOfSchema,
    private readonly rules: Rules,
  ) {
    super(array);
    this.contains =
      rules.contains && new ContainsSchema(rules.contains, rules.minContains, rules.maxContains);
    const known = measure([array], false, this.contains ? [this.contains] : []);
    // Like recursion, comparing elements descends further than the template's nodes do.
    this['~measure'] = rules.unique ? unbounded(known) : known;
  }

  override '~structure'(): Structure {
    return { wraps: this.array, refines: true };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const list = walk.delegate(this.array, value, BUILDING) as unknown[] | typeof INVALID;
    if (list === INVALID) return INVALID;
    const unique = this.checkUnique(list, value, walk);
    if (!unique && !walk.explaining) return INVALID;
    return this.checkContains(list, value, walk) && unique ? list : INVALID;
  }

  private checkUnique(list: unknown[], value: unknown, walk: Walk): boolean {
    const pair = this.rules.unique && findDuplicate(list, walk.depth, walk.limits.maxDepth, value);
    if (!pair) return true;
    walk.fail(this, value, { code: 'unique', note: `elements ${pair.join(' and ')} are equal` });
    return false;
  }

  private checkContains(list: unknown[], value: unknown, walk: Walk): boolean {
    const { contains } = this;
    if (!contains) return true;
    const found = isArray(value)
      ? walk.accepts(contains, list)
      : contains.allows(walk.accepts(contains.wanted, list[0]) ? 1 : 0);
    if (!found && walk.explaining)
      walk.fail(this, value, { code: 'contains', note: contains.note });
    return found;
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    const { contains } = this;
    const { test, result: list } = code.evaluate(this.array, value);
    const tests = [test];
    if (this.rules.unique) {
      const limits = `${code.depth},${code.constant(code.limits.maxDepth)}`;
      tests.push(`!${code.constant(findDuplicate)}(${list},${limits},${value})`);
    }
    if (contains) {
      const single = code.variable();
      const alone = `(${single}=${list}[0],${code.ask(contains.wanted, single)}?${contains.allows(1)}:${contains.allows(0)})`;
      tests.push(`(${code.constant(isArray)}(${value})?${code.ask(contains, list)}:${alone})`);
    }
    return [...tests, code.give(output, list)].join('&&');
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    const { reshapes } = json;
    const schema = this.array.jsonSchema(json);
    if (json.io === 'input' && json.reshapes > reshapes) {
      return { ...json.refuse(this, 'unique and contains judge converted elements'), ...schema };
    }
    return {
      ...schema,
      ...(this.rules.unique && { uniqueItems: true }),
      ...this.contains?.jsonSchema(json),
    };
  }

  override example(make: ExampleMaker): unknown {
    return this.array.exampleFor(this, make);
  }
}

function checkArrayOptions(options: ArrayOptions | undefined): ArrayOptions {
  const size: AllowedValues = { is: 'a number', test: (value) => typeof value === 'number' };
  const allowed = {
    min: size,
    max: size,
    unique: BOOLEAN,
    contains: TEMPLATE,
    minContains: size,
    maxContains: size,
  };
  const given = checkOptions('ArrayOf', options, allowed);
  checkSizes('ArrayOf', given.min ?? 0, given.max ?? Infinity);
  if ('minContains' in given || 'maxContains' in given) checkContainsCounts(given);
  const fewest = fewestContained(given);
  checkArgument(
    (given.max ?? Infinity) >= fewest,
    'ArrayOf: max',
    `above ${fewest - 1} beside contains`,
    given.max,
  );
  return given;
}

function checkContainsCounts({
  contains,
  minContains = 1,
  maxContains = Infinity,
}: ArrayOptions): void {
  checkArgument(contains !== undefined, 'ArrayOf: contains', 'given beside its counts', contains);
  const counted = Number.isInteger(minContains) && minContains >= 0;
  checkArgument(counted, 'ArrayOf: minContains', 'a whole number from 0 up', minContains);
  const whole = Number.isInteger(maxContains) || maxContains === Infinity;
  const wanted = `a whole number from minContains (${minContains}) up`;
  checkArgument(whole && maxContains >= minContains, 'ArrayOf: maxContains', wanted, maxContains);
}

/**
 * Matches an array whose elements all match a template. `min` and `max` limit its length, and
 * `unique` forbids equal elements. `contains` is a template that at least one element must match,
 * or from `minContains` to `maxContains` of them.
 * @example compile(ArrayOf(String, { min: 1 })).matches([]); // => false
 */
function arrayOfHelper<const T extends Template>(
  element: T,
  options?: ArrayOptions,
): RequiredNode<Infer<T>[], InferInput<T>[], WaitsOf<T>> {
  checkArrayOptions(options);
  return helper(helperCall('ArrayOf', element, options), (context) => {
    const node = context.compile(element, 0);
    const wanted = compileOption(options, 'contains', context);
    const contains = wanted && assertSynchronous(wanted, context);
    const rules = { ...checkArrayOptions(options), contains };
    const array = new ArrayOfSchema(node, rules, context.options.cast);
    return rules.unique || contains ? new CheckedElementsSchema(array, rules) : array;
  });
}

export const ArrayOf = /* @__PURE__ */ defineHelper('ArrayOf', 2, arrayOfHelper);
