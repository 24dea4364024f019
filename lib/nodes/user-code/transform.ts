import { demand } from '../../core/arguments';
import { INVALID } from '../../core/invalid';
import type { MismatchCode } from '../../core/mismatch';
import type { SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Walk } from '../../core/walk';
import type { Print } from '../../print/print';
import type { Infer, InferInput, Known, PresenceOf, Template } from '../../types/infer';
import { isFunction } from '../../values/kinds';
import { helper, printHelper } from '../kit/helper';
import { outputOf } from '../kit/output';
import { Wrapper } from '../kit/wrapper';

class TransformSchema extends Wrapper {
  readonly transforms = true;

  constructor(
    inner: SchemaNode,
    private readonly transform: (value: unknown) => unknown,
  ) {
    super(inner);
    this.converts = true;
  }

  override get transparent(): boolean {
    return false;
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const { inner, transform } = this;
    const output = outputOf(inner, value, walk);
    return output === INVALID ? INVALID : walk.call(this, () => transform(output), value);
  }

  override mismatchCode(): MismatchCode {
    return 'transform';
  }

  override source(print: Print): string {
    return printHelper(print, 'Transform', this.inner, this.transform);
  }

  override emit(code: CodeWriter, value: string): string {
    return code.interpret(this, value);
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    json.reshapes++;
    return json.io === 'input'
      ? json.of(this.inner)
      : json.refuse(this, 'the output of a function');
  }

  override example(make: ExampleMaker): unknown {
    return make.pick(this, [make.of(this.inner)]);
  }
}

/** `T`, whose output goes through a function. If that throws, the value is a mismatch. */
export function Transform<const T extends Template, Output>(
  template: T,
  transform: (value: Infer<T>) => Output,
): SchemaNode<Known<Output>, InferInput<T>, PresenceOf<T>> {
  demand(isFunction(transform), 'Transform: the second argument', 'a function', transform);
  return helper('Transform', [template, transform], (context) => {
    return new TransformSchema(context.compile(template), transform);
  });
}
