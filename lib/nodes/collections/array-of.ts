import { BOOLEAN, checkOptions, demand, type Allowed } from '../../core/arguments';
import { TooDeep } from '../../core/errors';
import { INVALID } from '../../core/invalid';
import { mayConvert, type SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Limits, Walk } from '../../core/walk';
import { print, type Print } from '../../print/print';
import type { Infer, InferInput, RequiredNode, Template } from '../../types/infer';
import { Equality } from '../../values/equality';
import { isArray } from '../../values/kinds';
import { ArraySchema } from './array';
import { BothSchema } from '../logic/both';
import { compileOption, givenOptions, helper, printHelper, TEMPLATE } from '../kit/helper';
import { demandSizes, sizeKeywords } from '../scalars/length';
import { unlessConverting } from '../kit/output';

export interface ArrayOptions {
  readonly min?: number;
  readonly max?: number;
  /** No two elements are deeply equal. */
  readonly unique?: boolean;
  /** At least one element matches this template too. */
  readonly contains?: Template;
}

class ArrayOfSchema extends ArraySchema {
  readonly #min: number;
  readonly #max: number;

  constructor(
    element: SchemaNode,
    private readonly options: ArrayOptions,
    private readonly contains: SchemaNode | undefined,
    cast: boolean,
  ) {
    super(element, cast);
    this.#min = options.min ?? 0;
    this.#max = options.max ?? Infinity;
    // Like recursion, comparing elements descends further than the template's nodes do.
    if (options.unique) this.weight = Infinity;
  }

  protected override fits(length: number): boolean {
    return length >= this.#min && length <= this.#max;
  }

  /** `unique` and `contains` judge the output, once every element has one. */
  protected override evaluateList(list: unknown[], value: unknown, walk: Walk): unknown {
    if (!this.options.unique && !this.contains) return super.evaluateList(list, value, walk);
    const { building } = walk;
    walk.building = mayConvert(this.element!);
    const output = super.evaluateList(list, value, walk) as unknown[] | typeof INVALID;
    walk.building = building;
    if (output === INVALID) return INVALID;
    const unique = this.#checkUnique(output, value, walk);
    return (unique || walk.explaining) && this.#checkContains(output, value, walk) && unique
      ? output
      : INVALID;
  }

  #checkUnique(list: unknown[], value: unknown, walk: Walk): boolean {
    const pair =
      this.options.unique &&
      isArray(value) &&
      findDuplicate(list, walk.depth + 1, walk.limits, value);
    if (pair)
      walk.fail(this, value, { code: 'unique', note: `elements ${pair.join(' and ')} are equal` });
    return !pair;
  }

  #checkContains(list: unknown[], value: unknown, walk: Walk): boolean {
    const { contains } = this;
    if (!contains) return true;
    const { explaining } = walk;
    walk.explaining = false;
    const found = isArray(value)
      ? list.findIndex((item, index) => walk.check(contains, item, index)) >= 0
      : walk.accepts(contains, list[0]);
    walk.explaining = explaining;
    if (!found && explaining)
      walk.fail(this, value, { code: 'contains', note: `no element matches ${print(contains)}` });
    return found;
  }

  override source(print: Print): string {
    return printHelper(
      print,
      'ArrayOf',
      this.element,
      givenOptions({ ...this.options, contains: this.contains }),
    );
  }

  override emit(code: CodeWriter, value: string): string {
    if (!this.options.unique && !this.contains) return super.emit(code, value);
    if (this.element!.converts) return code.interpret(this, value);
    const own = super.emit(code, value);
    return mayConvert(this.element!) ? unlessConverting(code, this, value, own) : own;
  }

  protected override emitList(code: CodeWriter): string {
    let statements = `if(v.length<${code.constant(this.#min)}||v.length>${code.constant(this.#max)})return false;`;
    statements += super.emitList(code);
    if (this.options.unique) {
      statements += `if(${code.constant(findDuplicate)}(v,d,${code.constant(code.limits)},v))return false;`;
    }
    if (!this.contains) return statements;
    return `${statements}for(let i=0;i<v.length;i++){const x=v[i];if(${code.check(this.contains, 'x')})return true}return false;`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    const { reshapes } = json;
    // `contains` implies an element, but Ajv can let an empty array pass unless that is said.
    const min = Math.max(this.#min, this.contains ? 1 : 0);
    const schema = { ...super.jsonSchema(json), ...sizeKeywords('Items', min, this.#max) };
    if (!this.options.unique && !this.contains) return schema;
    if (json.io === 'input' && json.reshapes > reshapes) {
      return { ...json.refuse(this, 'unique and contains judge converted elements'), ...schema };
    }
    return {
      ...schema,
      ...(this.options.unique && { uniqueItems: true }),
      ...(this.contains && { contains: json.ofInput(this.contains, 'contains') }),
    };
  }

  override example(make: ExampleMaker): unknown {
    const count = Math.min(this.#min || 1, this.#max);
    const firsts = this.contains
      ? [make.ofAll(new BothSchema([this.element!, this.contains]), [this.contains, this.element!])]
      : [];
    const [element] =
      this.#min > firsts.length ? [make.of(this.element!, 0)] : make.ofAny([this.element!], 0);
    if (element === undefined && !this.#min) return make.pick(this, [firsts]);
    const others = this.options.unique
      ? make.variations(this.element!, element, count + 1)
      : Array(count).fill(element);
    const distinct = this.options.unique
      ? [...new Set([...firsts, ...others])]
      : [...firsts, ...others];
    return make.pick(this, [distinct.slice(0, count)]);
  }
}

/** The indexes of the first two equal elements. `depth` counts the list itself. */
function findDuplicate(
  list: unknown[],
  depth: number,
  limits: Limits,
  value: unknown,
): [number, number] | undefined {
  const equality = new Equality((level) => {
    if (level >= limits.maxDepth) throw new TooDeep(value);
  });
  const firsts = new Map<number, number>();
  for (let index = 0; index < list.length; index++) {
    const id = equality.idOf(list[index], depth);
    const first = firsts.get(id);
    if (first !== undefined) return [first, index];
    firsts.set(id, index);
  }
  return undefined;
}

/** An array of `T`, with limits on its length and its elements. */
export function ArrayOf<const T extends Template>(
  element: T,
  options?: ArrayOptions,
): RequiredNode<Infer<T>[], InferInput<T>[]> {
  const checked = (): ArrayOptions => {
    const size: Allowed = { is: 'a number', test: (value) => typeof value === 'number' };
    const given = checkOptions('ArrayOf', options, {
      min: size,
      max: size,
      unique: BOOLEAN,
      contains: TEMPLATE,
    });
    demandSizes('ArrayOf', given.min ?? 0, given.max ?? Infinity);
    demand(
      given.max !== 0 || !('contains' in given),
      'ArrayOf: max',
      'above 0 beside contains',
      given.max,
    );
    return given;
  };
  checked();
  return helper('ArrayOf', [element, options], (context) => {
    const node = context.compile(element, 0);
    return new ArrayOfSchema(
      node,
      checked(),
      compileOption(options, 'contains', context),
      context.options.cast,
    );
  });
}
