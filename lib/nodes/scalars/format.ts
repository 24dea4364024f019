import type { MismatchCode, Params } from '../../core/mismatch';
import type { CodeWriter, JSONSchema } from '../../core/protocol';
import { FORMATS, type FormatName } from '../../formats/formats';
import type { RequiredNode } from '../../types/infer';
import { checkFormatName } from '../kit/arguments';
import { defineHelper } from '../kit/define-helper';
import { helperCall } from '../kit/helper';
import { Leaf } from '../kit/leaf';

export type { FormatName };

class FormatSchema extends Leaf<string> {
  private readonly test: (text: string) => boolean;

  constructor(private readonly name: FormatName) {
    super();
    this.test = FORMATS[name].test;
  }

  override check(value: unknown): boolean {
    return typeof value === 'string' && this.test(value);
  }

  override mismatchCode(value: unknown): MismatchCode {
    return typeof value === 'string' ? 'format' : 'type';
  }

  override mismatchParams(code: MismatchCode): Params {
    return code === 'type' ? { type: 'String' } : { format: this.name };
  }

  override '~expression'(): unknown {
    return helperCall('Format', this.name);
  }

  override emit(code: CodeWriter, value: string): string {
    return `typeof ${value}==="string"&&${code.constant(this.test)}(${value})`;
  }

  override jsonSchema(): JSONSchema {
    const { pattern } = FORMATS[this.name];
    return { type: 'string', ...(pattern ? { pattern: pattern.source } : { format: this.name }) };
  }

  override example(): unknown {
    return FORMATS[this.name].example;
  }
}

/**
 * Matches a string in a well-known format, such as `'email'`, `'url'`, `'uuid'`, `'date'` or
 * `'date-time'`. `FormatName` lists them all.
 * @example compile(Format('date')).matches('2023-02-29'); // => false
 */
function formatHelper(name: FormatName): RequiredNode<string> {
  checkFormatName(name);
  return new FormatSchema(name);
}

export const Format = /* @__PURE__ */ defineHelper('Format', 1, formatHelper);
