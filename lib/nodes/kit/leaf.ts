import { LEAF } from '../../core/measure';
import { BuiltInNode } from '../../core/node';
import type { CodeWriter } from '../../core/protocol';
import type { Walk } from '../../core/walk';

/** A node whose verdict depends on the value alone, so that it can be asked without a walk. */
export abstract class Leaf<Type = unknown> extends BuiltInNode<Type> {
  constructor() {
    super(LEAF);
  }

  abstract override check(value: unknown): boolean;

  override evaluate(value: unknown, walk: Walk): unknown {
    return this.check(value) ? value : this.reject(value, walk);
  }

  override reject(value: unknown, walk: Walk): unknown {
    return walk.fail(this, value);
  }

  override emit(code: CodeWriter, value: string): string {
    return `${code.constant(this)}.check(${value})`;
  }
}
