import { checkOptions, demand } from '../../core/arguments';
import type { SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Print } from '../../print/print';
import type { RequiredNode, Shape, Side, Template } from '../../types/infer';
import { isArray } from '../../values/kinds';
import { ArraySchema } from './array';
import { compileOption, givenOptions, helper, printHelper, TEMPLATE } from '../kit/helper';

/** The element that it inherits is that of the rest. */
class TupleSchema extends ArraySchema {
  constructor(
    private readonly positions: readonly SchemaNode[],
    rest: SchemaNode | undefined,
    cast: boolean,
  ) {
    super(rest, cast);
  }

  protected override fits(length: number): boolean {
    return this.element ? length >= this.positions.length : length === this.positions.length;
  }

  protected override nodeAt(index: number): SchemaNode | undefined {
    return index < this.positions.length ? this.positions[index] : this.element;
  }

  override source(print: Print): string {
    return printHelper(print, 'Tuple', this.positions, givenOptions({ rest: this.element }));
  }

  protected override emitList(code: CodeWriter): string {
    const { length } = this.positions;
    const checks = this.positions.map(
      (node, index) => `x=v[${index}];if(!${code.check(node, 'x')})return false;`,
    );
    const rest = this.element ? super.emitList(code, length) : '';
    return `if(v.length${this.element ? '<' : '!=='}${length})return false;let x;${checks.join('')}${rest}`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    const { length } = this.positions;
    if (!length) return super.jsonSchema(json);
    return {
      type: 'array',
      prefixItems: this.positions.map((node, index) => json.of(node, index)),
      minItems: length,
      ...(this.element
        ? { items: json.of(this.element, 'rest') }
        : { maxItems: length, items: false }),
    };
  }

  override example(make: ExampleMaker): unknown {
    return this.positions.map((node, index) => make.of(node, index));
  }
}

type Positions<Ts, S extends Side> = { -readonly [K in keyof Ts]: Shape<Ts[K], S> };

type TupleShape<Ts, Options, S extends Side> =
  Positions<Ts, S> extends infer Head extends unknown[]
    ? 'rest' extends keyof Options
      ? [...Head, ...Shape<Options['rest'], S>[]]
      : Head
    : never;

/** An array whose elements match by position. Further ones must match `rest`. */
export function Tuple<
  const Ts extends readonly Template[],
  const O extends { readonly rest?: Template } = object,
>(
  positions: Ts,
  options?: O,
): RequiredNode<TupleShape<Ts, O, 'output'>, TupleShape<Ts, O, 'input'>> {
  demand(isArray(positions), 'Tuple: the positions', 'an array of templates', positions);
  checkOptions('Tuple', options, { rest: TEMPLATE });
  return helper('Tuple', [positions, options], (context) => {
    context.watch(positions);
    const nodes = Array.from(positions, (template, index) => context.compile(template, index));
    return new TupleSchema(nodes, compileOption(options, 'rest', context), context.options.cast);
  });
}
