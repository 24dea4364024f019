import { mayConvert } from '../../core/measure';
import type { SchemaNode } from '../../core/node';
import type { CodeWriter, CompileContext } from '../../core/protocol';
import { castsWithin, isBlank } from '../kit/blank';
import { Wrapper } from '../kit/wrapper';
import { STRING } from '../scalars/type';

/** A wrapper that accepts a value which stands for none, and under `cast` a blank string too. */
export abstract class NullishSchema extends Wrapper {
  private readonly cast: boolean;
  private readonly mayCast: boolean;

  constructor(inner: SchemaNode, context: CompileContext, converts = false) {
    // `String` refuses no blank, so that there is nothing to convert.
    const cast = context.options.cast && inner !== STRING;
    super(inner, converts || cast);
    this.cast = cast;
    this.mayCast = cast || mayConvert(inner);
  }

  /** Whether a value is a blank string that may turn out to stand for none. */
  protected isCastableBlank(value: unknown): value is string {
    return this.mayCast && isBlank(value);
  }

  /** Asked once the wrapped node has refused a blank, so that any `Lazy` in it has had its turn. */
  protected get castsBlank(): boolean {
    return this.cast || castsWithin(this.inner);
  }

  /** The code for a value that is given. Blanks are few, and are left to `evaluate`. */
  protected emitGiven(code: CodeWriter, value: string, output: string | undefined): string {
    const given = code.check(this.inner, value, output);
    if (!this.cast && !code.canConvert(this.inner)) return given;
    return `(${code.constant(isBlank)}(${value})?${code.callOut(this, value, output)}:${given})`;
  }
}
