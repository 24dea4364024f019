import { measure } from '../../core/measure';
import type { MismatchCode } from '../../core/mismatch';
import { BuiltInNode, type SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import type { RequiredNode, Template } from '../../types/infer';
import { assertSynchronous } from '../kit/assertions';
import { defineHelper } from '../kit/define-helper';
import { helper, helperCall } from '../kit/helper';
import { scopeWith } from '../kit/scope';

class NotSchema extends BuiltInNode {
  constructor(private readonly inner: SchemaNode) {
    super(measure([], false, [inner]));
  }

  override '~structure'(): Structure {
    return { asks: [this.inner], condition: this.inner };
  }

  override check(value: unknown, walk: Walk): boolean {
    return !walk.accepts(this.inner, value);
  }

  override mismatchCode(): MismatchCode {
    return 'not';
  }

  override '~expression'(): unknown {
    return helperCall('Not', this.inner);
  }

  override emit(code: CodeWriter, value: string): string {
    return `!${code.ask(this.inner, value)}`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.not(this.inner);
  }

  override example(make: ExampleMaker): unknown {
    return make.pick(this);
  }
}

/**
 * Matches every value that the template does not match. A surrounding `cast` does not apply inside.
 * @example compile(Both(String, Not('root'))).matches('root'); // => false
 */
function notHelper(template: Template): RequiredNode<unknown> {
  return helper(helperCall('Not', template), (context) => {
    const inner = scopeWith(context, { cast: false }).compile(template);
    return new NotSchema(assertSynchronous(inner, context));
  });
}

export const Not = /* @__PURE__ */ defineHelper(
  'Not',
  1,
  notHelper,
  'for none of several, write Not([A, B])',
);
