import { INVALID } from '../../core/invalid';
import { LEAF } from '../../core/measure';
import type { MismatchCode, Params } from '../../core/mismatch';
import { BuiltInNode } from '../../core/node';
import type { CodeWriter } from '../../core/protocol';
import type { Walk } from '../../core/walk';
import type { RequiredNode } from '../../types/infer';
import { checkPredicate } from '../kit/arguments';
import { defineHelper } from '../kit/define-helper';
import { helperCall, recordCall } from '../kit/helper';

/** Values for which a function of the user's returns something truthy. */
export class PredicateSchema<Type = unknown> extends BuiltInNode<Type> {
  constructor(
    private readonly test: (value: unknown) => unknown,
    private readonly description?: string,
  ) {
    super({ ...LEAF, runsUserCode: true });
  }

  override check(value: unknown, walk: Walk): boolean {
    const result = walk.call(this, this.test, value);
    return !!result && result !== INVALID;
  }

  override mismatchCode(): MismatchCode {
    return 'predicate';
  }

  override mismatchParams(): Params {
    const { description } = this;
    return description === undefined ? {} : { description };
  }

  override emit(code: CodeWriter, value: string): string {
    const result = code.variable();
    return `(${result}=${code.call(this, this.test, value)})!==${code.constant(INVALID)}&&!!${result}`;
  }

  override '~expression'(): unknown {
    return this.test;
  }
}

/**
 * Matches the values for which `test` returns something truthy. A type guard gives it its type.
 * `description` says in messages what was expected.
 * @example compile(Satisfying(Array.isArray, 'a list')).matches([]); // => true
 */
function satisfyingHelper<Type>(
  test: (value: unknown) => value is Type,
  description?: string,
): RequiredNode<Type>;
/**
 * Matches the values for which `test` returns something truthy. `description` says in messages what
 * was expected.
 * @example compile(Satisfying((n: number) => n % 2 === 0, 'an even number')).matches(3); // => false
 */
function satisfyingHelper<Value = unknown>(
  test: (value: Value) => unknown,
  description?: string,
): RequiredNode<unknown>;
function satisfyingHelper(test: unknown, description?: string): RequiredNode<unknown> {
  checkPredicate(test, description);
  const node = new PredicateSchema(test, description);
  return recordCall(node, helperCall('Satisfying', test, description)) as RequiredNode<unknown>;
}

export const Satisfying = /* @__PURE__ */ defineHelper('Satisfying', 2, satisfyingHelper);
