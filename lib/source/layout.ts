import { quote } from './literals';
import { isAtom, type SourcePart, type Use } from './part';

export const WIDTH = 100;
export const INDENT = '  ';

/** What a line must have left for one more bracket to open on it. */
const ROOM_TO_OPEN = 24;

/** Where an expression is written: its line's indentation, and what stands before and after it. */
interface Cursor {
  readonly indent: string;
  readonly before: number;
  readonly after: number;
}

function fits(text: string | undefined, { before, after }: Cursor): text is string {
  return text !== undefined && before + text.length + after <= WIDTH;
}

function lineAt(indent: string, lead = ''): Cursor {
  return { indent, before: indent.length + lead.length, after: 1 };
}

function bracketsOf({ form, text }: SourcePart): Brackets {
  if (form === 'alias') return ['', ''];
  return form === 'hash' ? ['{', '}'] : form === 'list' ? ['[', ']'] : [`${text}(`, ')'];
}

/** What stands before and after an expression. */
export type Brackets = readonly [open: string, close: string];

function wrapperBrackets({ wrapper }: Use): Brackets {
  return wrapper ? [wrapper === 'Lazy' ? 'Lazy(() => ' : `${wrapper}(`, ')'] : ['', ''];
}

export interface LayoutOptions {
  /** The names of the constants. */
  readonly names: ReadonlyMap<SourcePart, string>;
  /** The parts that no type depends on. Only such a string may be written in pieces. */
  readonly notes: ReadonlySet<SourcePart>;
  /** What TypeScript needs around some uses, in place of their wrappers. */
  readonly annotations?: ReadonlyMap<Use, Brackets> | undefined;
}

