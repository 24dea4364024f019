import { demand } from '../../core/arguments';
import { INVALID } from '../../core/invalid';
import type { MismatchCode } from '../../core/mismatch';
import { SchemaNode } from '../../core/node';
import type { Walk } from '../../core/walk';
import { printCall, type Print } from '../../print/print';
import type { RequiredNode } from '../../types/infer';
import { isFunction } from '../../values/kinds';

/** Values for which a function of the user's returns something truthy. */
export class PredicateSchema<Type = unknown> extends SchemaNode<Type, Type, 'required'> {
  constructor(
    private readonly test: (value: unknown) => unknown,
    private readonly label: (print: Print) => string = (print) => print(test),
  ) {
    super();
  }

  override check(value: unknown, walk: Walk): boolean {
    const result = walk.call(this, this.test, value);
    return !!result && result !== INVALID;
  }

  override mismatchCode(): MismatchCode {
    return 'predicate';
  }

  override source(print: Print): string {
    return this.label(print);
  }
}

/** Values for which `test` returns something truthy. The description stands for it in messages. */
export function Satisfying<Type>(
  test: (value: unknown) => value is Type,
  description?: string,
): RequiredNode<Type>;
export function Satisfying<Value = unknown>(
  test: (value: Value) => unknown,
  description?: string,
): RequiredNode<unknown>;
export function Satisfying(test: unknown, description?: string): RequiredNode<unknown> {
  demand(isFunction(test), 'Satisfying: the predicate', 'a function', test);
  const described = description !== undefined;
  demand(
    !described || typeof description === 'string',
    'Satisfying: the description',
    'a string',
    description,
  );
  const args = described ? [test, description] : [test];
  return new PredicateSchema(test, (print) => printCall(print, 'Satisfying', args));
}
