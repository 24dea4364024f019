import type { MismatchCode, Params } from '../../core/mismatch';
import type { SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import { print, type Print } from '../../print/print';
import { classTest, type Test } from '../../values/classes';
import { builtInName } from '../../values/kinds';
import { Leaf } from '../kit/leaf';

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

  override '~structure'(): Structure {
    const { name } = this;
    return { type: name, castKinds: name ? [name === 'Integer' ? 'Number' : name] : [] };
  }

  override check(value: unknown): boolean {
    return this.test(value);
  }

  override mismatchCode(): MismatchCode {
    return this.name === 'Filled' ? 'unfilled' : 'type';
  }

  override mismatchParams(code: MismatchCode): Params {
    return code === 'type' ? { type: this.name ?? print(this.label) } : {};
  }

  override '~expression'(): unknown {
    return this.name ? undefined : this.label;
  }

  override source(print: Print): string {
    return this['~expression']() ? super.source(print) : this.name!;
  }

  override emit(code: CodeWriter, value: string): string {
    if (this.name === 'String') return `typeof ${value}==="string"`;
    if (this.name === 'Boolean') return `${value}===true||${value}===false`;
    return `${code.constant(this.test)}(${value})`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.type(this.name, this);
  }

  override example(make: ExampleMaker): unknown {
    return make.pick(this);
  }
}

/** The node for a class that stands in a template. */
export function classSchema(type: CallableFunction): TypeSchema {
  const name = builtInName(type);
  return new TypeSchema(name, classTest(type, name), type);
}

export const STRING = classSchema(String);
export const NUMBER = classSchema(Number);
export const BOOLEAN = classSchema(Boolean);

/** A quick test without the walk. `true` is final, but after `false` the node has to be evaluated. */
export function matchesAsLeaf(node: SchemaNode, value: unknown): boolean {
  if (node === STRING) return typeof value === 'string';
  if (node === NUMBER) return Number.isFinite(value);
  return node === BOOLEAN ? typeof value === 'boolean' : node instanceof Leaf && node.check(value);
}
