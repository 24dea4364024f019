import type { SchemaNode } from '../../core/node';
import type { ScopedOptions } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import { Wrapper } from '../kit/wrapper';

/** A node under options of its own. */
export class ScopedSchema extends Wrapper {
  constructor(
    inner: SchemaNode,
    private readonly options: ScopedOptions,
  ) {
    // Turning `cast` on changes what an `Optional` around it makes of a blank.
    super(inner, options.cast === true);
  }

  override '~structure'(): Structure {
    return { wraps: this.inner, transparent: true, options: this.options };
  }
}
