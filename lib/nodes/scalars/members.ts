import type { MismatchCode } from '../../core/mismatch';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Print } from '../../print/print';
import { kindOf } from '../../values/kinds';
import { Leaf } from '../kit/leaf';

/** Any member of a Set. */
export class MembersSchema extends Leaf {
  constructor(private readonly members: Set<unknown>) {
    super();
  }

  override get castKinds(): readonly string[] {
    return Array.from(this.members, kindOf);
  }

  override check(value: unknown): boolean {
    return this.members.has(value);
  }

  override mismatchCode(): MismatchCode {
    return 'value';
  }

  override source(print: Print): string {
    return print(this.members);
  }

  override emit(code: CodeWriter, value: string): string {
    return `${code.constant(this.members)}.has(${value})`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.values(this.members);
  }

  override example(make: ExampleMaker): unknown {
    return make.pick(this, this.members);
  }
}