/** Wraps words into lines of at most `width`. */
export function fill(words: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + 1 + word.length <= width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** Writes parts on one line where they fit, and else with a line for each thing in them. */
export class SourceLayout {
  readonly #oneLiners = new Map<SourcePart, string | undefined>();
  private readonly names: LayoutOptions['names'];

  constructor(private readonly options: LayoutOptions) {
    this.names = options.names;
  }

  /** A statement that gives a constant its value. */
  declare(lead: string, part: SourcePart, wrapper?: Use['wrapper']): string {
    if (wrapper) {
      const [open, close] = wrapperBrackets({ part, wrapper });
      const cursor = { ...lineAt('', `${lead} ${open}`), after: close.length + 1 };
      return `${lead} ${open}${this.#write(part, cursor)}${close};`;
    }
    const cursor = lineAt('', `${lead} `);
    const overflows = isAtom(part) || part.form === 'alias';
    return overflows && !fits(this.#oneLiner(part), cursor)
      ? `${lead}\n${INDENT}${this.#write(part, lineAt(INDENT))};`
      : `${lead} ${this.#write(part, cursor)};`;
  }

  #bracketsAround(use: Use): Brackets {
    return this.options.annotations?.get(use) ?? wrapperBrackets(use);
  }

  #oneLiner(part: SourcePart): string | undefined {
    if (!this.#oneLiners.has(part)) this.#oneLiners.set(part, this.#join(part));
    return this.#oneLiners.get(part);
  }

  #join(part: SourcePart): string | undefined {
    if (isAtom(part)) return part.form === 'string' ? quote(part.text) : part.text;
    let inside = '';
    for (const use of part.uses) {
      const text = this.#useOnOneLine(use);
      if (text === undefined) return undefined;
      inside += `${inside && ', '}${this.#label(use)}${text}`;
      if (inside.length > WIDTH) return undefined;
    }
    const [open, close] = bracketsOf(part);
    return open + (part.form === 'hash' && inside ? ` ${inside} ` : inside) + close;
  }

  #useOnOneLine(use: Use): string | undefined {
    const text = this.names.get(use.part) ?? this.#oneLiner(use.part);
    const [open, close] = this.#bracketsAround(use);
    return text && open + text + close;
  }

  /** What stands before a hash's value: nothing, where a constant has the key's name. */
  #label({ key, part, wrapper }: Use): string {
    return !key || (!wrapper && key === this.names.get(part)) ? '' : `${key}: `;
  }

  /** It has no bracket to break after. */
  #isAtomic({ part }: Use): boolean {
    return this.names.has(part) || !part.uses.length;
  }

  #write(part: SourcePart, cursor: Cursor): string {
    const oneLiner = this.#oneLiner(part);
    if (fits(oneLiner, cursor)) return oneLiner;
    if (part.form === 'string' && this.options.notes.has(part))
      return writeLongString(part.text, cursor);
    if (part.form === 'alias') return this.#writeUse(part.uses[0], cursor);
    if (!part.uses.length) return oneLiner!;
    const [open, close] = bracketsOf(part);
    const hugged = this.#hug(part, cursor);
    if (hugged) return open + hugged + close;
    const indent = cursor.indent + INDENT;
    const lines = this.#filled(part, indent) ?? part.uses.map((use) => this.#item(use, indent));
    return `${open}\n${indent}${lines.join(`\n${indent}`)}\n${cursor.indent}${close}`;
  }

  #writeUse(use: Use, cursor: Cursor): string {
    const [open, close] = this.#bracketsAround(use);
    const name = this.names.get(use.part);
    if (name && open && !fits(open + name + close, cursor))
      return `${open.trimEnd()}\n${cursor.indent}${INDENT}${name},\n${cursor.indent}${close}`;
    const inner = {
      ...cursor,
      before: cursor.before + open.length,
      after: cursor.after + close.length,
    };
    return open + (name ?? this.#write(use.part, inner)) + close;
  }

  /** The inside of a call or of `[T]`, where its last part can open on the same line. */
  #hug(part: SourcePart, cursor: Cursor): string | undefined {
    const last = part.uses.at(-1)!;
    const alone = part.uses.length === 1;
    if (part.form === 'hash' || this.#isAtomic(last)) return undefined;
    if (!alone && (part.form === 'list' || last.part.form === 'call')) return undefined;
    let lead = '';
    for (const use of part.uses.slice(0, -1)) {
      const text = this.#useOnOneLine(use);
      // Of several hashes, none is set apart.
      if (text === undefined || (use.part.isTemplate && use.part.form === 'hash')) return undefined;
      lead += `${text}, `;
    }
    const before = cursor.before + bracketsOf(part)[0].length + lead.length;
    if (before + ROOM_TO_OPEN > WIDTH) return undefined;
    return lead + this.#writeUse(last, { indent: cursor.indent, before, after: cursor.after + 1 });
  }

  /** The lines of a list of short values. */
  #filled(part: SourcePart, indent: string): string[] | undefined {
    if (part.form === 'hash' || !part.uses.every((use) => this.#isAtomic(use))) return undefined;
    const words = part.uses.map((use) => `${this.#useOnOneLine(use)},`);
    const short = words.every((word) => word.length <= WIDTH / 3);
    return short ? fill(words, WIDTH - indent.length) : undefined;
  }

  #item(use: Use, indent: string): string {
    const lead = this.#label(use);
    const cursor = lineAt(indent, lead);
    const cramped = this.#isAtomic(use) || cursor.before + bracketsOf(use.part)[0].length > WIDTH;
    if (!lead || !cramped || fits(this.#useOnOneLine(use), cursor))
      return `${lead}${this.#writeUse(use, cursor)},`;
    const below = indent + INDENT;
    return `${use.key}:\n${below}${this.#writeUse(use, lineAt(below))},`;
  }
}

/** A long string, as a concatenation of pieces that break between words. */
function writeLongString(text: string, { indent, before }: Cursor): string {
  const room = WIDTH - before - ' +'.length;
  const pieces = [''];
  let length = 0;
  for (const word of text.split(/(?<=[ \n])/)) {
    // At most this long in any quotes.
    const added = quote(word).length - 2 + (word.match(/'/g)?.length ?? 0);
    if (length && length + added + 2 > room) {
      pieces.push('');
      length = 0;
    }
    pieces[pieces.length - 1] += word;
    length += added;
  }
  return pieces.map(quote).join(` +\n${indent}`);
}
