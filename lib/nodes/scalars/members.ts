import type { MismatchCode, Params } from '../../core/mismatch';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import { kindOf } from '../../values/kinds';
import { Leaf } from '../kit/leaf';

/** Any member of a Set. */
export class MembersSchema extends Leaf {
  constructor(private readonly members: Set<unknown>) {
    super();
  }

  override '~structure'(): Structure {
    const members = [...this.members];
    const values = this.members.has(NaN) ? undefined : members;
    return { values, castKinds: members.map(kindOf) };
  }

  override check(value: unknown): boolean {
    return this.members.has(value);
  }

  override mismatchCode(): MismatchCode {
    return 'value';
  }

  override mismatchParams(): Params {
    return { values: [...this.members] };
  }

  override '~expression'(): unknown {
    return this.members;
  }

  override emit(code: CodeWriter, value: string): string {
    return `${code.constant(this.members)}.has(${value})`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.members(this.members);
  }

  override example(make: ExampleMaker): unknown {
    return make.pick(this, this.members);
  }
}
