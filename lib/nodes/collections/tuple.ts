import type { SchemaNode } from '../../core/node';
import type { ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { RequiredNode, Shape, Side, Template } from '../../types/infer';
import type { WaitsOf } from '../../types/waits';
import { minimumOf } from '../kit/arguments';
import { defineHelper } from '../kit/define-helper';
import { compileOption, givenOptions, helper, helperCall } from '../kit/helper';
import { ArraySchema } from './array';

export interface TupleOptions {
  /** The template of the elements after the last position. */
  readonly rest?: Template;
  /** The elements from this position on may be absent. */
  readonly min?: number | undefined;
}

class TupleSchema extends ArraySchema {
  constructor(
    positions: readonly SchemaNode[],
    rest: SchemaNode | undefined,
    min: number,
    cast: boolean,
  ) {
    super(rest, cast, { min, max: rest ? null : positions.length }, positions);
  }

  override '~expression'(): unknown {
    const min = this.min < this.positions.length ? this.min : undefined;
    return helperCall('Tuple', this.positions, givenOptions({ rest: this.rest, min }));
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    const { positions, rest, min } = this;
    if (!positions.length) return super.jsonSchema(json);
    return {
      type: 'array',
      prefixItems: positions.map((node, index) => json.of(node, index)),
      ...(min > 0 && { minItems: min }),
      ...(rest ? { items: json.of(rest, 'rest') } : { maxItems: positions.length, items: false }),
    };
  }

  override example(make: ExampleMaker): unknown {
    const elements = [];
    for (const [index, node] of this.positions.entries()) {
      const found = index < this.min ? [make.of(node, index)] : make.ofAny([node], index);
      if (!found.length) break;
      elements.push(found[0]);
    }
    return elements;
  }
}

type Positions<Ts, S extends Side> = { -readonly [K in keyof Ts]: Shape<Ts[K], S> };

/** The tuple with its elements from position `Min` on optional. */
export type OptionalFrom<
  List extends unknown[],
  Min,
  Head extends unknown[] = [],
> = Head['length'] extends Min
  ? [...Head, ...Partial<List>]
  : List extends [infer First, ...infer Others]
    ? OptionalFrom<Others, Min, [...Head, First]>
    : Head;

type Shortened<List extends unknown[], Options> = Options extends {
  readonly min: infer Min extends number | undefined;
}
  ? OptionalFrom<List, Min>
  : List;

type TupleShape<Ts, Options, S extends Side> =
  Positions<Ts, S> extends infer Head extends unknown[]
    ? 'rest' extends keyof Options
      ? [...Shortened<Head, Options>, ...Shape<Options['rest'], S>[]]
      : Shortened<Head, Options>
    : never;

/**
 * Matches an array whose elements match the templates by position. The option `rest` is a template
 * for further elements, and `min` lets the elements from that position on be absent.
 * @example compile(Tuple([String, Number])).matches(['tea', 2]); // => true
 */
function tupleHelper<const Ts extends readonly Template[], const O extends TupleOptions = object>(
  positions: Ts,
  options?: O,
): RequiredNode<TupleShape<Ts, O, 'output'>, TupleShape<Ts, O, 'input'>, WaitsOf<Ts | O>> {
  minimumOf(positions, options);
  return helper(helperCall('Tuple', positions, options), (context) => {
    context.watch(positions);
    const nodes = Array.from(positions, (template, index) => context.compile(template, index));
    const rest = compileOption(options, 'rest', context);
    return new TupleSchema(nodes, rest, minimumOf(positions, options), context.options.cast);
  });
}

export const Tuple = /* @__PURE__ */ defineHelper(
  'Tuple',
  2,
  tupleHelper,
  'put the positions in one array, as in Tuple([A, B])',
);
