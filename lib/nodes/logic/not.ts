import type { MismatchCode } from '../../core/mismatch';
import { SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Walk } from '../../core/walk';
import type { Print } from '../../print/print';
import type { RequiredNode, Template } from '../../types/infer';
import { helper, printHelper } from '../kit/helper';
import { scopeWith } from '../modifiers/using';

class NotSchema extends SchemaNode {
  constructor(private readonly inner: SchemaNode) {
    super();
  }

  override get peers(): readonly SchemaNode[] {
    return [this.inner];
  }

  override check(value: unknown, walk: Walk): boolean {
    const { casts } = walk;
    const matches = walk.accepts(this.inner, value);
    walk.casts = casts;
    return !matches;
  }

  override mismatchCode(): MismatchCode {
    return 'not';
  }

  override source(print: Print): string {
    return printHelper(print, 'Not', this.inner);
  }

  override emit(code: CodeWriter, value: string): string {
    return `!${code.check(this.inner, value)}`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    const { losses } = json;
    const not = json.ofInput(this.inner);
    // The negation of a looser schema would be a tighter one.
    return json.losses > losses ? {} : { not };
  }

  override example(make: ExampleMaker): unknown {
    return make.pick(this);
  }
}

/** Whatever does not match `T`. It judges the value as it is, so `cast` does not reach inside. */
export function Not(template: Template): RequiredNode<unknown> {
  return helper('Not', [template], (context) => {
    return new NotSchema(scopeWith(context, { cast: false }).compile(template));
  });
}
