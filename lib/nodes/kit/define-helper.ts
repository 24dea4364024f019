import { InvalidSchemaError } from '../../core/errors';
import { HELPER } from '../../core/markers';
import { print } from '../../print/print';
import { isArray } from '../../values/kinds';

/**
 * The exported form of a helper. It throws for more than `arity` arguments, with `hint` on how to fix
 * the call. It is marked, so that the compiler notices if it is used without being called.
 */
export function defineHelper<Make extends (...args: never[]) => unknown>(
  name: string,
  arity: number,
  make: Make,
  hint?: string,
): Make {
  function exported(...args: never[]): unknown {
    if (args.length <= arity) return make(...args);
    if (args.slice(arity).every((arg) => arg === undefined)) return make(...args);
    if (isCallback(args)) return make(args[0]);
    const takes = `${name} takes ${arity === 1 ? 'one argument' : `up to ${arity} arguments`}`;
    throw new InvalidSchemaError(
      `${takes}, but got ${print(args)}; ${hint ?? 'leave out the rest'}`,
    );
  }
  const marks = { name: { value: name }, [HELPER]: { value: true } };
  return Object.defineProperties(exported, marks) as unknown as Make;
}

/** `list.map(helper)` passes an index and the list too, and `Array.from(list, helper)` an index. */
function isCallback([item, index, ...rest]: unknown[]): boolean {
  if (!Number.isInteger(index) || (index as number) < 0) return false;
  const [list, ...others] = rest;
  return (
    !rest.length || (!others.length && isArray(list) && Object.is(list[index as number], item))
  );
}
