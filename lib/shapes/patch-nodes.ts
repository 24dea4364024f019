import type { JSONSchema, JSONWriter } from '../core/json-writer';
import type { SchemaNode } from '../core/node';
import type { CodeWriter, CompileContext } from '../core/protocol';
import type { Structure } from '../core/structure';
import type { Walk } from '../core/walk';
import { Wrapper } from '../nodes/kit/wrapper';
import { Maybe } from '../nodes/modifiers/maybe';
import { optionalCall, OptionalSchema } from '../nodes/modifiers/optional';
import { LiteralSchema } from '../nodes/scalars/literal';
import { callOf, type Call } from '../print/call';

export function patchCall(template: unknown, deep: boolean): Call {
  return callOf('Patch', deep ? [template] : [template, { deep }], { expands: true });
}

/** The patched hash, which prints as the call that it came from. */
export class PatchSchema extends Wrapper {
  constructor(
    patched: SchemaNode,
    private readonly original: SchemaNode,
    private readonly deep: boolean,
  ) {
    super(patched);
  }

  override '~expression'(): unknown {
    return patchCall(this.original, this.deep);
  }
}

/** In a patch, a default that replaces `null` is not filled in, but `null` still counts as absent. */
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

  override '~expression'(): unknown {
    return optionalCall(Maybe(this.inner));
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
