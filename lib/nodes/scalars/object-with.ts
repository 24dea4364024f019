import { checkArgument } from '../../core/arguments';
import type { Walk } from '../../core/walk';
import { callOf } from '../../print/call';
import { print } from '../../print/print';
import type { RequiredNode } from '../../types/infer';
import { defineHelper } from '../kit/define-helper';
import { Leaf } from '../kit/leaf';

class ObjectWithSchema<Type> extends Leaf<Type> {
  constructor(private readonly names: readonly PropertyKey[]) {
    super();
  }

  override check(value: unknown): boolean {
    return this.names.every((name) => has(value, name));
  }

  override reject(value: unknown, walk: Walk): unknown {
    const missing = this.names.filter((name) => !has(value, name));
    return walk.fail(this, value, {
      code: 'members',
      params: { members: this.names.map(String) },
      note: `it lacks ${print(missing).slice(1, -1)}`,
    });
  }

  override '~expression'(): unknown {
    return callOf('ObjectWith', this.names);
  }
}

function has(value: unknown, name: PropertyKey): boolean {
  return value !== null && value !== undefined && name in Object(value);
}

/**
 * Matches any value, even a primitive, that has own or inherited members of these names.
 * @example compile(ObjectWith('length', 'slice')).matches('text'); // => true
 */
function objectWithHelper<const Names extends readonly PropertyKey[]>(
  ...names: Names
): RequiredNode<Record<Names[number], unknown>> {
  const usable =
    names.length && names.every((name) => ['string', 'number', 'symbol'].includes(typeof name));
  checkArgument(usable, 'ObjectWith: the names', 'one or more strings, numbers or symbols', names);
  return new ObjectWithSchema(names);
}

export const ObjectWith = /* @__PURE__ */ defineHelper('ObjectWith', Infinity, objectWithHelper);
