import { demand } from '../../core/arguments';
import type { MismatchCode } from '../../core/mismatch';
import type { CodeWriter, JSONSchema } from '../../core/protocol';
import { isEmail } from '../../formats/email';
import { isIPv4, isIPv6 } from '../../formats/ip';
import { isDateTime, isFullDate, isFullTime } from '../../formats/time';
import { isURI } from '../../formats/uri';
import type { Print } from '../../print/print';
import type { RequiredNode } from '../../types/infer';
import { printHelper } from '../kit/helper';
import { Leaf } from '../kit/leaf';

const FORMATS = {
  date: { test: isFullDate, example: '2024-01-31' },
  time: { test: isFullTime, example: '12:00:00Z' },
  'date-time': { test: isDateTime, example: '2024-01-31T12:00:00Z' },
  email: { test: isEmail, example: 'user@example.com' },
  uri: { test: isURI, example: 'https://example.com/' },
  uuid: {
    test: (text: string): boolean => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text),
    example: '123e4567-e89b-42d3-a456-426614174000',
  },
  ipv4: { test: (text: string): boolean => isIPv4(text), example: '192.0.2.1' },
  ipv6: { test: (text: string): boolean => isIPv6(text), example: '2001:db8::1' },
};

export type FormatName = keyof typeof FORMATS;

class FormatSchema extends Leaf<string> {
  constructor(private readonly name: FormatName) {
    super();
  }

  override check(value: unknown): boolean {
    return typeof value === 'string' && FORMATS[this.name].test(value);
  }

  override mismatchCode(value: unknown): MismatchCode {
    return typeof value === 'string' ? 'format' : 'type';
  }

  override source(print: Print): string {
    return printHelper(print, 'Format', this.name);
  }

  override emit(code: CodeWriter, value: string): string {
    return `typeof ${value}==="string"&&${code.constant(FORMATS[this.name].test)}(${value})`;
  }

  override jsonSchema(): JSONSchema {
    return { type: 'string', format: this.name };
  }

  override example(): unknown {
    return FORMATS[this.name].example;
  }
}

/** Strings in one of JSON Schema's formats. */
export function Format(name: FormatName): RequiredNode<string> {
  const names = Object.keys(FORMATS);
  demand(names.includes(name), 'Format: the name', `one of ${names.join(', ')}`, name);
  return new FormatSchema(name);
}
