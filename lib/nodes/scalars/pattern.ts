import type { MismatchCode, Params } from '../../core/mismatch';
import type { CodeWriter, JSONSchema, JSONWriter } from '../../core/protocol';
import { Leaf } from '../kit/leaf';
import { emitFixedWidth } from './pattern-code';

/** Strings that a regular expression matches. */
export class PatternSchema extends Leaf {
  private readonly regex: RegExp;
  private readonly stateless: RegExp;

  constructor(regex: RegExp) {
    super();
    this.regex = this.stateless = regex;
    if (regex.global || regex.sticky) {
      // A sticky expression matches at the start alone, and the lookbehind says the same.
      const source = regex.sticky ? `(?<![^])(?:${regex.source})` : regex.source;
      this.stateless = new RegExp(source, regex.flags.replace(/[gy]/g, ''));
    }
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
