import { SchemaNode, type Presence } from '../../core/node';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Walk } from '../../core/walk';
import type { Print } from '../../print/print';

/**
 * A node around another that sees the value first. No hash or array matches a wrapper unless it
 * matches the wrapped node, and alternatives rely on that to find the one that is meant.
 */
export class Wrapper extends SchemaNode {
  constructor(protected inner: SchemaNode) {
    super();
  }

  get wrapped(): SchemaNode {
    return this.inner;
  }

  /** It accepts just what the wrapped node does, with the same output. */
  get transparent(): boolean {
    return true;
  }

  override get presence(): Presence {
    return this.wrapped.presence;
  }

  override get peers(): readonly SchemaNode[] {
    return this.inner ? [this.inner] : [];
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    return this.wrapped.evaluate(value, walk);
  }

  override source(print: Print): string {
    return print(this.wrapped);
  }

  override emit(code: CodeWriter, value: string): string {
    return code.check(this.wrapped, value);
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.of(this.wrapped);
  }

  override example(make: ExampleMaker): unknown {
    return make.of(this.wrapped);
  }
}

/** The node within all wrappers. Another copy of the package may have made them: no `instanceof`. */
export function coreOf(node: SchemaNode): SchemaNode {
  return 'transparent' in node ? coreOf((node as Wrapper).wrapped) : node;
}

/** The node within the wrappers that make no difference. */
export function bare(node: SchemaNode): SchemaNode {
  return (node as Wrapper).transparent ? bare((node as Wrapper).wrapped) : node;
}
