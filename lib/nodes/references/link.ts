import { withPeers, type SchemaNode } from '../../core/node';
import type { CodeWriter, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Walk } from '../../core/walk';
import { Wrapper } from '../kit/wrapper';

/** A node up to this weight is cheaper to compile and check twice than to share. */
export const SHARING_WEIGHT = 32;

export const ENDLESS_LOOP =
  'it refers to itself without descending into the data; put the reference inside an array or a hash';

/** A further way to a node that is shared or recursive. Checks pass the walk's memo here. */
export class Link extends Wrapper {
  readonly #run = (value: unknown, _depth: number, walk: Walk): unknown =>
    this.wrapped.evaluate(value, walk);

  /** Without a target, it stands for a node that is still being compiled. */
  constructor(target?: SchemaNode) {
    super(target!);
    this.weight = Infinity;
    if (target) this.pointTo(target);
  }

  pointTo(target: SchemaNode): void {
    this.inner = target;
    this.converts = target.converts;
    this.weight = target.weight;
  }

  /** Whether it can come back to itself with the same value. */
  loops(): boolean {
    return withPeers(this.peers).has(this);
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const { wrapped } = this;
    return wrapped.weight! > SHARING_WEIGHT
      ? walk.memo.run(this.#run, value, walk.depth, walk)
      : wrapped.evaluate(value, walk);
  }

  override emit(code: CodeWriter, value: string): string {
    const { wrapped } = this;
    return wrapped.weight! > SHARING_WEIGHT
      ? code.share(wrapped, value)
      : code.check(wrapped, value);
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.reference(this.wrapped);
  }
}
