import { checkArgument } from '../../core/arguments';
import { INVALID } from '../../core/invalid';
import type { JSONSchema, JSONWriter } from '../../core/json-writer';
import type { MismatchCode } from '../../core/mismatch';
import type { Modes } from '../../core/modes';
import type { SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import type { Print } from '../../print/print';
import type { Infer, InferInput, Known, PresenceOf, Template } from '../../types/infer';
import type { Does, WaitsOf } from '../../types/waits';
import { isFunction } from '../../values/kinds';
import { defineHelper } from '../kit/define-helper';
import { helper, printHelper } from '../kit/helper';
import { Wrapper } from '../kit/wrapper';

/** The function may change what it is given, so what would be a copy has to be one. */
const FOR_THE_FUNCTION: Modes = { building: true, preserving: false };

class TransformSchema extends Wrapper {
  constructor(
    inner: SchemaNode,
    private readonly transform: (value: unknown) => unknown,
  ) {
    super(inner, true);
  }

  override '~structure'(): Structure {
    return { wraps: this.inner, transforms: true };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const { inner, transform } = this;
    const output = walk.delegateUnder(FOR_THE_FUNCTION, inner, value);
    return output === INVALID ? INVALID : walk.call(this, () => transform(output), value);
  }

  override mismatchCode(): MismatchCode {
    return 'transform';
  }

  override source(print: Print): string {
    return printHelper(print, 'Transform', this.inner, this.transform);
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    return code.under({ preserving: false }, () => {
      const { test, result } = code.evaluate(this.inner, value);
      const call = code.call(this, this.transform, result);
      return `${test}&&(${output ? `${output}=` : ''}${call})!==${code.constant(INVALID)}`;
    });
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

function transformHelper<const T extends Template, Output>(
  template: T,
  transform: (value: Infer<T>) => Output,
): SchemaNode<Known<Output>, InferInput<T>, PresenceOf<T>, WaitsOf<T> & Does<'transform'>> {
  checkArgument(isFunction(transform), 'Transform: the second argument', 'a function', transform);
  return helper('Transform', [template, transform], (context) => {
    return new TransformSchema(context.compile(template), transform);
  });
}

/** `T`, whose output goes through a function. If that throws, the value is a mismatch. */
export const Transform = /* @__PURE__ */ defineHelper('Transform', 2, transformHelper);
