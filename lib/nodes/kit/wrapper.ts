import { measure, measureOf } from '../../core/measure';
import { BuiltInNode, type SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import { visitorOf, type Visitor } from '../../core/visitor';
import type { Walk } from '../../core/walk';

/** A node that passes the value to one other node. Subclasses override what they change. */
export class Wrapper extends BuiltInNode {
  protected readonly next: Visitor;

  constructor(
    protected readonly inner: SchemaNode,
    converts = false,
  ) {
    super(measure([inner], converts));
    this['~measure'].inputKey = measureOf(inner).inputKey;
    this.next = visitorOf(inner);
  }

  override '~structure'(): Structure {
    return { wraps: this.inner, transparent: true };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    return this.next.evaluate(value, walk);
  }

  override '~expression'(): unknown {
    return this.inner;
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    return code.check(this.inner, value, output);
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.of(this.inner);
  }

  override example(make: ExampleMaker): unknown {
    return make.of(this.inner);
  }
}
