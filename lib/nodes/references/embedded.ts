import type { SchemaNode } from '../../core/node';
import type { CodeWriter, Settings } from '../../core/protocol';
import type { Print } from '../../print/print';
import { printHelper } from '../kit/helper';
import { Link } from './link';

/** A compiled schema inside another template, where it keeps its own options. */
export class EmbeddedSchema extends Link {
  constructor(
    root: SchemaNode,
    private readonly own: Settings,
    private readonly surrounding: Settings,
  ) {
    super(root);
  }

  override source(print: Print): string {
    const names = ['indifferentAccess', 'extraKeys', 'cast'] as const;
    const differing = names.filter((name) => this.own[name] !== this.surrounding[name]);
    const options = Object.fromEntries(differing.map((name) => [name, this.own[name]]));
    return differing.length
      ? printHelper(print, 'Using', options, this.inner)
      : super.source(print);
  }

  override emit(code: CodeWriter, value: string): string {
    // Throwing leaves the whole check to the interpreter, before `new Function` is touched.
    if (!this.own.generateCode) throw new Error('generateCode is false');
    return super.emit(code, value);
  }
}
