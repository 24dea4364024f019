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
import {
  isArray,
  isFunction,
  isHash,
  isMap,
  isObject,
  isPlain,
  type Hash,
} from '../../values/kinds';
import { PredicateSchema } from './predicate';

/** The whole messages of zod 3 and 4. A transform's own error may quote any text from the data. */
const ZOD_IS_ASYNC =
  /^(Encountered Promise|(Async \w+|Asynchronous \w+) encountered) during synchronous parse( operation)?\. Use \.parseAsync(\(\))? instead\.$/;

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

/** A matcher of Jest's or Vitest's, such as `expect.any(Number)`. */
interface AsymmetricMatcher extends Hash {
  asymmetricMatch(value: unknown): unknown;
}

export function isStandardSchema(value: unknown): value is Foreign {
  return isFunction((value as Foreign | undefined)?.['~standard']?.validate);
}

export function isAsymmetricMatcher(value: unknown): value is AsymmetricMatcher {
  return isFunction((value as Hash | undefined)?.asymmetricMatch);
}

/** Whether a template is an object literal that stands for a hash. */
export function isHashLiteral(value: unknown): value is Hash {
  return isPlain(value) && !isStandardSchema(value) && !isAsymmetricMatcher(value);
}

/** A Standard Schema from another library. */
export class ForeignSchema extends BuiltInNode {
  protected readonly standard: Foreign['~standard'];

  constructor(private readonly foreign: Foreign) {
    super({ ...measure([], true), runsUserCode: true });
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
      // zod reports extra keys at their hash, whose other values may be secret.
      const hideValue = part === ABSENT || 'keys' in issue;
      walk.fail(this, part, { at, reason: message, hideValue });
    }
    return INVALID;
  }

  /** zod returns a promise if a transform throws, as if it were async. Its `safeParse` tells which. */
  private validate(value: unknown): unknown {
    const result = this.standard.validate(value);
    if (this.standard.vendor !== 'zod' || !isThenable(result)) return result;
    ignoreRejection(result);
    try {
      this.foreign.safeParse?.(value);
    } catch (error) {
      if (!ZOD_IS_ASYNC.test((error as Error | undefined)?.message ?? '')) throw error;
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

export class MatcherSchema extends PredicateSchema {
  constructor(private readonly matcher: AsymmetricMatcher) {
    super((value) => matcher.asymmetricMatch(value));
  }

  override '~expression'(): unknown {
    return undefined;
  }

  /** As the test runners would print it. */
  override source(print: Print): string {
    const { matcher } = this;
    const own = isFunction(matcher.toAsymmetricMatcher) ? matcher.toAsymmetricMatcher() : undefined;
    if (own !== undefined) return `[${own}]`;
    return 'sample' in matcher ? `[${matcher} ${print(matcher.sample)}]` : `[${matcher}]`;
  }
}
