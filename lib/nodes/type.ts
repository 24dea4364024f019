import type { MismatchCode } from '../core/mismatch';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../core/protocol';
import type { Walk } from '../core/walk';
import type { Print } from '../print/print';
import {
  builtInAncestor,
  builtInName,
  isArray,
  isDate,
  isMap,
  isObject,
  isSet,
} from '../values/kinds';
import { Leaf } from './leaf';

type Test = (value: unknown) => boolean;

/** A type, such as `String`, `Integer` or a class. */
export class TypeSchema<Type = unknown> extends Leaf<Type> {
  /** `name` is that of a built-in type, `label` what a class of the user's prints as. */
  constructor(
    readonly name: string | undefined,
    private readonly test: Test,
    private readonly label?: unknown,
  ) {
    super();
  }

  override get castKinds(): readonly string[] {
    return [this.name === 'Integer' ? 'Number' : this.name!];
  }

  override check(value: unknown): boolean {
    return this.test(value);
  }

  /** Most values come here, and one call fewer shows. */
  override evaluate(value: unknown, walk: Walk): unknown {
    return this.test(value) ? value : walk.fail(this, value);
  }

  override mismatchCode(): MismatchCode {
    return this.name === 'Filled' ? 'unfilled' : 'type';
  }

  override source(print: Print): string {
    return this.name ?? print(this.label);
  }

  override emit(code: CodeWriter, value: string): string {
    return this.name === 'String' || this.name === 'Boolean'
      ? `typeof ${value}===${code.constant(this.name.toLowerCase())}`
      : `${code.constant(this.test)}(${value})`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.type(this.name, this);
  }

  override example(make: ExampleMaker): unknown {
    return make.pick(this);
  }
}

const TESTS: Record<string, Test | undefined> = {
  String: (value) => typeof value === 'string',
  Number: Number.isFinite,
  Boolean: (value) => typeof value === 'boolean',
  BigInt: (value) => typeof value === 'bigint',
  Symbol: (value) => typeof value === 'symbol',
  Function: (value) => typeof value === 'function',
  Object: () => true,
  Array: isArray,
  Date: isDate,
  Map: isMap,
  Set: isSet,
};

/** The node for a class. A built-in one takes instances from any realm. */
export function classSchema(type: CallableFunction): TypeSchema {
  const name = builtInName(type);
  const test: Test = (value) =>
    value instanceof type || (!!name && isObject(value) && !!builtInAncestor(value, name));
  return new TypeSchema(name, (name && TESTS[name]) || test, type);
}
