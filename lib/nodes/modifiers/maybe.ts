import { INVALID } from '../../core/invalid';
import type { SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import type { Infer, InferInput, PresenceOf, Template } from '../../types/infer';
import type { WaitsOf } from '../../types/waits';
import { defineHelper } from '../kit/define-helper';
import { helper, wrapperCall } from '../kit/helper';
import { NullishSchema } from './nullish';

class MaybeSchema extends NullishSchema {
  override '~structure'(): Structure {
    return { wraps: this.inner, values: [null] };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    return value === null || this.isBlankForNull(value, walk)
      ? null
      : this.next.evaluate(value, walk);
  }

  /** If there is an `Optional` or a `Default` around it, a blank is absent rather than `null`. */
  private isBlankForNull(value: unknown, walk: Walk): boolean {
    if (walk.judgingBlank || !this.isCastableBlank(value)) return false;
    const blank = walk.rehearse(this.inner, value) === INVALID && this.castsBlank;
    if (blank) walk.casts++;
    return blank;
  }

  override '~expression'(): unknown {
    return wrapperCall(Maybe, 'key', [this.inner]);
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    return `${value}===null?${code.give(output, value)}:${this.emitGiven(code, value, output)}`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.orNull(json.of(this.inner));
  }

  override example(make: ExampleMaker): unknown {
    return make.ofAny([this.inner])[0] ?? null;
  }
}

/**
 * Matches `null` or what the template does. The key is still required: see `Optional`.
 * @example compile({ note: Maybe(String) }).matches({ note: null }); // => true
 */
function maybeHelper<const T extends Template>(
  template: T,
): SchemaNode<Infer<T> | null, InferInput<T> | null, PresenceOf<T>, WaitsOf<T>> {
  return helper(
    wrapperCall(Maybe, 'key', [template]),
    (context) => new MaybeSchema(context.compile(template), context),
  );
}

export const Maybe = /* @__PURE__ */ defineHelper(
  'Maybe',
  1,
  maybeHelper,
  'for a choice, write Maybe([A, B])',
);
