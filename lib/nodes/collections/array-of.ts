import { BOOLEAN, checkOptions, demand, type Allowed } from '../../core/arguments';
import { INVALID } from '../../core/invalid';
import { measure, unbounded } from '../../core/measure';
import { BuiltInNode, type SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { Modes, Walk } from '../../core/walk';
import { print, type Print } from '../../print/print';
import type { Infer, InferInput, RequiredNode, Template } from '../../types/infer';
import type { WaitsOf } from '../../types/waits';
import { isArray } from '../../values/kinds';
import { defineHelper } from '../kit/define-helper';
import { compileOption, givenOptions, helper, printHelper, TEMPLATE } from '../kit/helper';
import { answeredAtOnce } from '../kit/question';
import { demandSizes, sizeKeywords } from '../kit/sizes';
import { Wrapper } from '../kit/wrapper';
import { BothSchema } from '../logic/both';
import { ArraySchema } from './array';
import { findDuplicate } from './duplicates';

export interface ArrayOptions {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  /** No two elements are deeply equal. */
  readonly unique?: boolean | undefined;
  /** At least one element matches this template too. */
  readonly contains?: Template;
}

/** The options, with `contains` compiled. */
type Rules = ArrayOptions & { readonly contains?: SchemaNode | undefined };

const BUILDING: Modes = { building: true };

class ArrayOfSchema extends ArraySchema {
  constructor(
    private readonly element: SchemaNode,
    private readonly rules: Rules,
    cast: boolean,
  ) {
    const { min = null, max = Infinity } = rules;
    super(element, cast, { min, max: max === Infinity ? null : max });
  }

  override source(print: Print): string {
    return printHelper(print, 'ArrayOf', this.element, givenOptions(this.rules));
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    // `contains` implies an element, but Ajv can let an empty array pass unless that is said.
    const min = Math.max(this.min, this.rules.contains ? 1 : 0);
    return { ...super.jsonSchema(json), ...sizeKeywords('Items', min, this.max) };
  }

  override example(make: ExampleMaker): unknown {
    return this.exampleFor(this, make);
  }

  /** An example that matches `whole`, which is this node or one that judges its elements. */
  exampleFor(whole: SchemaNode, make: ExampleMaker): unknown {
    const { element, min, max } = this;
    const { unique, contains } = this.rules;
    const count = Math.min(min || 1, max);
    const both = contains && new BothSchema([element, contains], false);
    const firsts = both ? [make.ofAll(both, [contains, element])] : [];
    const [sample] = min > firsts.length ? [make.of(element, 0)] : make.ofAny([element], 0);
    if (sample === undefined && !min) return make.pick(whole, [firsts]);
    const elements = unique
      ? [...new Set([...firsts, ...make.variations(element, sample, count + 1)])]
      : [...firsts, ...Array(count).fill(sample)];
    return make.pick(whole, [elements.slice(0, count)]);
  }
}

/** A list of which some element matches a node. */
class SomeElementSchema extends BuiltInNode {
  constructor(readonly wanted: SchemaNode) {
    super(measure([wanted]));
  }

  override check(list: unknown, walk: Walk): boolean {
    return (
      (list as unknown[]).findIndex((item, index) => walk.check(this.wanted, item, index)) >= 0
    );
  }

  override emit(code: CodeWriter, value: string): string {
    return code.routine(this, value, () => {
      const found = `if(${code.check(this.wanted, 'x')})return true`;
      return `${code.enter}for(let i=0;i<v.length;i++){const x=v[i];${found}}return false;`;
    });
  }
}

/** An array under `unique` or `contains`, which judge the output once every element has one. */
class JudgedArraySchema extends Wrapper {
  private readonly some: SomeElementSchema | undefined;

  constructor(
    private readonly array: ArrayOfSchema,
    private readonly rules: Rules,
  ) {
    super(array);
    this.some = rules.contains && new SomeElementSchema(rules.contains);
    const known = measure([array], false, this.some ? [this.some] : []);
    // Like recursion, comparing elements descends further than the template's nodes do.
    this['~measure'] = rules.unique ? unbounded(known) : known;
  }

  override '~structure'(): Structure {
    return { wraps: this.array, refines: true };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const list = walk.delegateUnder(BUILDING, this.array, value) as unknown[] | typeof INVALID;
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
    const { some } = this;
    if (!some) return true;
    const found = isArray(value) ? walk.accepts(some, list) : walk.accepts(some.wanted, list[0]);
    if (!found && walk.explaining) {
      walk.fail(this, value, {
        code: 'contains',
        note: `no element matches ${print(some.wanted)}`,
      });
    }
    return found;
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    const { some } = this;
    const { test, result: list } = code.evaluate(this.array, value);
    const tests = [test];
    if (this.rules.unique) {
      const limits = `${code.depth},${code.constant(code.limits.maxDepth)}`;
      tests.push(`!${code.constant(findDuplicate)}(${list},${limits},${value})`);
    }
    if (some) {
      const lone = code.variable();
      const alone = `(${lone}=${list}[0],${code.ask(some.wanted, lone)})`;
      tests.push(`(${code.constant(isArray)}(${value})?${code.ask(some, list)}:${alone})`);
    }
    return [...tests, code.give(output, list)].join('&&');
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    const { unique, contains } = this.rules;
    const { reshapes } = json;
    const schema = this.array.jsonSchema(json);
    if (json.io === 'input' && json.reshapes > reshapes) {
      return { ...json.refuse(this, 'unique and contains judge converted elements'), ...schema };
    }
    return {
      ...schema,
      ...(unique && { uniqueItems: true }),
      ...(contains && { contains: json.ofInput(contains, 'contains') }),
    };
  }

  override example(make: ExampleMaker): unknown {
    return this.array.exampleFor(this, make);
  }
}

function checkArrayOptions(options: ArrayOptions | undefined): ArrayOptions {
  const size: Allowed = { is: 'a number', test: (value) => typeof value === 'number' };
  const allowed = { min: size, max: size, unique: BOOLEAN, contains: TEMPLATE };
  const given = checkOptions('ArrayOf', options, allowed);
  demandSizes('ArrayOf', given.min ?? 0, given.max ?? Infinity);
  const roomy = given.max !== 0 || !('contains' in given);
  demand(roomy, 'ArrayOf: max', 'above 0 beside contains', given.max);
  return given;
}

function arrayOfHelper<const T extends Template>(
  element: T,
  options?: ArrayOptions,
): RequiredNode<Infer<T>[], InferInput<T>[], WaitsOf<T>> {
  checkArrayOptions(options);
  return helper('ArrayOf', [element, options], (context) => {
    const node = context.compile(element, 0);
    const wanted = compileOption(options, 'contains', context);
    const contains = wanted && answeredAtOnce(wanted, context);
    const rules = { ...checkArrayOptions(options), contains };
    const array = new ArrayOfSchema(node, rules, context.options.cast);
    return rules.unique || contains ? new JudgedArraySchema(array, rules) : array;
  });
}

/** An array of `T`, with limits on its length and its elements. */
export const ArrayOf = /* @__PURE__ */ defineHelper('ArrayOf', 2, arrayOfHelper);
