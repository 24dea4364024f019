import type { MismatchCode } from '../core/mismatch';
import { SchemaNode } from '../core/node';
import type { CodeWriter, JSONSchema, JSONWriter } from '../core/protocol';
import type { Print } from '../print/print';
import { isObject, kindOf, timeOf } from '../values/kinds';

/** One primitive value, or the time of one Date. */
export class LiteralSchema extends SchemaNode {
  constructor(readonly literal: unknown) {
    super();
  }

  /** Whether `===` decides, so that it can be a tag. */
  get exact(): boolean {
    return this.literal === this.literal && !isObject(this.literal);
  }

  override get castKinds(): readonly string[] {
    return [kindOf(this.literal)];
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

  override source(print: Print): string {
    return print(this.literal);
  }

  override emit(code: CodeWriter, value: string): string {
    return this.exact
      ? `${value}===${code.constant(this.literal)}`
      : `${code.constant(this)}.check(${value})`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.values([this.literal]);
  }

  override example(): unknown {
    return this.literal;
  }
}
