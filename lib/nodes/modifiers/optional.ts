import type { Presence, SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker } from '../../core/protocol';
import type { Walk } from '../../core/walk';
import type { Print } from '../../print/print';
import type { Infer, InferInput, Template } from '../../types/infer';
import { isBlank, readsText } from './cast';
import { helper, printHelper } from '../kit/helper';
import { Wrapper } from '../kit/wrapper';

export class OptionalSchema extends Wrapper {
  /** A hash need not ask it about an absent key. */
  forgivesAbsence = true;

  override get transparent(): boolean {
    return false;
  }

  override get presence(): Presence {
    return 'optional';
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    if (value === undefined) return this.whenAbsent(walk);
    if (!isBlank(this.inner, value, walk)) return this.inner.evaluate(value, walk);
    walk.casts++;
    return this.whenAbsent(walk);
  }

  protected whenAbsent(_walk: Walk): unknown {
    return undefined;
  }

  override source(print: Print): string {
    return printHelper(print, 'Optional', this.inner);
  }

  override emit(code: CodeWriter, value: string): string {
    const given = code.check(this.inner, value);
    const text = readsText(this.inner)
      ? `typeof ${value}==="string"?${code.interpret(this, value)}:`
      : '';
    return `${value}===void 0?${this.emitAbsent(code, value)}:${text}${given}`;
  }

  protected emitAbsent(_code: CodeWriter, _value: string): string {
    return 'true';
  }

  override example(make: ExampleMaker): unknown {
    return make.ofAny([this.inner])[0];
  }
}

/** A key that may be absent or `undefined`, but not `null`. Elsewhere, `T` or `undefined`. */
export function Optional<const T extends Template>(
  template: T,
): SchemaNode<Infer<T> | undefined, InferInput<T> | undefined, 'optional'> {
  return helper('Optional', [template], (context) => new OptionalSchema(context.compile(template)));
}
