import type { MismatchCode, Params } from '../../core/mismatch';
import type { CodeWriter, JSONSchema, JSONWriter } from '../../core/protocol';
import { withoutState } from '../../values/text';
import { Leaf } from '../kit/leaf';
import { emitFixedWidth } from './pattern-code';

/** Strings that a regular expression matches. */
export class PatternSchema extends Leaf {
  private readonly regex: RegExp;
  private readonly stateless: RegExp;

  constructor(regex: RegExp) {
    super();
    this.regex = regex;
    this.stateless = withoutState(regex);
  }

  override check(value: unknown): boolean {
    return typeof value === 'string' && this.stateless.test(value);
  }

  override mismatchCode(value: unknown): MismatchCode {
    return typeof value === 'string' ? 'pattern' : 'type';
  }

  override mismatchParams(code: MismatchCode): Params {
    return code === 'type' ? { type: 'String' } : { pattern: this.regex.source };
  }

  override '~expression'(): unknown {
    return this.regex;
  }

  override emit(code: CodeWriter, value: string): string {
    const quick = emitFixedWidth(this.stateless, value) ?? false;
    return `typeof ${value}==="string"&&(${quick}||${code.constant(this.stateless)}.test(${value}))`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.pattern(this.regex);
  }
}
