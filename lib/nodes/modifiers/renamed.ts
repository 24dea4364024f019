import { checkArgument } from '../../core/arguments';
import type { SchemaNode } from '../../core/node';
import type { Structure } from '../../core/structure';
import type { NodeOf, Template } from '../../types/infer';
import type { PresenceReading } from '../../types/renamed';
import { defineHelper } from '../kit/define-helper';
import { helper, wrapperCall } from '../kit/helper';
import { Wrapper } from '../kit/wrapper';

class RenamedSchema extends Wrapper {
  constructor(
    private readonly inputKey: PropertyKey,
    inner: SchemaNode,
  ) {
    super(inner);
    this['~measure'].inputKey = inputKey;
  }

  override '~structure'(): Structure {
    return { wraps: this.inner, transparent: true, inputKey: this.inputKey };
  }

  override '~expression'(): unknown {
    return wrapperCall(Renamed, 'key', [this.inputKey, this.inner], 1);
  }
}

/**
 * Reads a key's value from `inputKey`, and outputs it under the key that the template has.
 * @example compile({ size: Renamed('per_page', Number) }).parse({ per_page: 9 }); // => { size: 9 }
 */
function renamedHelper<const Key extends string | symbol, const T extends Template>(
  inputKey: Key,
  template: T,
): NodeOf<T, PresenceReading<T, Key>> {
  const usable = typeof inputKey === 'string' || typeof inputKey === 'symbol';
  checkArgument(usable, 'Renamed: the input key', 'a string or a symbol', inputKey);
  return helper(wrapperCall(Renamed, 'key', [inputKey, template], 1), (context) => {
    return new RenamedSchema(inputKey, context.compile(template));
  });
}

export const Renamed = /* @__PURE__ */ defineHelper('Renamed', 2, renamedHelper);
