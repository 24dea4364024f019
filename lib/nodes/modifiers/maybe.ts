import type { SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Walk } from '../../core/walk';
import type { Print } from '../../print/print';
import type { Infer, InferInput, PresenceOf, Template } from '../../types/infer';
import { helper, printHelper } from '../kit/helper';
import { LiteralSchema } from '../scalars/literal';
import { Wrapper } from '../kit/wrapper';

class MaybeSchema extends Wrapper {
  override get transparent(): boolean {
    return false;
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    return value === null ? null : this.inner.evaluate(value, walk);
  }

  override source(print: Print): string {
    return printHelper(print, 'Maybe', this.inner);
  }

  override emit(code: CodeWriter, value: string): string {
    return `${value}===null||${code.check(this.inner, value)}`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.anyOf([this.inner, new LiteralSchema(null)]);
  }

  override example(make: ExampleMaker): unknown {
    return make.ofAny([this.inner])[0] ?? null;
  }
}

/** `T` or `null`. The key is still required. */
export function Maybe<const T extends Template>(
  template: T,
): SchemaNode<Infer<T> | null, InferInput<T> | null, PresenceOf<T>> {
  return helper('Maybe', [template], (context) => new MaybeSchema(context.compile(template)));
}
