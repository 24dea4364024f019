import type { MismatchCode } from '../../core/mismatch';
import { SchemaNode } from '../../core/node';
import type { CodeWriter, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Walk } from '../../core/walk';
import { printCall, type Print } from '../../print/print';
import type { Known, RequiredNode } from '../../types/infer';
import { copy } from '../../values/copy';
import { Equality } from '../../values/equality';
import { isObject, kindOf } from '../../values/kinds';
import { helper } from '../kit/helper';
import { LiteralSchema } from './literal';

/** A primitive, which can be a tag like any literal. */
class PrimitiveValueSchema extends LiteralSchema {
  override source(print: Print): string {
    return printCall(print, 'Value', [this.literal]);
  }
}

class DeepValueSchema extends SchemaNode {
  constructor(private readonly expected: object) {
    super();
    // Like recursion, it descends further than the template's nodes do.
    this.weight = Infinity;
  }

  override get castKinds(): readonly string[] {
    return [kindOf(this.expected)];
  }

  override check(value: unknown, walk: Walk): boolean {
    return new Equality((depth) => walk.enter(value, depth)).equal(this.expected, value);
  }

  override mismatchCode(): MismatchCode {
    return 'value';
  }

  override source(print: Print): string {
    return printCall(print, 'Value', [this.expected]);
  }

  override emit(code: CodeWriter, value: string): string {
    return code.interpret(this, value, false);
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.values([this.expected]);
  }

  override example(): unknown {
    return this.expected;
  }
}

type Writable<T> = T extends readonly unknown[] | Record<string, unknown>
  ? { -readonly [K in keyof T]: Writable<T[K]> }
  : T;

/** Values that are deeply equal to `expected`, key order aside. */
export function Value<const T>(expected: T): RequiredNode<Writable<Known<T>>> {
  return helper('Value', [expected], (context) =>
    isObject(expected)
      ? new DeepValueSchema(copy(expected, (part) => context.watch(part)))
      : new PrimitiveValueSchema(expected),
  );
}
