import type { Document } from 'yaml';
import type { Modeline } from './records';

const MODELINE = /^#\s*yaml-language-server\s*:(?:.*\s)?\$schema=(\S+)/;

/** The comments that name a schema. Each holds for its document, and for later ones with none. */
export class Modelines {
  private readonly unclaimed: { schema: string; offset: number }[] = [];
  private last: string | undefined = undefined;

  add(comment: string, offset: number): void {
    const schema = MODELINE.exec(comment)?.[1];
    if (schema) this.unclaimed.push({ schema, offset });
  }

  /** It must be given the documents in order. */
  claimFor({ contents, range }: Document.Parsed, textLength: number): Modeline | undefined {
    // One that follows the content stands above the next `---`, unless it is the first, or none follows.
    const takesTrailing = !this.last || range[2] >= textLength;
    const own =
      this.takeBefore(contents!.range[1]) ??
      (takesTrailing ? this.takeBefore(range[2]) : undefined);
    this.last = own ?? this.last;
    return this.last === undefined ? undefined : { schema: this.last, isInherited: !own };
  }

  /** Gives the last of those that it takes. */
  private takeBefore(end: number): string | undefined {
    const count = this.unclaimed.findIndex(({ offset }) => offset >= end);
    return this.unclaimed.splice(0, count < 0 ? Infinity : count).at(-1)?.schema;
  }
}
