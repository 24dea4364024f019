import { checkArgument } from '../../core/arguments';
import { measure } from '../../core/measure';
import { BuiltInNode, type SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import type { BranchMark, OtherwiseOutput } from '../../types/branches';
import type { Infer, InferInput, RequiredNode, Template } from '../../types/infer';
import type { WaitsOf } from '../../types/waits';
import { isObject } from '../../values/kinds';
import { assertSynchronous } from '../kit/assertions';
import { defineHelper } from '../kit/define-helper';
import { helper, helperCall } from '../kit/helper';
import { Anything } from '../scalars/named-types';

class WhenSchema extends BuiltInNode {
  constructor(
    private readonly condition: SchemaNode,
    private readonly met: SchemaNode,
    private readonly otherwise: SchemaNode,
  ) {
    super(measure([met, otherwise], false, [condition]));
  }

  override '~structure'(): Structure {
    const { condition, met, otherwise } = this;
    return { asks: [condition], condition, alternatives: [met, otherwise] };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    // The condition sees the keys that earlier parts of a `Both` have stripped, as a hash does.
    const seen = (isObject(value) && walk.strippedKeys?.unstripped(value)) || value;
    return walk.delegate(walk.accepts(this.condition, seen) ? this.met : this.otherwise, value);
  }

  override '~expression'(): unknown {
    const otherwise = this.otherwise === Anything ? undefined : this.otherwise;
    return helperCall('When', this.condition, this.met, otherwise);
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    const [met, otherwise] = [this.met, this.otherwise].map((node) =>
      code.check(node, value, output),
    );
    return `${code.ask(this.condition, value)}?${met}:${otherwise}`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.when(this.condition, this.met, this.otherwise);
  }

  override example(make: ExampleMaker): unknown {
    const { condition, met, otherwise } = this;
    const [found] = make.ofAny([met, otherwise]).filter((example) => make.accepts(this, example));
    return found ?? make.ofAll(this, [met, condition, otherwise]);
  }
}

type IfLeftOut<Otherwise> = Otherwise extends undefined ? unknown : never;

/**
 * Checks a value against `then` if it matches the template `condition`, and else against
 * `otherwise`, which is `Anything` by default. For a condition on some keys, use `HashWith`.
 * @example compile(When(HashWith({ paid: true }), HashWith({ on: Date }))).matches({ paid: true }); // => false
 */
function whenHelper<
  const Then extends Template,
  const Otherwise extends Template = typeof Anything,
>(
  condition: Template,
  then: Then,
  otherwise?: Otherwise,
): RequiredNode<
  Infer<Then> | OtherwiseOutput<Infer<Otherwise> | IfLeftOut<Otherwise>, Infer<Then>>,
  InferInput<Then> | InferInput<Otherwise> | IfLeftOut<Otherwise>,
  WaitsOf<Then | Otherwise> & BranchMark<Infer<Then>, Infer<Otherwise>>
> {
  checkArgument(then !== undefined, 'When: the second argument', 'a template', then);
  return helper(helperCall('When', condition, then, otherwise), (context) => {
    const asked = assertSynchronous(context.compile(condition, 'if'), context);
    const met = context.compile(then, 'then');
    return new WhenSchema(
      asked,
      met,
      otherwise === undefined ? Anything : context.compile(otherwise, 'else'),
    );
  });
}

export const When = /* @__PURE__ */ defineHelper('When', 3, whenHelper);
