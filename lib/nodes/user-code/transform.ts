import { checkArgument } from '../../core/arguments';
import { INVALID } from '../../core/invalid';
import type { JSONSchema, JSONWriter } from '../../core/json-writer';
import { measureOf } from '../../core/measure';
import type { MismatchCode } from '../../core/mismatch';
import type { Modes } from '../../core/modes';
import type { SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker } from '../../core/protocol';
import { structureOf, type Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import type { Infer, InferInput, Known, PresenceOf, Template } from '../../types/infer';
import type { Does, WaitsOf } from '../../types/waits';
import { isFunction, isObject } from '../../values/kinds';
import { defineHelper } from '../kit/define-helper';
import { helper, helperCall } from '../kit/helper';
import { Wrapper } from '../kit/wrapper';

const SCALARS: unknown[] = ['String', 'Number', 'Integer', 'Boolean', 'Date'];

/** The function may change its argument, so a container that converts has to be copied for it. */
const FOR_THE_FUNCTION: Modes = { building: true, keepUnchanged: false };

class TransformSchema extends Wrapper {
  /** Whether the argument may be large, so that the walk may have cached a verdict on it. */
  private readonly mayBeCached: boolean;
  constructor(
    inner: SchemaNode,
    private readonly transform: (value: unknown) => unknown,
  ) {
    super(inner, true);
    this['~measure'].runsUserCode = true;
    const { usesCache, weight } = measureOf(inner);
    this.mayBeCached = usesCache || (weight === 1 && !SCALARS.includes(structureOf(inner).type));
  }

  override '~structure'(): Structure {
    return { wraps: this.inner, transforms: true };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const { inner, transform } = this;
    const output = walk.delegate(inner, value, FOR_THE_FUNCTION);
    if (output === INVALID) return INVALID;
    if (this.mayBeCached && isObject(output)) walk.memo.noteMutation();
    return walk.call(this, () => transform(output), value);
  }

  override mismatchCode(): MismatchCode {
    return 'transform';
  }

  override '~expression'(): unknown {
    return helperCall('Transform', this.inner, this.transform);
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    return code.under({ preserving: false }, () => {
      const { test, result } = code.evaluate(this.inner, value);
      const noting = `typeof ${result}==="object"&&w?.memo.noteMutation(),`;
      const call = `(${this.mayBeCached ? noting : ''}${code.call(this, this.transform, result)})`;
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

/**
 * Checks the template, and then passes its output through a function. If the function throws, the
 * value is a mismatch.
 * @example compile(Transform(String, (text) => text.length)).parse('tea'); // => 3
 */
function transformHelper<const T extends Template, Output>(
  template: T,
  transform: (value: Infer<T>) => Output,
): SchemaNode<Known<Output>, InferInput<T>, PresenceOf<T>, WaitsOf<T> & Does<'transform'>> {
  checkArgument(isFunction(transform), 'Transform: the second argument', 'a function', transform);
  return helper(helperCall('Transform', template, transform), (context) => {
    return new TransformSchema(context.compile(template), transform);
  });
}

export const Transform = /* @__PURE__ */ defineHelper('Transform', 2, transformHelper);
