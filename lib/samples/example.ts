import type { SchemaNode } from '../core/node';
import type { JSONSchema, JSONWriter } from '../core/protocol';
import { defineHelper } from '../nodes/kit/define-helper';
import { helper, wrapperCall } from '../nodes/kit/helper';
import { assertSampleMatches } from '../nodes/kit/sample';
import { Wrapper } from '../nodes/kit/wrapper';
import type { NodeOf, Template } from '../types/infer';
import { copy } from '../values/copy';

class ExampleSchema extends Wrapper {
  constructor(
    private readonly sample: unknown,
    inner: SchemaNode,
  ) {
    super(inner);
  }

  override '~expression'(): unknown {
    return wrapperCall(Example, 'notes', [this.sample, this.inner], 1);
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    const [schema, [sample]] = json.sampled(this.inner, [this.sample]);
    return sample === undefined ? schema : { ...schema, examples: [sample] };
  }

  override example(): unknown {
    return this.sample;
  }
}

/**
 * Matches what the template does, and gives it a sample value for `exampleOf` and JSON Schema. The
 * sample must match the template.
 * @example exampleOf({ airport: Example('LIS', /^[A-Z]{3}$/) }); // => { airport: 'LIS' }
 */
function exampleHelper<const T extends Template>(sample: unknown, template: T): NodeOf<T> {
  return helper(wrapperCall(Example, 'notes', [sample, template], 1), (context) => {
    const kept = copy(sample, (part) => context.watch(part));
    const node = context.compile(template);
    assertSampleMatches('the example', kept, node, context);
    return new ExampleSchema(kept, node);
  });
}

export const Example = /* @__PURE__ */ defineHelper('Example', 2, exampleHelper);
