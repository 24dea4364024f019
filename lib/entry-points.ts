import { INVALID } from './core/invalid';
import { measureOf } from './core/measure';
import type { Mismatch } from './core/mismatch';
import { outcomeOf } from './engine/async-rules';
import type { Checker } from './engine/checker';
import { Comparison } from './engine/comparison';
import { ValidationError } from './reports/validation-error';

export type ParseResult<Output> =
  | { readonly success: true; readonly data: Output }
  | { readonly success: false; readonly mismatches: readonly Mismatch[] };

/** The methods of a schema. `known` is its checker if that exists already, and `ready` makes it. */
export function entryPointsOf(ready: () => Checker, known: Checker | undefined): object {
  const parse = (value: unknown): unknown => {
    const checker = known ?? ready();
    const output = checker.convert(value);
    if (output !== INVALID) return output;
    throw new ValidationError(checker.explain(value).mismatches, checker.options.messages);
  };

  const safeParse = (value: unknown): ParseResult<unknown> => {
    const checker = known ?? ready();
    const data = checker.convert(value);
    if (data !== INVALID) return { success: true, data };
    return { success: false, mismatches: checker.explain(value).mismatches };
  };

  const safeParseAsync = async (value: unknown): Promise<ParseResult<unknown>> => {
    const { output, findings } = await outcomeOf(ready(), value);
    return findings
      ? { success: false, mismatches: findings.mismatches }
      : { success: true, data: output };
  };

  const parseAsync = async (value: unknown): Promise<unknown> => {
    const result = await safeParseAsync(value);
    if (!result.success) throw new ValidationError(result.mismatches, ready().options.messages);
    return result.data;
  };

  const matches =
    known && !measureOf(known.root).waits
      ? (value: unknown): boolean => known.matches(value)
      : (value: unknown): boolean => ready().matchesOrThrows(value);
  const compare = (value: unknown): Comparison => new Comparison(ready(), value);
  return { matches, compare, parse, safeParse, parseAsync, safeParseAsync };
}
