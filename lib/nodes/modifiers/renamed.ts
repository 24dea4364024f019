import { checkArgument } from '../../core/arguments';
import type { SchemaNode } from '../../core/node';
import type { Structure } from '../../core/structure';
import type { Print } from '../../print/print';
import type { NodeOf, Template } from '../../types/infer';
import type { PresenceReading } from '../../types/renamed';
import { defineHelper } from '../kit/define-helper';
import { helper, printHelper } from '../kit/helper';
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

  override source(print: Print): string {
    return printHelper(print, 'Renamed', this.inputKey, this.inner);
  }
}

function renamedHelper<const Key extends string | symbol, const T extends Template>(
  inputKey: Key,
  template: T,
): NodeOf<T, PresenceReading<T, Key>> {
  const usable = typeof inputKey === 'string' || typeof inputKey === 'symbol';
  checkArgument(usable, 'Renamed: the input key', 'a string or a symbol', inputKey);
  return helper('Renamed', [inputKey, template], (context) => {
    return new RenamedSchema(inputKey, context.compile(template));
  });
}

/** As a key's template: reads `inputKey`, and answers under the template's own key. */
export const Renamed = /* @__PURE__ */ defineHelper('Renamed', 2, renamedHelper);
