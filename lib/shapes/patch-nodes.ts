import type { JSONSchema, JSONWriter } from '../core/json-writer';
import type { SchemaNode } from '../core/node';
import type { CodeWriter, CompileContext } from '../core/protocol';
import type { Structure } from '../core/structure';
import type { Walk } from '../core/walk';
import { printHelper } from '../nodes/kit/helper';
import { Wrapper } from '../nodes/kit/wrapper';
import { Maybe } from '../nodes/modifiers/maybe';
import { OptionalSchema } from '../nodes/modifiers/optional';
import { LiteralSchema } from '../nodes/scalars/literal';
import { callOf } from '../print/call';
import type { Print } from '../print/print';

/** The patched hash, which prints as the call that it came from. */
export class PatchSchema extends Wrapper {
  constructor(
    patched: SchemaNode,
    private readonly original: SchemaNode,
    private readonly deep: boolean,
  ) {
    super(patched);
  }

  override source(print: Print): string {
    return printHelper(print, 'Patch', this.original, this.deep ? undefined : { deep: false });
  }
}

/** A patched definition, which goes by a name of its own. */
export class PatchedRefSchema extends Wrapper {
  private readonly name: string;

  constructor(patched: SchemaNode, definition: string) {
    super(patched);
    this.name = `${definition}Patch`;
  }

  override '~structure'(): Structure {
    return { wraps: this.inner, transparent: true, presence: 'required' };
  }

  override source(print: Print): string {
    return print(callOf('Ref', [this.name], () => this.inner));
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.reference(this.inner, this.name);
  }
}

/** What is left of a default that replaces `null`: that `null` stands for no value. */
export class NullIsAbsentSchema extends OptionalSchema {
  constructor(inner: SchemaNode, context: CompileContext) {
    super(inner, context, true);
  }

  override '~structure'(): Structure {
    return { ...super['~structure'](), values: [null] };
  }

  protected override isAbsent(value: unknown, walk: Walk): boolean {
    return value === null || super.isAbsent(value, walk);
  }

  override source(print: Print): string {
    return printHelper(print, 'Optional', Maybe(this.inner));
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    return `${value}===null?${code.give(output, 'void 0')}:(${super.emit(code, value, output)})`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    json.reshapes++;
    const { inner } = this;
    return json.io === 'input' ? json.anyOf([inner, new LiteralSchema(null)]) : json.of(inner);
  }
}
