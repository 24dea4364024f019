import { INVALID } from '../../core/invalid';
import { measure } from '../../core/measure';
import type { MismatchCode } from '../../core/mismatch';
import { BuiltInNode } from '../../core/node';
import type { JSONSchema, JSONWriter } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import { ignoreRejection, isThenable } from '../../core/user-code';
import type { Walk } from '../../core/walk';
import type { Print } from '../../print/print';
import { ABSENT, readKey } from '../../values/keys';
import { isArray, isFunction, isHash, isMap, isObject, type Hash } from '../../values/kinds';

interface ForeignIssue {
  readonly message: string;
  readonly path?: readonly unknown[] | undefined;
}

interface ForeignResult {
  readonly value?: unknown;
  readonly issues?: readonly ForeignIssue[] | undefined;
}

/** Another library's schema, as far as it is used here. */
export interface Foreign {
  readonly '~standard': { readonly vendor: string; validate(value: unknown): unknown };
  safeParse?(value: unknown): unknown;
}

/** A Standard Schema from another library. */
export class ForeignSchema extends BuiltInNode {
  protected readonly standard: Foreign['~standard'];

  constructor(private readonly foreign: Foreign) {
    super(measure([], true));
    this.standard = foreign['~standard'];
  }

  override '~structure'(): Structure {
    return { transforms: true };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const result = walk.call(this, () => this.validate(value), value);
    if (result === INVALID) return INVALID;
    const { issues, value: output } = result as ForeignResult;
    if (!issues) return output;
    for (const issue of issues) {
      if (!walk.explaining) break;
      const { path, message } = issue;
      const at = Array.from(path ?? [], (step) => (isObject(step) ? step.key : step));
      const part = partAt(value, at);
      // zod reports extra keys at their hash, whose other values are nobody's business.
      const hideValue = part === ABSENT || 'keys' in issue;
      walk.fail(this, part, { at, reason: message, hideValue });
    }
    return INVALID;
  }

  /** zod answers with a promise where a transform throws, and its `safeParse` throws that again. */
  private validate(value: unknown): unknown {
    const result = this.standard.validate(value);
    if (this.standard.vendor !== 'zod' || !isThenable(result)) return result;
    ignoreRejection(result);
    try {
      this.foreign.safeParse?.(value);
    } catch (error) {
      if (!/during synchronous parse/.test((error as Error | undefined)?.message ?? ''))
        throw error;
    }
    return result;
  }

  override mismatchCode(): MismatchCode {
    return 'foreign';
  }

  override source(): string {
    return `[${this.standard.vendor} schema]`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.foreign(this.standard, this);
  }
}

/** What a value has at a path. `ABSENT` where that leads into something that the schema made of it. */
function partAt(value: unknown, path: readonly unknown[]): unknown {
  let part = value;
  for (const key of path) {
    if (isMap(part)) part = part.has(key) ? part.get(key) : ABSENT;
    else if (isArray(part)) part = typeof key === 'number' ? part[key] : ABSENT;
    else if (!isHash(part) || isObject(key)) return ABSENT;
    else part = readKey(part, key as PropertyKey) === ABSENT ? undefined : part[key as PropertyKey];
  }
  return part;
}

/** A matcher of Jest's or Vitest's, such as `expect.any(Number)`, as they would print it. */
export function describeMatcher(matcher: Hash, print: Print): string {
  const own = isFunction(matcher.toAsymmetricMatcher) ? matcher.toAsymmetricMatcher() : undefined;
  if (own !== undefined) return `[${own}]`;
  return 'sample' in matcher ? `[${matcher} ${print(matcher.sample)}]` : `[${matcher}]`;
}
