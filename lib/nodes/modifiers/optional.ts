import type { SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import type { Call } from '../../print/call';
import type { Infer, InferInput, Template } from '../../types/infer';
import type { KeyMark } from '../../types/renamed';
import type { WaitsOf } from '../../types/waits';
import { rejectsBlank } from '../kit/blank';
import { defineHelper } from '../kit/define-helper';
import { helper, wrapperCall } from '../kit/helper';
import { NullishSchema } from './nullish';

export class OptionalSchema extends NullishSchema {
  override '~structure'(): Structure {
    return { wraps: this.inner, presence: 'optional' };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    return this.isAbsent(value, walk) ? undefined : this.next.evaluate(value, walk);
  }

  protected isAbsent(value: unknown, walk: Walk): boolean {
    if (value === undefined) return true;
    const blank =
      this.isCastableBlank(value) && rejectsBlank(this.inner, value, walk) && this.castsBlank;
    if (blank) walk.casts++;
    return blank;
  }

  override '~expression'(): unknown {
    return optionalCall(this.inner);
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    return `${value}===void 0?${code.give(output, value)}:${this.emitGiven(code, value, output)}`;
  }

  override example(make: ExampleMaker): unknown {
    return make.ofAny([this.inner])[0];
  }
}

export function optionalCall(inner: unknown): Call {
  return wrapperCall(Optional, 'key', [inner]);
}

/**
 * Lets a key be absent or `undefined`. It does not allow `null`: see `Maybe`.
 * @example compile({ note: Optional(String) }).matches({}); // => true
 */
function optionalHelper<const T extends Template>(
  template: T,
): SchemaNode<
  Infer<T> | undefined,
  InferInput<T> | undefined,
  'optional' & KeyMark<T>,
  WaitsOf<T>
> {
  return helper(
    optionalCall(template),
    (context) => new OptionalSchema(context.compile(template), context),
  );
}

export const Optional = /* @__PURE__ */ defineHelper(
  'Optional',
  1,
  optionalHelper,
  'for a choice write Optional([A, B]), and for a default Default(T, value)',
);
