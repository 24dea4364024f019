import { InvalidSchemaError } from '../../core/errors';
import { HELPER } from '../../core/node';
import { print } from '../../print/print';
import { isArray } from '../../values/kinds';

/**
 * The exported form of a helper. It refuses more than `arity` arguments, which would otherwise be
 * ignored, and the compiler knows it if it is left uncalled. `mend` says what may have been meant.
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
    if (isCallbackOfMap(args)) return make(args[0]);
    const takes = `${name} takes ${arity === 1 ? 'one argument' : `up to ${arity} arguments`}`;
    throw new InvalidSchemaError(
      `${takes}, but got ${print(args)}; ${hint ?? 'leave out the rest'}`,
    );
  }
  const marks = { name: { value: name }, [HELPER]: { value: true } };
  return Object.defineProperties(exported, marks) as unknown as Make;
}

function isCallbackOfMap([item, index, list, ...others]: unknown[]): boolean {
  return (
    !others.length && typeof index === 'number' && isArray(list) && Object.is(list[index], item)
  );
}
