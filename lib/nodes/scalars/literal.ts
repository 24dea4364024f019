import type { MismatchCode, Params } from '../../core/mismatch';
import type { CodeWriter, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import { isObject, kindOf, timeOf } from '../../values/kinds';
import { Leaf } from '../kit/leaf';

/** One primitive value, or the time of one Date. */
export class LiteralSchema extends Leaf {
  constructor(readonly literal: unknown) {
    super();
  }

  /** Whether `===` decides, so that a union can pick an alternative by it. */
  private get exact(): boolean {
    return this.literal === this.literal && !isObject(this.literal);
  }

  override '~structure'(): Structure {
    const { literal } = this;
    return { values: this.exact ? [literal] : undefined, castKinds: [kindOf(literal)] };
  }

  override check(value: unknown): boolean {
    const { literal } = this;
    return isObject(literal)
      ? timeOf(value) === timeOf(literal)
      : value === literal || Object.is(value, literal);
  }

  override mismatchCode(): MismatchCode {
    return 'value';
  }

  override mismatchParams(): Params {
    const { literal } = this;
    return { values: [isObject(literal) ? new Date(timeOf(literal)) : literal] };
  }

  override '~expression'(): unknown {
    return this.literal;
  }

  override emit(code: CodeWriter, value: string): string {
    return this.exact ? `${value}===${code.constant(this.literal)}` : super.emit(code, value);
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.values([this.literal]);
  }

  override example(): unknown {
    return this.literal;
  }
}
