import { LEAF, unbounded } from '../../core/measure';
import type { MismatchCode, Params } from '../../core/mismatch';
import { BuiltInNode } from '../../core/node';
import type { JSONSchema, JSONWriter } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import { callOf } from '../../print/call';
import type { Known, RequiredNode } from '../../types/infer';
import { copy } from '../../values/copy';
import { Equality } from '../../values/equality';
import { isObject, kindOf } from '../../values/kinds';
import { defineHelper } from '../kit/define-helper';
import { helper, helperCall } from '../kit/helper';
import { LiteralSchema } from './literal';

/** A primitive, which can discriminate a union like any literal. */
class PrimitiveValueSchema extends LiteralSchema {
  override '~expression'(): unknown {
    return callOf('Value', [this.literal]);
  }
}

class DeepValueSchema extends BuiltInNode {
  constructor(private readonly expected: object) {
    // Like recursion, it descends further than the template's nodes do.
    super(unbounded(LEAF));
  }

  override '~structure'(): Structure {
    return { castKinds: [kindOf(this.expected)] };
  }

  override check(value: unknown, walk: Walk): boolean {
    return new Equality((depth) => walk.enter(value, depth)).equal(this.expected, value);
  }

  override mismatchCode(): MismatchCode {
    return 'value';
  }

  override mismatchParams(): Params {
    return { values: [copy(this.expected)] };
  }

  override '~expression'(): unknown {
    return callOf('Value', [this.expected]);
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.values([this.expected]);
  }

  override example(): unknown {
    return this.expected;
  }
}

export type ValueShape<T> = T extends readonly unknown[] | Record<string, unknown>
  ? { -readonly [K in keyof T]: ValueShape<T[K]> }
  : T;

/**
 * Matches what is deeply equal to `expected`, in any order of keys. Nothing in `expected` is read
 * as a template.
 * @example compile(Value([1, 2])).matches([1, 2]); // => true
 */
function valueHelper<const T>(expected: T): RequiredNode<ValueShape<Known<T>>> {
  return helper(helperCall('Value', expected), (context) =>
    isObject(expected)
      ? new DeepValueSchema(copy(expected, (part) => context.watch(part)))
      : new PrimitiveValueSchema(expected),
  );
}

export const Value = /* @__PURE__ */ defineHelper(
  'Value',
  1,
  valueHelper,
  'for one of several, write [Value(a), Value(b)]',
);
