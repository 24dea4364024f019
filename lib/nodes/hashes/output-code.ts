import type { CodeWriter } from '../../core/protocol';
import { isUniversal, writeKey } from '../../values/keys';

/** One key of an output, in generated code. */
export interface OutputField {
  readonly name: unknown;
  /** The variable that has its value. */
  readonly result: string;
  /** When the output has the key, where that is not always. */
  readonly condition: string | undefined;
}

/** Each key that may be left out doubles the literals, so only this many get their own. */
const MAX_BRANCHINGS = 4;

/** The statements that make the output `o`. One literal is far quicker than adding key by key. */
export function emitOutput(code: CodeWriter, fields: readonly OutputField[]): string {
  const optional = fields.filter(({ condition }) => condition !== undefined);
  if (optional.length <= MAX_BRANCHINGS) return `o=${choiceOfLiterals(code, fields, optional)};`;
  const first = fields.indexOf(optional[0]);
  const additions = fields.slice(first).map((field) => addition(code, field));
  return `o=${literal(code, fields.slice(0, first))};${additions.join('')}`;
}

function choiceOfLiterals(
  code: CodeWriter,
  fields: readonly OutputField[],
  [optional, ...others]: readonly OutputField[],
): string {
  if (!optional) return literal(code, fields);
  const without = fields.filter((field) => field !== optional);
  return `(${optional.condition})?${choiceOfLiterals(code, fields, others)}:${choiceOfLiterals(code, without, others)}`;
}

function literal(code: CodeWriter, fields: readonly OutputField[]): string {
  return `{${fields.map(({ name, result }) => `${keyOf(code, name)}:${result}`)}}`;
}

/** In a literal, a quoted `__proto__` would set the prototype, and a computed key is slow. */
function keyOf(code: CodeWriter, name: unknown): string {
  const quotable = typeof name === 'string' && name !== '__proto__';
  return quotable ? JSON.stringify(name) : `[${code.constant(name)}]`;
}

function addition(code: CodeWriter, { name, result, condition }: OutputField): string {
  const key = code.constant(name);
  const store = isUniversal(name)
    ? `${code.constant(writeKey)}(o,${key},${result})`
    : `o[${key}]=${result}`;
  return `if(${condition ?? true})${store};`;
}
