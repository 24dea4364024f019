import { CODE_FORBIDDEN } from '../../core/errors';
import type { SchemaNode } from '../../core/node';
import type { CodeWriter, Settings } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import { helperCall } from '../kit/helper';
import { Link } from './link';

/** A compiled schema inside another template, where it keeps its own options. */
export class EmbeddedSchema extends Link {
  constructor(
    root: SchemaNode,
    private readonly own: Settings,
    private readonly surrounding: Settings,
  ) {
    super(root);
    // Turning `cast` on changes what an `Optional` around it makes of a blank.
    if (own.cast) Object.assign(this['~measure'], { converts: true, mayConvert: true });
  }

  override '~structure'(): Structure {
    return { ...super['~structure'](), options: this.own };
  }

  override '~expression'(): unknown {
    const names = ['indifferentAccess', 'extraKeys', 'cast'] as const;
    const differing = names.filter((name) => this.own[name] !== this.surrounding[name]);
    const options = Object.fromEntries(differing.map((name) => [name, this.own[name]]));
    return differing.length ? helperCall('Using', options, this.target) : super['~expression']();
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    if (!this.own.generateCode) throw CODE_FORBIDDEN;
    return super.emit(code, value, output);
  }
}
