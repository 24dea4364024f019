import { mayConvert } from '../../core/measure';
import type { SchemaNode } from '../../core/node';
import type { CodeWriter, CompileContext } from '../../core/protocol';
import { isBlank } from '../../values/text';
import { castsWithin } from '../kit/blank';
import { Wrapper } from '../kit/wrapper';
import { STRING } from '../scalars/type';

/** The base of `Optional` and `Maybe`, which under `cast` read a blank string as no value. */
export abstract class NullishSchema extends Wrapper {
  private readonly cast: boolean;
  private readonly mayCast: boolean;

  constructor(inner: SchemaNode, context: CompileContext, converts = false) {
    // `String` accepts a blank, so there is nothing to convert.
    const cast = context.options.cast && inner !== STRING;
    super(inner, converts || cast);
    this.cast = cast;
    this.mayCast = cast || mayConvert(inner);
  }

  /** Whether a value is a blank string that might be read as no value. */
  protected isCastableBlank(value: unknown): value is string {
    return this.mayCast && isBlank(value);
  }

  /** Read it only after the wrapped node has rejected a blank, since it calls any `Lazy` within. */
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
