import type { CodeWriter } from '../../core/protocol';
import { copy } from '../../values/copy';
import { isArray, isObject } from '../../values/kinds';

/** An expression for a new deep copy of a value. */
export function emitCopy(code: CodeWriter, value: unknown): string {
  if (!isObject(value)) return code.constant(value);
  if (isArray(value) && !value.some(isObject)) return `${code.constant(value)}.slice()`;
  return `${code.constant(copy)}(${code.constant(value)})`;
}
