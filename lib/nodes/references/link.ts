import type { JSONSchema, JSONWriter } from '../../core/json-writer';
import { isLarge, measureOf, UNKNOWN } from '../../core/measure';
import { BuiltInNode, type SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker } from '../../core/protocol';
import type { Run } from '../../core/result-cache';
import { peersIn, structuresFrom, type Structure } from '../../core/structure';
import { visitorOf, type Visitor } from '../../core/visitor';
import type { Walk } from '../../core/walk';

export const ENDLESS_LOOP =
  'it refers to itself without descending into the data; put the reference inside an array or a hash';

/**
 * V8 puts a function that is written straight into a property in the old generation. It would keep
 * the whole tree of a short-lived schema alive until the next full collection.
 */
function runOf(visitor: Visitor): Run {
  return (value, _depth, walk) => visitor.evaluate(value, walk);
}

/** A reference to a node that is shared or recursive. The results of a large one are cached. */
export class Link extends BuiltInNode {
  protected inner: SchemaNode | undefined = undefined;
  private next: Visitor | undefined = undefined;
  private cached = false;
  private run: Run | undefined = undefined;

  /** Without a target, it stands for a node that is still being compiled. */
  constructor(target?: SchemaNode) {
    super(UNKNOWN);
    if (target) this.pointTo(target);
  }

  get target(): SchemaNode {
    return this.inner!;
  }

  pointTo(target: SchemaNode): void {
    this.setTarget(target);
    const known = measureOf(target);
    this['~measure'] = { ...known, children: [target], usesCache: known.usesCache || this.cached };
  }

  protected setTarget(target: SchemaNode): void {
    this.inner = target;
    this.next = visitorOf(target);
    this.run = undefined;
    // A node with only leaves below it, such as a long enum, cannot repeat any work.
    this.cached = isLarge(target) && measureOf(target).height > 2;
  }

  /** Whether it can come back to itself with the same value. */
  loops(): boolean {
    return structuresFrom(this.inner ? [this.inner] : [], peersIn).has(this);
  }

  override '~structure'(): Structure {
    return { link: true, wraps: this.inner, transparent: true };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    this.prepare(value);
    return this.cached
      ? walk.memo.run((this.run ??= runOf(this.next!)), value, walk.depth, walk)
      : this.next!.evaluate(value, walk);
  }

  /** Called before each value, for a link that finds its target late. */
  protected prepare(_value: unknown): void {}

  override '~expression'(): unknown {
    return this.target;
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    const { target } = this;
    return this.cached ? code.share(target, value, output) : code.check(target, value, output);
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.reference(this.target);
  }

  override example(make: ExampleMaker): unknown {
    return make.of(this.target);
  }
}
